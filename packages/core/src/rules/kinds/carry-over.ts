import { count } from '../../input/fields.ts';
import { listOf, plural } from '../../input/words.ts';
import { sum } from '../../maths/range.ts';
import { eachCarryOver, evenCarryOver } from '../../model/carry-over.ts';
import type { League } from '../../model/league.ts';
import type { Rule, Who } from '../../model/rule.ts';
import { teams, who } from '../fields.ts';
import type { RuleKind } from '../kind.ts';

declare module '../../model/rule.ts' {
  interface RuleFields {
    'carry-over': Who & { against?: string[]; max?: number };
  }
}

function subject({ teams, against }: Rule<'carry-over'>): string {
  const ends = [teams && ` from ${listOf(teams) || 'no team'}`, against && ` to ${listOf(against) || 'no team'}`];
  return `The carry-over${ends.filter(Boolean).join('')}`;
}

/** The pairs that carry-over can be spread over. Divisions that never meet pass none to each other. */
function pairsAmong<Team>(league: League, from: Team[], to: Team[], divisionOf: (team: Team) => number): number {
  const { inter, perTeam, topUp } = league.games;
  const crosses = inter > 0 || (perTeam !== undefined && topUp !== 'division');
  return sum(from.map((a) => to.filter((b) => a !== b && (crosses || divisionOf(a) === divisionOf(b))).length));
}

export const carryOver: RuleKind<'carry-over'> = {
  name: 'carry-over',
  form: {
    group: 'rhythm',
    title: 'Vary who follows whom (carry-over)',
    sentence: 'The last opponents of {teams} are shared out evenly among {against}, to a score of at most {carryOver}',
    hint: 'So nobody keeps meeting the team that the favourite has just worn out. Leave the score empty for an even spread. This comes before the usual fairness, so add “Play everyone before any rematch” and “Limit runs at home or away” to keep those.',
    start: { weight: 1 },
  },
  fields: {
    ...who,
    against: teams.optional(),
    max: count().optional().describe('The largest sum of squares. Default: that of an even spread'),
  },
  describe: (rule) =>
    `${subject(rule)} should be ${rule.max === undefined ? 'spread evenly' : rule.max ? `at most ${rule.max}` : 'as low as it can be'}`,
  *check(rule, { league, teams, against, fixtures, gamesOf, divisionOf }) {
    const pairs = new Map<string, { from: string; to: string; times: number }>();
    for (const team of new Set(fixtures.flatMap(({ home, away }) => [home, away]))) {
      eachCarryOver(team, gamesOf(team), (from, to) => {
        if (!teams.has(from) || !against.has(to)) return;
        const key = JSON.stringify([from, to]);
        pairs.set(key, { from, to, times: 1 + (pairs.get(key)?.times ?? 0) });
      });
    }
    const all = [...pairs.values()].sort((a, b) => b.times - a.times);
    const value = sum(all.map(({ times }) => times * times));
    const spread = sum(all.map(({ from, to, times }) => (from === to ? 0 : times)));
    const max = rule.max ?? evenCarryOver(spread, pairsAmong(league, [...teams], [...against], divisionOf));
    if (value <= max) return;
    const limit = rule.max === undefined ? `, where an even spread gives ${max}` : max ? `, above ${max}` : '';
    const worst = `${all[0].to} meets a team that has just played ${all[0].from} ${plural(all[0].times, 'time')}`;
    yield {
      amount: value - max,
      message: `${subject(rule)} is ${value}${limit}: ${worst}.`,
      fixtures: [],
      until: Infinity,
    };
  },
  terms: ({ max }, { league, teams, against, roster }) => [
    {
      kind: 'carry',
      teams,
      against,
      max,
      pairs: pairsAmong(league, teams, against, (team) => roster.divisionOf[team]),
    },
  ],
};
