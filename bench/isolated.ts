import { execFileSync } from 'node:child_process';
import { timed } from './table.ts';

export interface Cost {
  seconds: number;
  /** The process's peak, workers included. */
  megabytes: number;
  /** What the job returned. */
  outcome: string;
}

/**
 * Gives a function that runs one of the jobs in a fresh process, so that none inherits another's heap or warm code.
 * That process runs the calling script again, and ends here.
 */
export async function isolated<Name extends string>(
  jobs: Record<Name, () => string | Promise<string>>,
): Promise<(name: Name) => Cost> {
  const asked = process.env.BENCH_JOB as Name | undefined;
  if (asked) {
    const [outcome, seconds] = await timed(jobs[asked]);
    console.log(JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1024, outcome }));
    process.exit(0);
  }
  return (name) => {
    const options = { env: { ...process.env, BENCH_JOB: name }, encoding: 'utf8' } as const;
    return JSON.parse(execFileSync(process.execPath, [...process.execArgv, ...process.argv.slice(1)], options));
  };
}
