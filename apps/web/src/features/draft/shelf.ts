import { createStore, del, get, set, type UseStore, values } from 'idb-keyval';
import type { Draft } from './draft.ts';

// Drafts live in IndexedDB, since a few large seasons would fill localStorage.
let opened: UseStore | undefined;

function shelf(): UseStore {
  opened ??= createStore('jornada', 'drafts');
  return opened;
}

export async function keepDraft(draft: Draft): Promise<void> {
  await set(draft.key, draft, shelf());
}

export async function findDraft(key: string): Promise<Draft | undefined> {
  return get<Draft>(key, shelf());
}

export async function forgetDraft(key: string): Promise<void> {
  await del(key, shelf());
}

/** The most recently changed first. */
export async function listDrafts(): Promise<Draft[]> {
  return (await values<Draft>(shelf())).sort((a, b) => b.changedAt - a.changedAt);
}
