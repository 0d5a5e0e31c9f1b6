import { fit, paragraph } from '../../../text/layout.ts';
import { style } from '../../../text/style.ts';
import type { Hint } from '../../chrome.ts';
import { plainRows, type View } from '../page.ts';

const KEYS: Hint[] = [
  ['← →  h l', 'Previous or next round, team or date'],
  ['↑ ↓  k j', 'Move, or scroll; PgUp, PgDn and space go by the page'],
  ['Home End', 'First or last round, team or date'],
  ['1-7  Tab', 'Change the view'],
  ['g', 'Go to a round, or a date'],
  ['/', 'Find a team and follow its season'],
  ['t', "The home team's season; again for its opponent's"],
  ['Enter', "Enter a game's result, or open a team"],
  ['x', "Clear a game's result"],
  ['u', 'Undo the last result'],
  ['s', 'Save; .json keeps it all, and .xlsx .csv .ics .html export'],
  ['q', 'Quit, asking first about unsaved results'],
  ['Ctrl-C', 'Quit at once, putting unsaved results in a file of their own'],
];

export const keysView: View = {
  hints: [['esc', 'back']],
  page: (_, width) => ({
    title: 'Keys',
    rows: plainRows(KEYS.flatMap(([keys, action]) => paragraph(action, width, style.cyan(fit(keys, 11))))),
  }),
};
