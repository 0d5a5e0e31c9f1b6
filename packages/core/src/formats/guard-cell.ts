// Names are users' text. In a spreadsheet cell they must not run as a formula, and when the file is shown in a
// terminal they must not act as escapes. Both guards can be undone exactly.

/** Writes control characters as Excel itself does: `_x001B_`. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

/** Text for a CSV cell. An apostrophe before it tells spreadsheets that it is no formula. Some take the full-width signs too. */
export function guardCell(text: string): string {
  return escapeControls(text).replace(/^(?='*\s*[=+\-@＝＋－＠])/, "'");
}

export function unguardCell(cell: string): string {
  return cell
    .replace(/^'(?='*\s*[=+\-@＝＋－＠])/, '')
    .replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
