import type { IncomingMessage } from 'node:http';
import proxyAddress from 'proxy-addr';

/**
 * Leaves only `X-Forwarded-*` headers that can be believed, with the visitor's one address in `X-Forwarded-For`.
 * A route cannot do this: it never sees the socket, and Next.js passes on whatever the visitor sent.
 */
export function settleForwarding(request: IncomingMessage, proxies: number): void {
  const { headers } = request;
  const address = proxyAddress(request, (_, hop) => hop < proxies);
  if (proxies === 0) {
    for (const name of Object.keys(headers)) if (name.startsWith('x-forwarded-')) delete headers[name];
  }
  headers['x-forwarded-for'] = address;
}
