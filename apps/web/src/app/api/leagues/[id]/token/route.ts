export { replaceToken as POST } from '../../../../../features/api/leagues.ts';
