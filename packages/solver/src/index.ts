export type { Change, Progress, Repair, RescheduleOptions, SolveOptions } from './options.ts';
export { reschedule } from './reschedule.ts';
export { solve } from './solve.ts';
