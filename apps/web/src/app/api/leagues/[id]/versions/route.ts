export { listVersions as GET } from '../../../../../features/api/leagues.ts';
