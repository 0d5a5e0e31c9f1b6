/** A row that is not empty. Cells are trimmed, and a row may be shorter than its neighbours. */
export interface Row {
  /** Its line in the file, or its number in the sheet. */
  line: number;
  cells: string[];
}

export function filledCells({ cells }: Row): string[] {
  return cells.filter(Boolean);
}

/**
 * Merged cells leave a value in the first row of its group alone. A column looks like that when no value comes
 * twice and many cells are blank; then each blank takes the value above it.
 */
export function fillMerged(column: string[]): string[] {
  const values = column.filter(Boolean);
  const blanks = column.length - values.length;
  if (!column[0] || blanks < values.length || new Set(values).size < values.length) return column;
  let above = '';
  return column.map((cell) => {
    above = cell || above;
    return above;
  });
}
