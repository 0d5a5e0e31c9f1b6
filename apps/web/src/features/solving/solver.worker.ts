import type { Progress } from '@jornada/solver';
import { describeFailure } from '../ui/failure.ts';
import type { FromWorker, ToWorker } from './messages.ts';

const MS_BETWEEN_REPORTS = 100;

const stopper = new AbortController();
let reportedAt = Number.NEGATIVE_INFINITY;

function send(message: FromWorker): void {
  postMessage(message);
}

function onProgress(progress: Progress): void {
  if (performance.now() - reportedAt < MS_BETWEEN_REPORTS) return;
  reportedAt = performance.now();
  send({ kind: 'progress', progress });
}

addEventListener('message', async ({ data: job }: MessageEvent<ToWorker>) => {
  if (job.kind === 'stop') return stopper.abort();
  const options = { ...job.effort, signal: stopper.signal, onProgress };
  try {
    // Loaded here, so that a failure to load is reported like any other.
    const { reschedule, solve } = await import('@jornada/solver');
    const answer = await (job.kind === 'solve'
      ? solve(job.league, { ...options, around: job.around })
      : reschedule(job.season, { ...options, league: job.league, fromRound: job.fromRound }));
    send({ kind: 'done', answer });
  } catch (error) {
    send({ kind: 'failed', message: describeFailure(error) });
  }
});
