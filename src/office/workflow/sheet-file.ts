// Reads a table that is laid out as the tally sheet: a title for each section, then a label and a figure a row.
import type { Problem } from '../../election/input-error.js';
import { type Cell, cellPlace, type Grid, isDash, isNumeric } from '../../formats/table/grid.js';
import { parseCount } from '../../formats/table/numbers.js';
import { LANGUAGES, say } from '../../language/language.js';
import { plainName, wordsOf } from '../../language/spelling.js';
import { circleFileWords, figureWords, officeWords, paperWords } from '../../language/words.js';
import { asAsked, emptyFigures } from './figures.js';
import { formSections, listName } from './form.js';
import type { Ballot } from './model.js';

/** A label's field. Null for a label that two fields share. */
type Labels = Map<string, string | null>;

/** For a row that is worked out from the others, or that the office does not keep. */
const NO_FIELD = '';

export interface SheetReading {
  /** By field of the form. */
  figures: Map<string, number>;
  problems: Problem[];
}

/** Gives a reader for this ballot's sheets, in any language. It gives nothing for a table of another layout. */
export function sheetReader(ballot: Ballot): (grid: Grid) => SheetReading | undefined {
  const { anywhere, sections } = labelsOf(ballot);
  return (grid) => {
    const m = say(circleFileWords);
    const reading: SheetReading = { figures: new Map(), problems: [] };
    let section: Labels | undefined;
    for (const [row, all] of grid.rows.entries()) {
      const columns = [...all.keys()].filter((column) => all[column] !== '');
      const cells = columns.map((column) => all[column]!);
      const labelTo = (end: number): string => cells.slice(0, end).join(' ');
      const fieldTo = (end: number): string | null | undefined => {
        const key = plainName(labelTo(end));
        return section?.has(key) ? section.get(key) : anywhere.get(key);
      };
      const report = (at: number, text: Problem['text']): void =>
        void reading.problems.push({ code: 'sheet-row', place: cellPlace(grid, row, columns[at]!), text });
      if (cells.length === 0 || cells.length > 12) continue;
      const title = sections.get(plainName(labelTo(cells.length)));
      if (title) {
        section = title;
        continue;
      }
      // A label may take several cells, as "1." and "Muster Anna" do.
      const ends = [...cells.keys()].map((at) => at + 1).filter((end) => fieldTo(end) !== undefined);
      const end =
        ends.findLast((end) => end < cells.length && wordsOf(String(cells[end - 1])).length > 0) ?? ends[0];
      if (end === undefined) {
        // Above the first title stand the election, the day and the circle.
        const at = cells.findLastIndex(isCount);
        if (section && at >= 0) report(0, m.unknownRow(labelTo(at)));
        continue;
      }
      const [field, cell] = [fieldTo(end)!, cells[end]];
      if (field === NO_FIELD || cell === undefined || isDash(cell)) continue;
      const count = parseCount(String(cell));
      if (field === null) report(0, m.namesakes(labelTo(end)));
      else if (count === undefined || Number.isNaN(count) || (typeof cell === 'number' && cell !== count))
        report(end, say(officeWords).unreadable(String(cell)));
      else if (cells.slice(end + 1).some(isCount)) report(end, m.severalFigures(labelTo(end)));
      else if ((reading.figures.get(field) ?? count) !== count) report(end, m.twice(labelTo(end)));
      else reading.figures.set(field, count);
    }
    return section && reading.figures.size > reading.problems.length ? reading : undefined;
  };
}

const isCount = (cell: Cell): boolean =>
  typeof cell === 'number' ? Number.isInteger(cell) : isNumeric(cell) && !cell.includes('%');

/** The labels that mean the same anywhere, and by each section's title those that hold under it. */
function labelsOf(ballot: Ballot): { anywhere: Labels; sections: Map<string, Labels> } {
  const anywhere: Labels = new Map();
  const sections = new Map<string, Labels>();
  const add = (labels: Labels, label: string, field: string): void => {
    const key = plainName(label);
    labels.set(key, labels.has(key) && labels.get(key) !== field ? null : field);
  };
  // A sheet may have more fields than this election's form asks for.
  const checks = { additionalVotes: true, unchangedBallots: true, secondEntry: false };
  const fullest = asAsked(emptyFigures(ballot), { ...ballot, checks });
  const ofList = ballot.lists.map((): Labels => new Map());
  for (const language of LANGUAGES) {
    const [m, p, w] = [figureWords[language], paperWords[language], officeWords[language]];
    for (const title of [m.ballots, m.fields.votes]) sections.set(plainName(title), new Map());
    const sums = [w.validBallots, w.total, w.listSum, p.candidateVotes, p.allPartyVotes, p.allVotes];
    for (const label of [...sums, p.votingCards, p.invalidReturns]) add(anywhere, label, NO_FIELD);
    for (const { list, rows } of formSections(ballot, fullest, language)) {
      for (const { field, label } of rows) add(anywhere, label, field);
      if (list === undefined) continue;
      const [printed, labels] = [ballot.lists[list]!, ofList[list]!];
      for (const { field, name } of rows) add(labels, name, field);
      for (const [place, person] of printed.candidates.entries())
        for (const label of [person.name, `${place + 1} ${person.name}`, m.candidate(person)])
          add(labels, label, `lists.${list}.candidates.${place}`);
      for (const name of [listName(printed, language), printed.names?.[language] ?? printed.party]) {
        add(anywhere, name, `lists.${list}.votes`);
        for (const title of [name, m.candidatesOf(name)]) sections.set(plainName(title), labels);
      }
    }
  }
  return { anywhere, sections };
}
