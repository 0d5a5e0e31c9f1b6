import { findLeague, readLeague } from '../api/access.ts';
import type { Route } from '../api/endpoint.ts';
import { type Refusal, refusalFor } from '../api/refusal.ts';
import { DeadEnd } from '../shell/dead-end.tsx';
import { type Rendering, serveCached } from './cache.ts';
import { renderDocument } from './document.tsx';
import { renderFile } from './files.ts';
import { findTeam } from './find-team.ts';
import { renderLeaguePage } from './league-page.tsx';
import { renderTeamPage } from './team-page.tsx';

function originOf({ headers }: Request): string {
  const first = (name: string): string | undefined => headers.get(name)?.split(',')[0].trim();
  const scheme = first('X-Forwarded-Proto') === 'https' ? 'https' : 'http';
  const origin = `${scheme}://${first('X-Forwarded-Host')?.slice(0, 260)}`;
  return URL.canParse(origin) ? new URL(origin).origin : 'http://localhost';
}

async function refuse({ status, message, headers }: Refusal, leagueId?: string): Promise<Response> {
  const missing = leagueId ? 'That is not in this league' : 'There is no such league';
  const title = status === 404 ? missing : 'This page cannot be shown';
  const page = await renderDocument(
    title,
    message,
    <DeadEnd title={title} advice={message}>
      <a className="button primary" href={leagueId ? `/l/${leagueId}` : '/'}>
        {leagueId ? 'See the whole league' : 'Go to the first page'}
      </a>
    </DeadEnd>,
  );
  return new Response(page.content as string, {
    status,
    headers: { ...page.headers, ...headers, 'Cache-Control': 'no-store' },
  });
}

/**
 * Everything under a public link. Each request asks the database where the league stands, so a save or a deletion
 * shows at once on every instance, and all else comes from the cache.
 */
export const servePublic: Route<{ id: string; path?: string[] }> = async (request, { params }) => {
  const { id, path = [] } = await params;
  const file = path.join('/');
  const query = new URL(request.url).searchParams;
  const asked = file === 'team' ? (query.get('name') ?? '') : file ? query.get('team') : null;
  const origin = originOf(request);
  let leagueId: string | undefined;
  try {
    const head = await findLeague(id);
    leagueId = head.id;
    return await serveCached(request, [id, head.stamp, origin, file, asked], async (): Promise<Rendering> => {
      const saved = await readLeague(head);
      const view = { id, origin, season: saved.season, savedAt: saved.savedAt };
      if (asked === null) return file ? renderFile(view, file) : renderLeaguePage(view);
      const { team, season } = findTeam(saved, asked);
      return file === 'team' ? renderTeamPage({ ...view, season }, team) : renderFile({ ...view, season }, file, team);
    });
  } catch (error) {
    return refuse(refusalFor(error), leagueId);
  }
};
