// What a fault weighs. Each has a level, common to its kind, and a history of its own.

import { PAIRS } from './atoms.ts';
import { DUES } from './dues.ts';
import type { Sheet } from './sheet.ts';

/** Far below 2³¹, so that a move's few dozen weights add up to an integer. */
export const HEAVIEST = 2 ** 22;
/** What a fault adds to its spike in a batch, what a batch without it leaves of that, and when it is forgotten. */
const SPIKE = { under: 0.06, over: 0.015, must: 0.055, left: 0.76, faint: 0.03 };
/** What a fault adds to its must's pressure in a batch, and what any batch leaves of that. */
const PRESSURE = { rise: 0.003, left: 0.99986, leftOfBreaks: 0.9995 };
/** The share of the level by which a game's worth follows its count, in a batch. */
const LEARNING = 0.0006;
/** Beside other dues and other musts. */
const HOSTING = 1.15;
const BREAKS = 1.7;

/** Few faults are soon trapped, and many stir each other up, so weights grow faster the fewer there are. */
function paceAt(faults: number): number {
  return (20 / (faults + 3)) ** 1.3;
}

export class Weights {
  private dueLevel = 0;
  private mustLevel = 0;
  /** Spikes rise while a fault lasts and fade at once, so that it moves on and does not come straight back. */
  private readonly overSpikes = new Float64Array(DUES);
  private readonly underSpikes = new Float64Array(DUES);
  private readonly mustSpikes: Float64Array;
  /** What it is worth to play each game. It makes up for a game that is dear in every round, or cheap. */
  private readonly worths = new Float64Array(DUES);
  /** A must that is often broken stays heavy for long. The last is that of all breaks together. */
  private readonly pressures: Float64Array;

  constructor(private readonly sheet: Sheet) {
    this.mustSpikes = new Float64Array(sheet.margins.musts);
    this.pressures = new Float64Array(sheet.margins.musts + 1).fill(1);
  }

  private weighDue(due: number): void {
    const { dues } = this.sheet;
    const level = this.dueLevel * (due < PAIRS && dues.tables[1] > 0 ? HOSTING : 1);
    dues.weigh(
      due,
      Math.min(HEAVIEST, level * (1 + this.overSpikes[due]) - this.worths[due]) | 0,
      Math.min(HEAVIEST, level * (1 + this.underSpikes[due]) + this.worths[due]) | 0,
    );
  }

  private weighMust(must: number): void {
    const { margins } = this.sheet;
    const weight = Math.min(HEAVIEST, this.mustLevel * (this.pressures[must] + this.mustSpikes[must])) | 0;
    // Each change is written into the margins of all its atoms, so small ones wait.
    if (Math.abs(weight - margins.weights[must]) > weight >> 4) margins.weigh(must, weight);
  }

  /** After each batch of sweeps. */
  follow(faults: number): void {
    const { sheet, overSpikes, underSpikes, mustSpikes, pressures } = this;
    const { dues, margins } = sheet;
    const pace = paceAt(faults);
    for (let i = dues.watched.size - 1; i >= 0; i--) {
      const due = dues.watched.items[i];
      const count = dues.counts[due];
      overSpikes[due] = count > 1 ? overSpikes[due] + SPIKE.over * pace : overSpikes[due] * SPIKE.left;
      underSpikes[due] = count < 1 ? underSpikes[due] + SPIKE.under * pace : underSpikes[due] * SPIKE.left;
      const worth = this.worths[due] + LEARNING * this.dueLevel * (1 - count);
      this.worths[due] = Math.max(-HEAVIEST, Math.min(HEAVIEST, worth));
      this.weighDue(due);
      if (count === 1 && overSpikes[due] + underSpikes[due] < SPIKE.faint) dues.watched.remove(due);
    }
    for (let i = margins.watched.size - 1; i >= 0; i--) {
      const must = margins.watched.items[i];
      const broken = margins.excess(must) > 0;
      if (broken) pressures[must] += PRESSURE.rise * pace;
      mustSpikes[must] = broken ? mustSpikes[must] + SPIKE.must * pace : mustSpikes[must] * SPIKE.left;
      this.weighMust(must);
      if (!broken && mustSpikes[must] < SPIKE.faint) margins.watched.remove(must);
    }
    if (sheet.excessBreaks() > 0) pressures[margins.musts] += PRESSURE.rise;
    else pressures[margins.musts] = Math.max(0.01, pressures[margins.musts] * PRESSURE.leftOfBreaks);
    sheet.breakWeight = Math.min(HEAVIEST, this.mustLevel * pressures[margins.musts] * BREAKS) | 0;
  }

  /** After so many batches. */
  setLevels(dueLevel: number, mustLevel: number, batches: number): void {
    const { pressures } = this;
    const { dues, margins } = this.sheet;
    this.dueLevel = dueLevel;
    this.mustLevel = mustLevel;
    const keep = PRESSURE.left ** batches;
    for (let i = 0; i < dues.all.length; i++) this.weighDue(dues.all[i]);
    for (let must = 0; must < margins.musts; must++) {
      pressures[must] = Math.max(1, pressures[must] * keep);
      this.weighMust(must);
    }
  }
}
