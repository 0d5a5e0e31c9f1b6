import { useRouter } from 'next/navigation';
import { addressOf, newDraft, type Work } from '../draft/draft.ts';
import { amend, openDraft } from '../draft/store.ts';

/** Starts a draft and goes to it, without a page load, so that it works even where the browser stores nothing. */
export function useBegin(): (work: Work) => Promise<void> {
  const router = useRouter();
  return async (work) => {
    const draft = newDraft(work);
    openDraft(draft);
    await amend({});
    router.push(addressOf(draft));
  };
}
