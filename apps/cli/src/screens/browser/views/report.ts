import { reportLines } from '../../../text/report.ts';
import * as digest from '../digest.ts';
import { plainRows, type View } from '../page.ts';

export const reportView: View = {
  hints: [['↑↓', 'scroll']],
  page: ({ season }, width) => ({
    title: 'Rules and fairness',
    rows: plainRows(reportLines(season, digest.check(season), width)),
  }),
};
