export type { Change, Progress, Repair, RescheduleOptions, SolveOptions } from './options.ts';
