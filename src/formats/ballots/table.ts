// The table of ballots: a row for each ballot, or for several that are alike. Nothing in it is guessed.
import { InputError, type Place } from '../../election/input-error.js';
import { translationsOf } from '../../election/names.js';
import { type Ballot, HANDWRITTEN } from '../../election/paper.js';
import { entry } from '../../election/records.js';
import { type Localized, say } from '../../language/language.js';
import { cleanName, nameKey } from '../../language/spelling.js';
import { ballotFileWords, nominatedWords } from '../../language/words.js';
import type { BallotBox } from '../../law/ballot-box.js';
import { numberKey } from '../count/rows.js';
import { unguardCell } from '../csv/cell.js';
import { type Nominated, pair } from '../nominated.js';
import type { Cell, Grid } from '../table/grid.js';
import type { BallotFile, Boxes } from './boxes.js';
import { type Column, columnOf, isBallotHeader, vocabulary } from './header.js';
import { rowsOf, type TextSource } from './rows.js';

const wordOf = vocabulary({
  unchanged: 'unchanged, unverändert, non modifié, inchangé, invariata',
  blank: 'blank, leer, blanc, bianca',
  invalid: 'invalid, ungültig, nul, nulla',
});

export function textOfBallots(source: TextSource, file: string): BallotFile {
  return {
    file,
    format: 'ballots',
    async read(boxes) {
      const table = new BallotTable({ file }, boxes);
      for await (const rows of rowsOf(source, file, boxes.options.encoding, boxes.findings))
        for (const row of rows) table.add(row);
    },
  };
}

export function sheetOfBallots({ file, sheet, rows }: Grid): BallotFile {
  return {
    file,
    format: 'ballots',
    async read(boxes) {
      const table = new BallotTable({ file, ...(sheet !== undefined && { sheet }) }, boxes);
      for (const row of rows) table.add(row);
    },
  };
}

class BallotTable {
  private row = 0;
  private header: string[] = [];
  /** Up to the last column that is read. */
  private width = 0;
  private readonly columns: Partial<Record<Column, number>> = {};
  /** What each spelling means is worked out once. */
  private readonly districts = new Map<
    string,
    { index: number; boxes: Map<string, BallotBox>; headings: Map<string, string> }
  >();
  private readonly counts = new Map<string, number>();
  private warned = false;

  constructor(
    private readonly table: Place,
    private readonly into: Boxes,
  ) {}

  add(row: readonly Cell[]): void {
    this.row++;
    const cells = row.map((cell) => String(cell).trim());
    if (cells.every((cell) => cell === '')) return;
    if (this.header.length === 0) {
      if (isBallotHeader(cells)) this.readHeader(cells);
      return;
    }
    // Files that were joined repeat their header.
    if (cells.every((cell, at) => cell === (this.header[at] ?? ''))) return;
    try {
      this.readRow(cells);
    } catch (error) {
      // A fault of the nominations has no row, and would come again with each.
      if (!(error instanceof InputError) || error.place.row === undefined) throw error;
      for (const { code, place, text } of error.problems) this.into.findings.report(code, place, text);
    }
  }

  private readHeader(cells: string[]): void {
    const { findings, options, election } = this.into;
    const said = say(ballotFileWords);
    const ignored = options.ignore?.map(nameKey) ?? [];
    this.header = cells;
    for (const [at, label] of cells.entries()) {
      const column = columnOf(label);
      if (label === '' || ignored.includes(nameKey(label))) continue;
      if (column && this.columns[column] === undefined) this.columns[column] = at;
      // It could be the count under another name, unless there is one.
      else if (!column && cells.some((other) => columnOf(other) === 'count'))
        findings.notice(this.place(at), said.columnLeftOut);
      else findings.report('unknown-column', this.place(at), said.otherColumn(label));
    }
    this.width = Math.max(...Object.values(this.columns)) + 1;
    const due: Column[] = election.districts.length > 1 ? ['district', 'list', 'lines'] : ['list', 'lines'];
    for (const column of due)
      if (this.columns[column] === undefined)
        findings.report('missing-value', this.place(), said.noColumn[column as keyof typeof said.noColumn]);
    findings.finish();
  }

