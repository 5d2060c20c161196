import { groupBy } from '../../../election/records.js';
import { sumOf } from '../../../exact/sum.js';
import { say } from '../../../language/language.js';
import { tableWords } from '../../../language/words.js';
import type { Findings } from '../../findings.js';
import { dayIn } from '../../texts.js';
import { type Cell, gridPlace, isNumeric, roughly } from '../grid.js';
import { isFootnote } from '../vocabulary.js';
import type { Described, Line } from './lines.js';

/** A number that has lost a digit is a tenth of itself. No list's share falls this far below its weakest elsewhere. */
const PLUNGE = 4;
/** Below these shares elsewhere, a party may well be that weak in one place, or have no list there. */
const STEADY = 0.05;
const STANDS_EVERYWHERE = 0.1;

const endsInDay = (cell: Cell = ''): boolean =>
  /\D/.test(String(cell)) && dayIn(String(cell).split(' ').at(-1)!) !== undefined;

/** A text file that ends without a line break may have been cut off. Its last row must then look whole. */
export function checkEnding(block: Described, findings: Findings): void {
  const { grid, rows, columns } = block;
  if (grid.sheet !== undefined) return;
  const width = (columns.findLast(({ label }) => label !== '')?.index ?? -1) + 1;
  const cellsOf = ({ index }: Line) => grid.rows[index]!;
  const short = rows.filter((row) => cellsOf(row).length < width && cellsOf(row).some(isNumeric));
  const [end, last] = [grid.rows.length - 1, rows.at(-1)];
  if (grid.unended && last && rows.length > 1) {
    const rest = grid.rows[end]!;
    const scrap = last.index === end - 1 && rest.length === 1 && /^\S+(?: \S+)?$/.test(String(rest[0]));
    const plunge = last.index === end ? plungeOf(block, last, width - 1) : undefined;
    const isGrandTotal = last.total === 'any' && !last.district;
    // A day below the table says when it was made, unless the rows begin with a day too.
    const isDateline = rest.length === 1 && endsInDay(rest[0]) && !endsInDay(cellsOf(rows[0]!)[0]);
    const cut =
      last.index === end
        ? (short[0] === last && !isGrandTotal) || plunge === 'unlikely'
        : scrap && !isFootnote(String(rest[0]));
    const place = { ...gridPlace(grid), row: end + 1 };
    if (cut && !isDateline) findings.stop('cut-off', place, say(tableWords).cutOff);
    if (plunge) findings.notice(place, say(tableWords).checkLastCell);
  }
  if (short.length > 0)
    findings.notice(gridPlace(grid), say(tableWords).shortRows(short.map(({ index }) => index + 1)));
}

/** Whether the last cell has votes that are missing, or tiny, where their party has many everywhere else. */
function plungeOf(
  { grid, rows, columns }: Described,
  last: Line,
  index: number,
): 'unlikely' | 'possible' | undefined {
  const isVotes = ({ role, total, figure = 'votes' }: Line): boolean => !role && !total && figure === 'votes';
  const column = columns.find((each) => each.index === index);
  if (!column || !isVotes(column) || !isVotes(last) || last.candidate) return undefined;
  const cells = rows.filter(isVotes).flatMap((row) =>
    columns.filter(isVotes).map((each) => ({
      unit: `${row.district ?? each.district}\n${row.municipality ?? each.municipality}`,
      party: row.party ?? each.party,
      value: roughly(grid.rows[row.index]![each.index]) ?? 0,
    })),
  );
  const { party, value } = cells.at(-1)!;
  const shares = [...groupBy(cells, ({ unit }) => unit).values()].map((own) => {
    const votes = own.find((cell) => cell.party === party)?.value ?? 0;
    return { here: own.includes(cells.at(-1)!), votes, all: sumOf(own, (cell) => cell.value) };
  });
  const [others, own] = [shares.filter(({ here }) => !here), shares.find(({ here }) => here)!];
  const written = grid.rows[last.index]![index];
  if (value === 0 && (written !== '' || others.length < 4)) return undefined;
  const dwarfs = ({ votes, all }: typeof own): boolean =>
    votes > 100 && all * 1000 > own.all && votes / all > (value / own.all) * PLUNGE;
  if (others.length < 2 || !others.every(dwarfs)) return undefined;
  const least = value === 0 ? STANDS_EVERYWHERE : STEADY;
  return others.every(({ votes, all }) => votes / all >= least) ? 'unlikely' : 'possible';
}
