import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { addressOf } from '../draft/draft.ts';
import { currentDraft } from '../draft/store.ts';

export const TABS = ['schedule', 'set-up', 'rules', 'scores', 'changes', 'share'] as const;
export const VIEWS = ['rounds', 'teams', 'dates', 'grid', 'fairness'] as const;

export type Tab = (typeof TABS)[number];
export type View = (typeof VIEWS)[number];

interface Place {
  tab: Tab;
  view: View;
}

/** Where the organizer is in the league. The address says the same, so that a reload comes back to it. */
export const usePlace = create<Place>(() => ({ tab: 'schedule', view: 'rounds' }));

export function readAddress(): void {
  const query = new URLSearchParams(location.search);
  usePlace.setState({
    tab: TABS.find((tab) => tab === query.get('tab')) ?? 'schedule',
    view: VIEWS.find((view) => view === query.get('view')) ?? 'rounds',
  });
}

/** The address never shows the secret, so that copying it or sharing the screen gives nothing away. */
export function showAddress(): void {
  const { tab, view } = usePlace.getState();
  const query = tab !== 'schedule' ? `?tab=${tab}` : view !== 'rounds' ? `?view=${view}` : '';
  // With its own state handed back, Next.js leaves the page as it is.
  history.replaceState(history.state, '', addressOf(currentDraft()) + query);
}

export function goTo(place: Partial<Place>): void {
  usePlace.setState(place);
  showAddress();
  if (place.tab) scrollTo(0, 0);
}

export function showSection(tab: Tab, title: string): void {
  flushSync(() => goTo({ tab }));
  document.querySelector(`[data-section="${title}"]`)?.scrollIntoView();
}
