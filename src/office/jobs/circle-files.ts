// "From a file": what a clerk uploads, as figures for one circle's form.
import { InputError } from '../../election/input-error.js';
import { Findings } from '../../formats/findings.js';
import { gather } from '../../formats/gather.js';
import { readCircles } from '../../formats/read.js';
import { type Grid, isNumeric } from '../../formats/table/grid.js';
import type { InputFile, ReadOptions } from '../../formats/types.js';
import { type Localized, say } from '../../language/language.js';
import { wordsOf } from '../../language/spelling.js';
import { circleFileWords, workflowWords } from '../../language/words.js';
import { asAsked, emptyFigures, fieldsOf, mapFigures } from '../workflow/figures.js';
import type { Ballot, Figures, PlannedCircle } from '../workflow/model.js';
import { type SheetReading, sheetReader } from '../workflow/sheet-file.js';
import { figuresFrom } from '../workflow/upload.js';

export interface Wanted {
  circle: PlannedCircle;
  ballot: Ballot;
  /** All of the election, and its title. */
  circles: PlannedCircle[];
  title: string;
}

/** A larger file is an export for many circles, and not worth reading twice. */
const SMALL_BYTES = 2 ** 19;
const TITLE_ROWS = 8;

export async function readCircleFiles(
  files: { name: string; bytes: Uint8Array }[],
  options: ReadOptions,
  wanted: Wanted,
): Promise<{ figures: Figures; notices: Localized[] }> {
  const { circle, circles, ballot } = wanted;
  const m = say(circleFileWords);
  const all = await gridsIn(files.filter(({ bytes }) => bytes.length < SMALL_BYTES));
  const named = new Map(all.map((grid) => [grid, circlesNamed(grid, wanted)]));
  const isOwn = (grid: Grid): boolean => named.get(grid)!.includes(circle.name);
  const otherIn = (grid: Grid): string | undefined => named.get(grid)!.find((name) => name !== circle.name);
  // Of a workbook with a sheet for each circle, only this circle's is read.
  const grids = all.filter(
    (grid) => isOwn(grid) || !otherIn(grid) || !all.some((each) => each.file === grid.file && isOwn(each)),
  );
  const warn = (read: Grid[]): Localized[] =>
    read.flatMap((grid) => (otherIn(grid) ? [m.otherCircle(nameOf(grid), otherIn(grid)!, circle.name)] : []));

  const read = sheetReader(ballot);
  const sheets = new Map(grids.map((grid) => [grid, read(grid)] as const).filter(([, reading]) => reading));
  if (sheets.size === 0) {
    const chosen = grids.length < all.length ? { sheets: grids.flatMap(({ sheet }) => sheet ?? []) } : {};
    const reading = await readCircles(files, { ...options, ...chosen, panachage: true });
    const hasNeighbours = circles.filter(({ district }) => district === circle.district).length > 1;
    const { figures, notices } = figuresFrom(reading, circle, ballot, hasNeighbours);
    // A table that gives each figure's circle needs no warning, whatever its title says.
    const trusted = reading.circles.every(({ name, id }) => name === '' && id === undefined);
    return { figures, notices: [...(trusted ? warn(grids) : []), ...notices] };
  }

  const figures = joined(sheets as Map<Grid, SheetReading>, ballot);
  const unread = [
    ...grids.filter((grid) => !sheets.has(grid) && grid.rows.flat().some(isNumeric)).map(nameOf),
    ...files.map(({ name }) => name).filter((name) => !all.some(({ file }) => file === name)),
  ];
  const empty = fieldsOf(figures).filter(([, value]) => value === null).length;
  const notices = [...warn([...sheets.keys()]), ...unread.map(m.unread)];
  return { figures, notices: empty > 0 ? [...notices, say(workflowWords).stillEmpty(empty)] : notices };
}

/** A fault in a file is left for the general reader to report. */
async function gridsIn(files: InputFile[]): Promise<Grid[]> {
  try {
    return (await gather(files, {}, new Findings())).grids;
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function joined(sheets: Map<Grid, SheetReading>, ballot: Ballot): Figures {
  const given = new Map<string, number>();
  for (const [grid, { figures, problems }] of sheets) {
    if (problems.length > 0) throw new InputError(problems.slice(0, 20));
    for (const [field, count] of figures) {
      if ((given.get(field) ?? count) !== count) {
        const text = say(circleFileWords).twoSheets(nameOf(grid));
        throw new InputError({ code: 'sheet-row', place: { file: grid.file }, text });
      }
      given.set(field, count);
    }
  }
  return mapFigures(asAsked(emptyFigures(ballot), ballot), (field) => given.get(field) ?? null);
}

const nameOf = ({ file, sheet }: Grid): string => sheet ?? file;

/** The circles that the sheet's name, its title or its file's name speak of. */
function circlesNamed({ file, sheet = '', rows }: Grid, { circle, circles, title }: Wanted): string[] {
  const spaced = (text: string): string => ` ${wordsOf(text).join(' ')} `;
  const head = rows.slice(0, TITLE_ROWS);
  const firstFigure = head.findIndex((row) => row.some(isNumeric));
  const titles = head.slice(0, firstFigure < 0 ? undefined : firstFigure).flat();
  const longestFirst = circles.map(({ name }) => name).sort((a, b) => b.length - a.length);
  return [sheet, titles.join(' '), file].flatMap((text) => {
    let rest = spaced(text).replace(spaced(title), ' ');
    const found = longestFirst.filter((name) => {
      const before = rest;
      // So that "Uster Nord" does not also name Uster.
      rest = rest.replaceAll(spaced(name), ' ');
      return rest !== before;
    });
    // Beside its own name, a sheet may well give that of its district or its canton.
    return found.includes(circle.name) ? [circle.name] : found;
  });
}
