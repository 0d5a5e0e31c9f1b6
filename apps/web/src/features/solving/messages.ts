import type { League, Season } from '@jornada/core';
import type { Progress, Repair } from '@jornada/solver';
import type { Effort } from '../draft/draft.ts';

export type Job =
  | { kind: 'solve'; league: League; around?: Season; effort: Effort }
  | { kind: 'repair'; season: Season; league: League; fromRound?: number; effort: Effort };

export type Answer<Kind extends Job['kind']> = { solve: Season; repair: Repair }[Kind];

export type ToWorker = Job | { kind: 'stop' };

export type FromWorker =
  | { kind: 'progress'; progress: Progress }
  | { kind: 'done'; answer: Season | Repair }
  | { kind: 'failed'; message: string };
