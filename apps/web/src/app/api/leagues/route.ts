export { createLeague as POST } from '../../../features/api/leagues.ts';
