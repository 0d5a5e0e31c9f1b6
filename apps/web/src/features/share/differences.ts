import type { Fixture, Season } from '@jornada/core';
import { describePlace, matchUp } from '../schedule/wording.ts';

export interface Difference {
  kind: 'moved' | 'added' | 'dropped';
  message: string;
}

function tell(game: Fixture): string {
  return `${matchUp(game)} (${describePlace(game)})`;
}

/** What would happen to each game if `earlier` took the place of `now`. */
export function differences(now: Season, earlier: Season): Difference[] {
  const present = new Map(now.fixtures.map((game) => [game.id, tell(game)]));
  const kept = new Set(earlier.fixtures.map(({ id }) => id));
  return [
    ...earlier.fixtures.flatMap((game): Difference[] => {
      const was = present.get(game.id);
      if (was === undefined) return [{ kind: 'added', message: `${tell(game)} comes back.` }];
      return was === tell(game) ? [] : [{ kind: 'moved', message: `${was} becomes ${tell(game)}.` }];
    }),
    ...now.fixtures
      .filter(({ id }) => !kept.has(id))
      .map((game): Difference => ({ kind: 'dropped', message: `${tell(game)} is taken out.` })),
  ];
}
