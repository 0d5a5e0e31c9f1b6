export { deleteLeague as DELETE, getLeague as GET, saveLeague as PUT } from '../../../../features/api/leagues.ts';
