import { Store } from '../store/store.ts';
import { readSettings } from './settings.ts';

// The server and the routes are bundled apart, and must share one connection.
const shared = globalThis as { jornadaStore?: Promise<Store> };

export function siteStore(): Promise<Store> {
  shared.jornadaStore ??= Store.open(readSettings(process.env).location);
  return shared.jornadaStore;
}
