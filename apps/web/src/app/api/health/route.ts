import { endpoint } from '../../../features/api/endpoint.ts';
import { siteStore } from '../../../server/site-store.ts';

export const GET = endpoint(async () => {
  await (await siteStore()).ping();
  return Response.json({ status: 'ok' });
});
