// Seasons with very few breaks, from the circle method. A search adds breaks far more easily than it takes them away.

import { range } from '@jornada/core/display';
import type { Game } from '../../problem/problem.ts';
import type { Model } from './model.ts';

type Round = [home: number, away: number][];

/** Read as a ring, these rounds give every team one break. */
function circle(teams: number): Round[] {
  const ring = teams - 1;
  return range(ring).map((round) =>
    range(teams / 2).map((i) => {
      const [one, other] = [i ? (round + i) % ring : ring, (round - i + ring) % ring];
      return (i || round) % 2 ? [other, one] : [one, other];
    }),
  );
}

function returned(round: Round): Round {
  return round.map(([home, away]) => [away, home]);
}

function rotated(rounds: Round[], by: number): Round[] {
  return [...rounds.slice(by), ...rounds.slice(0, by)];
}

function roundsOf({ teams, rounds, passLength, spaced }: Model, pass: Round[]): Round[] {
  if (rounds < teams) return pass;
  // Return games in the same order, but a round ahead, make 2n breaks and keep far from their first games.
  if (spaced) return [...pass, ...rotated(pass, 1).map(returned)];
  // In the opposite order they make 2n - 4, and each straight after its first game n - 2.
  if (passLength) return [...pass, ...pass.toReversed().map(returned)];
  return pass.flatMap((round, k) => (k % 2 ? [returned(round), round] : [round, returned(round)]));
}

/** It begins with the circle's round `first`. For some of those it has a few breaks more than is said above. */
export function skeletonOf(model: Model, first: number): Game[] {
  const rounds = roundsOf(model, rotated(circle(model.teams), first));
  return rounds.flatMap((round, k) => round.map(([home, away]): Game => [home, away, k]));
}