  private readRow(cells: string[]): void {
    const { columns, header } = this;
    const said = say(ballotFileWords);
    const stray = cells.findIndex((cell, at) => cell !== '' && !header[at]);
    if (stray >= 0) this.refuse('invalid-ballot', stray, said.noHeader(cells[stray]!));
    // A sheet leaves out the empty cells at the end of a row. A text file that does so was cut off.
    if (this.table.sheet === undefined && cells.length < this.width)
      this.refuse('invalid-ballot', undefined, said.cutOff);
    const cell = (column: Column): string => cells[columns[column] ?? -1] ?? '';

    const district = entry(this.districts, cell('district'), () => ({
      index: this.districtOf(cell('district')),
      boxes: new Map(),
      headings: new Map(),
    }));
    const box = entry(district.boxes, cell('circle'), () =>
      this.into.of(district.index, tidy(cell('circle')), this.place()),
    );
    const list = entry(district.headings, cell('list'), () => this.listOf(cell('list'), box));
    const count =
      columns.count === undefined ? 1 : entry(this.counts, cell('count'), () => this.countOf(cell('count')));
    const lines = linesOf(cell('lines'));
    try {
      box.add({ list, lines }, count);
    } catch (error) {
      throw error instanceof InputError ? error.at(this.place(columns.lines)) : error;
    }
    if (list && lines.length === 0 && !this.warned) {
      this.warned = true;
      this.into.findings.notice(this.place(columns.lines), said.headingAlone);
    }
  }

  private districtOf(written: string): number {
    const { districts, document } = this.into.election;
    if (written === '' && districts.length === 1) return 0;
    const known = districts.map((name) => ({ name, names: translationsOf(document, 'district', name) }));
    const { pairs, strays } = pair([tidy(written)], known);
    const [found] = pairs.values();
    if (found) return known.indexOf(found);
    const text = say(nominatedWords).noSuchDistrict(written, strays[0]!.near);
    return this.refuse('unknown-district', this.columns.district, text);
  }

  /** By its party's name, its number, or both. */
  private listOf(written: string, { paper }: BallotBox): string {
    if (written === '') return '';
    const known = paper.lists.map(
      ({ party, number }): Nominated => ({
        name: party,
        number,
        names: translationsOf(this.into.election.document, 'party', party),
      }),
    );
    const { pairs, strays } = pair([tidy(written)], known);
    const numbered = known.filter(({ number }) => numberKey(number!) === numberKey(written));
    const [found = numbered.length === 1 ? numbered[0] : undefined] = pairs.values();
    if (found) return found.name;
    return this.refuse(
      'unknown-party',
      this.columns.list,
      say(nominatedWords).noSuchList(written, strays[0]!.near),
    );
  }

  private countOf(written: string): number {
    const whole = written.replace(/[.,]00?$/, '');
    if (/^(?:\d{1,9}|\d{1,3}(?:['’\s]\d{3}){1,2})$/.test(whole)) return Number(whole.replace(/\D/g, ''));
    return this.refuse('invalid-count', this.columns.count, say(ballotFileWords).badCount(written));
  }

  private place(at?: number): Place {
    const column = at === undefined ? {} : { column: this.header[at] || at + 1, columnNumber: at + 1 };
    return { ...this.table, row: this.row, ...column };
  }

  private refuse(code: string, at: number | undefined, text: Localized): never {
    throw new InputError({ code, place: this.place(at), text });
  }
}

const tidy = (cell: string): string => unguardCell(cleanName(cell));

function linesOf(cell: string): Ballot['lines'] {
  const word = /^\p{L}/u.test(cell) ? wordOf(cell) : undefined;
  return (
    word ?? (cell.includes('H') ? cell.replace(/(?<=[\d?])H(?!\S)/g, HANDWRITTEN) : cell).match(/\S+/g) ?? []
  );
}
