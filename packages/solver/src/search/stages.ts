// Temperatures and weights for each tier's stage, as measured on bench/cases.ts and bench/itc.ts. A unit is a typical
// step of the stage's own tier.

import { sum } from '@jornada/core/display';
import { type Term, THOUSANDTHS } from '@jornada/core/internal';
import { mirrorOf } from '../problem/patterns.ts';
import type { Problem } from '../problem/problem.ts';
import type { Stage } from './anneal.ts';
import { Tier } from './measures/measure.ts';

/** Ways to go about the wishes. None is best on every league, so the lanes and runs of a search take turns with them. */
const TEMPERS = {
  /** Cool enough to keep what is good in a formula's season. */
  firm: { hot: 0.6, cold: 0.3, must: 4, growth: 0.04, tolerance: 8, loose: { price: 0.25, growth: 2 } },
  hot: { hot: 1.3, cold: 0.25, must: 4, growth: 0.04, tolerance: 20, loose: { price: 0.18, growth: 2 } },
  /** For wishes about breaks, which are far easier to add than to remove: the musts come in slowly. */
  patient: { hot: 0.25, cold: 0.2, must: 1.5, growth: 0.015, tolerance: 40, loose: { price: 0.2, growth: 1 } },
  /** For musts that were hard to keep: it stays close to the season that kept them. */
  cautious: { hot: 0.8, cold: 0.3, must: 16, growth: 0.05, tolerance: 0, loose: { price: 0.28, growth: 1 } },
  /** For a sparse season, where a game moves alone, and the last gains are small. */
  sparse: { hot: 0.6, cold: 0.06, must: 6, growth: 0.1, tolerance: 0, loose: undefined },
  /** For short trips: long runs that end warm, and may play a game too many away on the way. */
  touring: { hot: 0.54, cold: 0.27, must: 4, growth: 0.04, tolerance: 2, loose: undefined },
  /** It passes through whole seasons alone, so it is sure to gain something. */
  strict: { hot: 0.5, cold: 0.15, must: 12, growth: 0.1, tolerance: 0, loose: undefined },
};

export type Temper = keyof typeof TEMPERS;

export function isAboutBreaks(term: Term): boolean {
  return term.kind === 'run' || (term.kind === 'counter' && term.atoms.some(({ atom }) => atom.endsWith('break')));
}

/** Wishes that are far heavier than the lightest are soon granted, and should not set the temperature. */
const WIDEST_STEPS = 6;

/** How far off a term typically is after one move. */
function stepOf(term: Term | undefined): number {
  if (term?.kind === 'travel') return (0.5 * term.map.usualLeg) / THOUSANDTHS;
  return term?.kind === 'carry' ? 4 : 1;
}

/** What a move that spoils a wish typically costs. */
export function typicalStep({ demands }: Problem): number {
  const steps = demands.flatMap(({ weight, terms }) => (weight ? weight * stepOf(terms[0]) : []));
  if (steps.length === 0) return 1;
  return Math.min(sum(steps) / steps.length, WIDEST_STEPS * steps.reduce((a, b) => Math.min(a, b)));
}

/** `gently` is for a formula's season, whose few breaks a hot stage would melt away. */
export function stagesOf(problem: Problem, temper: Temper, gently: boolean): Stage[] {
  const { demands, fairness, travel } = problem;
  const weights = demands.flatMap(({ weight }) => weight ?? []);
  const lightest = weights.reduce((a, b) => Math.min(a, b), Infinity);
  const typical = typicalStep(problem);
  const heavy = (scale: number): number[] => [scale, scale, weights.length ? scale / lightest : 1];
  const tidiness = fairness || demands.some(({ terms }) => terms.some(isAboutBreaks)) ? 0.3 : 0;
  const usual = { pressure: { growth: 0.1, fade: 0.997 }, tidiness, tolerance: 0 };
  const { must, growth, ...wishes } = TEMPERS[temper];
  const warmth = gently ? 0.6 : 1;
  return [
    {
      ...usual,
      tier: Tier.musts,
      scales: [1],
      hot: wishes.loose ? 0.04 : 0.15,
      cold: wishes.loose ? 0.04 : 0.15,
      pressure: wishes.loose ? { growth: 0.06, fade: 0.997 } : { growth: 0.2, fade: 0.995 },
      loose: wishes.loose && (mirrorOf(problem) ? { price: 0.1, growth: 0.4 } : { price: 0.25, growth: 1.2 }),
    },
    { ...usual, tier: Tier.changes, scales: [1.5, 1], hot: 0.5, cold: 0.15, tidiness: 0 },
    { ...usual, ...wishes, tier: Tier.wishes, scales: [must, 4, 1 / typical], pressure: { growth, fade: 0.997 } },
    { ...usual, tier: Tier.order, scales: [...heavy(8), 1], hot: 3 * warmth, cold: 0.3, tidiness: 0.2 },
    { ...usual, tier: Tier.flaws, scales: [...heavy(3), 10, 2], hot: 0.3, cold: 0.1, tidiness: 0.75 },
    travel
      ? { ...usual, tier: Tier.breaks, scales: [...heavy(12), 30, 8, 1], hot: 1.6, cold: 0.25, tidiness: 0.5 }
      : { ...usual, tier: Tier.breaks, scales: [...heavy(3), 10, 2, 1], hot: 0.7 * warmth, cold: 0.28, tidiness: 0.75 },
  ];
}

/** Before a formula's season is changed, it pays to choose which team gets which place in it. */
export function relabelling(stage: Stage): Stage {
  const still = { growth: 0, fade: 1 };
  const scales = stage.scales.with(Tier.musts, 6);
  return { ...stage, scales, hot: 6, cold: 0.75, pressure: still, tidiness: 0, loose: undefined, relabelling: true };
}
