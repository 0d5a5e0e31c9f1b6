import { count } from '../../input/fields.ts';
import { Atlas, distancePhrase, hasTravel, travelsByRounds, travelUnit } from '../../model/atlas.ts';
import type { Who } from '../../model/rule.ts';
import { travelMap } from '../../model/travel-map.ts';
import { who } from '../fields.ts';
import type { RuleKind } from '../kind.ts';
import { teamsPhrase } from '../phrases.ts';

declare module '../../model/rule.ts' {
  interface RuleFields {
    'max-travel': Who & { max: number };
  }
}

export const maxTravel: RuleKind<'max-travel'> = {
  name: 'max-travel',
  form: {
    group: 'places',
    title: 'Limit travel',
    sentence: 'Each of {teams} travels at most {distance} in the season',
    hint: 'For trips as short as can be, give 0 and choose “If possible”. This comes before the usual fairness, so for tours add “Limit runs at home or away” too.',
    start: { max: 500 },
  },
  fields: { ...who, max: count().describe('In the unit of travel. With 0 and a weight, as little as can be') },
  needs: (_rule, league) => (travelsByRounds(league) ? undefined : league.venues ? 'venue' : 'date'),
  validate: (_rule, _teams, league) =>
    hasTravel(league)
      ? undefined
      : ['The rule is about travel, but the league has no distances.', 'Give locations, or a table of distances.'],
  describe: (rule) =>
    `${teamsPhrase(rule, 'Each team')} should travel ${rule.max ? `a distance of at most ${distancePhrase(rule.max)}` : 'as little as possible'}`,
  *check({ max }, { league, teams, gamesOf }) {
    const [atlas, unit] = [new Atlas(league), travelUnit(league)];
    const travelled = [...teams].map((team) => ({ team, distance: atlas.journey(team, gamesOf(team)).distance }));
    // The farthest comes first, since it shows what limit this season would keep.
    for (const { team, distance } of travelled.sort((a, b) => b.distance - a.distance)) {
      if (distance <= max) continue;
      const limit = max ? `, and the most allowed is ${distancePhrase(max, unit)}` : '';
      const message = `${team} travels ${distancePhrase(distance, unit)}${limit}.`;
      yield { amount: Math.ceil(distance) - max, message, fixtures: gamesOf(team) };
    }
  },
  terms: ({ max }, { league, teams }) => [
    { kind: travelsByRounds(league) ? 'travel' : 'journeys', teams, max, map: travelMap(league) },
  ],
};
