import { parentPort } from 'node:worker_threads';
import type { Season } from '@jornada/core';
import { admitSeason } from './admit-season.ts';
import { type Refusal, refusalFor } from './refusal.ts';

export type Ruling = { season: Season } | Pick<Refusal, 'code' | 'message'>;

function rule(body: Uint8Array): Ruling {
  try {
    return { season: admitSeason(body) };
  } catch (error) {
    const { code, message } = refusalFor(error);
    return { code, message };
  }
}

parentPort?.on('message', (body) => parentPort?.postMessage(rule(body)));
