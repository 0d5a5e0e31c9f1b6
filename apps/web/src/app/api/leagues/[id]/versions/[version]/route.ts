export { getVersion as GET } from '../../../../../../features/api/leagues.ts';
