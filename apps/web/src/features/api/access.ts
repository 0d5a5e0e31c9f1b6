import { siteStore } from '../../server/site-store.ts';
import type { Content, Head, Version } from '../../store/store.ts';
import { tokenMatches } from '../../store/tokens.ts';
import { noSuchLeague, Refusal } from './refusal.ts';

export async function findLeague(id: string): Promise<Head> {
  const head = await (await siteStore()).head(id);
  if (!head) throw noSuchLeague();
  return head;
}

export async function readLeague(head: Head): Promise<Content & Version> {
  const saved = await (await siteStore()).read(head);
  if (!saved) throw noSuchLeague();
  return saved;
}

export function wrongToken(): Refusal {
  return new Refusal('wrong-token', "The token is not this league's, or has been replaced. Use the newest one.");
}

/** The league, if the request carries its token. */
export async function authorize(request: Request, id: string): Promise<Head> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get('Authorization') ?? '')?.[1];
  if (!token) {
    throw new Refusal('no-token', 'This needs the league\'s token. Send "Authorization: Bearer <editToken>".', {
      'WWW-Authenticate': 'Bearer',
    });
  }
  const head = await findLeague(id);
  if (!tokenMatches(token, head.tokenHash)) throw wrongToken();
  return head;
}
