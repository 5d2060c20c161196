import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { InputError } from '../../../election/input-error.js';
import { localize, say } from '../../../language/language.js';
import { cleanName } from '../../../language/spelling.js';
import { fileWords, tableWords } from '../../../language/words.js';
import { unguardCell } from '../../csv/cell.js';
import { refuse } from '../../findings.js';
import { type Cell, type Grid, MOST_CELLS, MOST_ROWS, UNCOMPUTED } from '../grid.js';
import { unpack } from './archive.js';
import { type Hidden, surveyOpenDocument } from './open-document.js';
import { markRaisedSpans, raisedStrings } from './raised.js';
import { exposeCells, extent } from './sheet-xml.js';
import { valueOfSum } from './sums.js';

/** What the library gets, and what it would not tell. */
interface Prepared {
  bytes: Uint8Array;
  hidden?: Hidden[];
  /** A script wrote it, so a stored 0 only stands in for a formula's result. */
  scripted?: boolean;
}

const ERRORS: Record<number, string> = { 7: '#DIV/0!', 15: '#VALUE!', 23: '#REF!', 29: '#NAME?', 42: '#N/A' };

/** The sheets of an XLSX, XLS or ODS file. */
export function parseWorkbook(file: Uint8Array, name: string): Grid[] {
  const zipped = file[0] === 0x50;
  try {
    const {
      bytes,
      hidden,
      scripted = false,
    } = zipped ? prepare(unpack(file)) : ({ bytes: file } as Prepared);
    const book = read(bytes, {
      dense: true,
      cellStyles: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
    });
    const raised = zipped ? undefined : raisedStrings(file);
    return book.SheetNames.flatMap((sheet, index) => {
      const cells = book.Sheets[sheet];
      if (!cells) throw new Error('The library has passed over a damaged sheet.');
      if (cells['!type'] === 'chart') return [];
      for (const cell of raised?.size ? (cells['!data'] ?? []).flat() : [])
        if (cell?.t === 's') cell.v = raised!.get(String(cell.v)) ?? cell.v;
      const merges = (cells['!merges'] ?? []).map(({ s, e }) => ({ row: s.r, from: s.c, to: e.c }));
      const unseen = hidden?.[index] ?? hiddenIn(book, index, cells);
      return [{ file: name, sheet, rows: rowsOf(cells, scripted), merges, hidden: unseen }];
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse(
      zipped ? 'damaged-archive' : 'unknown-format',
      {},
      localize(fileWords, (m) => (zipped ? m.damaged : m.foreign.xls)),
    );
  }
}

/** The library gets a copy that is known to be within the limits and hides no fault. */
function prepare(parts: Map<string, Uint8Array>): Prepared {
  const pack = (): Uint8Array => zipSync(Object.fromEntries(parts), { level: 0 });
  const text = (name: string): string => strFromU8(parts.get(name) ?? new Uint8Array());
  const content = text('content.xml');
  if (/<(?:\w+:)?spreadsheet\b/.test(content)) {
    const { xml, hidden, cells } = surveyOpenDocument(markRaisedSpans(content, text('styles.xml')));
    checkSize(cells);
    // The library insists on styles and a manifest, and only the cells matter.
    const manifest = '<manifest:manifest></manifest:manifest>';
    const only = { 'content.xml': xml, 'styles.xml': '', 'META-INF/manifest.xml': manifest };
    parts.clear();
    for (const [name, part] of Object.entries(only)) parts.set(name, strToU8(part));
    return { bytes: pack(), hidden, scripted: !/\sxmlns:calcext=/.test(content) };
  }
  if (!parts.has('xl/workbook.xml')) refuse('unknown-format', {}, say(tableWords).notAWorkbook);
  let cells = 0;
  for (const name of parts.keys()) {
    const xml = text(name);
    if (!/<(?:\w+:)?(?:sheetData|sst)\b/.test(xml)) continue;
    cells += extent(xml);
    checkSize(cells);
    parts.set(name, strToU8(exposeCells(xml)));
  }
  const settings = /<(?:\w+:)?calcPr\b[^<>]*/.exec(text('xl/workbook.xml'))?.[0];
  const pending = /fullCalcOnLoad=["'](?:1|true)|calcCompleted=["'](?:0|false)|calcId=["']0/;
  return { bytes: pack(), scripted: settings === undefined || pending.test(settings) };
}

function checkSize(cells: number): void {
  if (cells > MOST_CELLS) refuse('limit-exceeded', {}, say(tableWords).tooManyCells(MOST_ROWS, MOST_CELLS));
}

function hiddenIn(book: WorkBook, index: number, sheet: WorkSheet): Hidden {
  const among = <Line>(lines: Line[] = [], test: (line: Line) => unknown): Set<number> =>
    new Set(lines.flatMap((line, at) => (line && test(line) ? [at] : [])));
  return {
    sheet: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
    rows: among(sheet['!rows'], ({ hidden, hpt }) => hidden || hpt === 0),
    columns: among(sheet['!cols'], ({ hidden, width }) => hidden || width === 0),
  };
}

function rowsOf(sheet: WorkSheet, scripted: boolean): Cell[][] {
  const data = sheet['!data'] ?? [];
  const settled = new Map<CellObject, Cell>();
  const cellAt = (row: number, column: number, depth = 0): Cell => {
    const cell = data[row]?.[column];
    if (cell?.f === undefined) return asCell(cell);
    const stored = asCell(cell);
    const missing = stored === UNCOMPUTED || (scripted && (stored === 0 || cell.t === 'z'));
    if (!missing && stored !== 0 && !(scripted && typeof stored === 'number')) return stored;
    if (!settled.has(cell)) {
      settled.set(cell, UNCOMPUTED);
      const sum =
        depth > 200 ? undefined : valueOfSum(cell.f, (...at) => cellAt(...at, depth + 1), data.length);
      settled.set(cell, sum ?? (missing ? UNCOMPUTED : stored));
    }
    return settled.get(cell)!;
  };
  return Array.from(data, (cells, row) => {
    const width = (cells ?? []).findLastIndex((cell) => cell && (cell.t !== 'z' || cell.f !== undefined)) + 1;
    return Array.from({ length: width }, (_, column) => cellAt(row, column));
  });
}

function asCell(cell: CellObject | undefined): Cell {
  const value = cell?.v ?? '';
  if (cell?.t === 'e') return ERRORS[Number(value)] ?? '#ERROR';
  if (typeof value === 'number') {
    const { z: format = '' } = cell!;
    if (format !== 'General' && SSF.is_date(format)) return SSF.format('yyyy-mm-dd', value) || '#DATE';
    // Excel keeps 15 digits; a formula's result may carry noise beyond them.
    return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  }
  // A CSV of ours keeps its apostrophes when a spreadsheet saves it as a workbook.
  return unguardCell(cleanName(String(value)));
}
