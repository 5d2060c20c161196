// A spreadsheet runs a cell that starts with one of these as a formula. An apostrophe in front keeps it text.
// Apostrophes that already stand there get one more, so that every name reads back unchanged.
const FORMULA = /^'*\s*[=+\-@]/;

/** A user's text as a CSV cell that no spreadsheet runs. Quoting is still the CSV writer's job. */
export function guardCell(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** Undoes `guardCell`. */
export function unguardCell(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
