import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { asOrganizer, publish, save, scored, seasonOf, stored } from '../testing/client.ts';
import { type Databases, engines } from '../testing/databases.ts';
import { startSite } from '../testing/site.ts';

const season = seasonOf();
const goalsIn = ({ fixtures }) => fixtures[0].score?.[0] ?? 0;

async function started(settings) {
  const site = await startSite(settings);
  onTestFinished(() => site.stop());
  return site;
}

describe.each(engines())('on $name', ({ name, start }) => {
  let databases: Databases;
  beforeAll(async () => {
    databases = await start();
  });
  afterAll(() => databases.stop());

  test('every acknowledged save survives SIGKILL in the midst of writing', async () => {
    const settings = databases.create();
    let site = await started(settings);
    for (const savesBeforeKill of [5, 18, 31]) {
      const editors = await Promise.all([1, 2, 3, 4].map(async () => ({ league: await publish(site), saves: 0 })));
      let acknowledged = 0;
      const keepSaving = async (editor) => {
        for (;;) {
          editor.league = await save(site, editor.league, scored(season, editor.saves + 1));
          editor.saves++;
          if (++acknowledged === savesBeforeKill) await site.stop('SIGKILL');
        }
      };
      await Promise.allSettled(editors.map(keepSaving));
      expect(acknowledged).toBeGreaterThanOrEqual(savesBeforeKill);

      site = await started(settings);
      for (const { league, saves } of editors) {
        // The save that was under way may have been committed, but never in part.
        const goals = goalsIn(await stored(site, league));
        expect([saves, saves + 1]).toContain(goals);
        expect(await (await asOrganizer(site, league, 'GET', '/versions')).json()).toHaveLength(goals + 1);
      }
    }
  });

  test('a backup taken while the site runs can be restored, and later editors are told', async () => {
    const [live, restored] = [databases.create(), databases.create()];
    const site = await started(live);
    const backedUp = await save(site, await publish(site), scored(season, 1));
    if (name === 'SQLite') {
      mkdirSync(restored.JORNADA_DATA);
      const file = new Sqlite(join(live.JORNADA_DATA, 'jornada.db'));
      file.prepare('vacuum into ?').run([join(restored.JORNADA_DATA, 'jornada.db')]);
      file.close();
    } else {
      databases.run('pg_dump', '--format=custom', '--file=jornada.dump', live.DATABASE_URL);
      const flags = ['--clean', '--if-exists', '--no-owner', '--single-transaction'];
      databases.run('pg_restore', ...flags, `--dbname=${restored.DATABASE_URL}`, 'jornada.dump');
    }
    const later = await save(site, backedUp, scored(season, 2));

    const copy = await started(restored);
    expect(goalsIn(await stored(copy, backedUp))).toBe(1);
    await save(copy, backedUp, scored(season, 3));
    expect((await asOrganizer(copy, later, 'PUT', '', season)).status).toBe(412);
  });

  if (name === 'PostgreSQL')
    describe('with several instances', () => {
      test('of racing saves exactly one wins, and both instances show it at once', async () => {
        const settings = databases.create();
        const sites = await Promise.all([started(settings), started(settings)]);
        let league = await publish(sites[0]);
        for (let race = 1; race <= 20; race++) {
          const goals = [0, 1, 2, 3].map((editor) => race * 10 + editor);
          const answers = await Promise.all(
            goals.map((each) => asOrganizer(sites[each % 2], league, 'PUT', '', scored(season, each))),
          );
          expect(answers.map(({ status }) => status).sort()).toEqual([200, 412, 412, 412]);
          const winner = answers.findIndex(({ ok }) => ok);
          league = { ...league, etag: answers[winner].headers.get('ETag') };
          for (const site of sites) {
            expect(goalsIn(await stored(site, league))).toBe(goals[winner]);
            expect(await (await fetch(`${site.url}/l/${league.id}`)).text()).toContain(`>${goals[winner]}–0<`);
          }
        }
        await asOrganizer(sites[0], league, 'DELETE');
        expect((await fetch(`${sites[1].url}/l/${league.id}`)).status).toBe(404);
      });

      test('the site answers 503 while the database is down, and recovers by itself', async () => {
        const site = await started(databases.create());
        const league = await publish(site);
        const statuses = () =>
          Promise.all(['/api/health', `/l/${league.id}`].map(async (path) => (await fetch(site.url + path)).status));
        databases.control('stop');
        const whileDown = await statuses();
        databases.control('start');
        expect(whileDown).toEqual([503, 503]);
        expect(await statuses()).toEqual([200, 200]);
      });
    });
});

test('a save that is under way at SIGTERM is finished', async () => {
  const site = await startSite();
  await publish(site);
  const upload = request(`${site.url}/api/leagues`, { method: 'POST', headers: { Expect: '100-continue' } });
  await once(upload, 'continue');
  const stopped = site.stop();
  upload.end(JSON.stringify(season));
  const [response] = await once(upload, 'response');
  expect(response.statusCode).toBe(201);
  await stopped;
});
