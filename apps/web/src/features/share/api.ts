import { parseSeason, type Season } from '@jornada/core';
import type { Publication } from '../draft/draft.ts';

type Access = Pick<Publication, 'id' | 'token'>;

export interface Version {
  version: number;
  savedAt: string;
}

/** The server's refusal. */
export class Refused extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const WRONG_SECRET = 'This organizer link is incomplete, or has been replaced. Open the league by its newest link.';

async function call(
  method: string,
  path: string,
  { token, etag, season }: Partial<Publication> = {},
): Promise<Response> {
  const headers = {
    ...(token && { Authorization: `Bearer ${encodeURIComponent(token)}` }),
    ...(etag && { 'If-Match': etag }),
    ...(season && { 'Content-Type': 'application/json' }),
  };
  const body = season && JSON.stringify(season);
  const response = await fetch(`/api/leagues${path}`, { method, headers, body, cache: 'no-store' }).catch(() => {
    throw new Error('The server could not be reached. Check your connection and try again.');
  });
  const { ok, status } = response;
  if (ok) return response;
  if (status === 401 || status === 403) throw new Refused(status, WRONG_SECRET);
  const answer = await response.json().catch(() => undefined);
  throw new Refused(status, answer?.error?.message ?? `The server answered ${status}. Try again in a moment.`);
}

/** A proxy that compresses marks the tag as weak, though it still names the same version. */
function etagOf(response: Response): string {
  return (response.headers.get('ETag') ?? '').replace(/^W\//, '');
}

export async function createLeague(season: Season): Promise<Publication> {
  const response = await call('POST', '', { season });
  const { id, editToken } = await response.json();
  return { id, token: editToken, etag: etagOf(response), season };
}

export async function fetchLeague({ id, token }: Access): Promise<Publication> {
  const response = await call('GET', `/${encodeURIComponent(id)}`);
  return { id, token, etag: etagOf(response), season: parseSeason(await response.json()) };
}

/** Saves over the version that `etag` names. */
export async function saveLeague(publication: Publication): Promise<Publication> {
  return { ...publication, etag: etagOf(await call('PUT', `/${publication.id}`, publication)) };
}

export async function deleteLeague({ id, token }: Access): Promise<void> {
  await call('DELETE', `/${id}`, { token });
}

export async function replaceSecret({ id, token }: Access): Promise<string> {
  return (await (await call('POST', `/${id}/token`, { token })).json()).editToken;
}

/** The newest first. */
export async function fetchVersions({ id, token }: Access): Promise<Version[]> {
  const versions: Version[] = await (await call('GET', `/${encodeURIComponent(id)}/versions`, { token })).json();
  return versions.sort((a, b) => b.version - a.version);
}

export async function fetchVersion({ id, token }: Access, version: number): Promise<Season> {
  return parseSeason(await (await call('GET', `/${id}/versions/${version}`, { token })).json());
}
