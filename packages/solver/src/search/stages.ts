// Temperatures and weights for each tier's stage. A unit is a typical step of the stage's own tier.

import { sum } from '@jornada/core/internal';
import type { Problem } from '../problem.ts';
import type { Stage } from './anneal.ts';
import { Tier } from './measures/measure.ts';
import { T } from './tune.ts';

export function stagesOf({ demands, fairness }: Problem): Stage[] {
  const weights = demands.flatMap(({ weight }) => weight ?? []);
  const lightest = weights.reduce((a, b) => Math.min(a, b), Infinity);
  const typical = weights.length ? sum(weights) / weights.length : 1;
  const heavy = (scale: number): number[] => [scale, scale, weights.length ? scale / lightest : 1];
  const pressure = { growth: T.grow, fade: T.fade };
  const hasBreaks = demands.some(({ terms }) =>
    terms.some(
      (term) =>
        term.kind === 'run' || (term.kind === 'counter' && term.atoms.some(({ atom }) => atom.endsWith('break'))),
    ),
  );
  const tidy = (share: number): number => (hasBreaks || fairness ? share : 0);
  return [
    {
      tier: Tier.musts,
      scales: [1],
      hot: T.mustT,
      cold: T.mustT,
      pressure: { growth: T.mustGrow, fade: T.mustFade },
      tidiness: tidy(T.tidyMust),
    },
    { tier: Tier.changes, scales: [1.5, 1], hot: 0.5, cold: 0.15, pressure, tidiness: 0 },
    {
      tier: Tier.wishes,
      scales: [T.wishMust, 4, 1 / (T.unit ?? typical)],
      hot: T.wishHot,
      cold: T.wishCold,
      pressure,
      tidiness: tidy(T.tidyWish),
    },
    { tier: Tier.order, scales: [...heavy(8), 1], hot: 3, cold: 0.3, pressure, tidiness: 0.2 },
    {
      tier: Tier.breaks,
      scales: [...heavy(T.fairMust), 2, T.flaw, 1],
      hot: T.fairHot,
      cold: T.fairCold,
      pressure,
      tidiness: T.tidy,
    },
  ];
}
