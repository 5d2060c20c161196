import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { partWords } from '../../language/words.js';
import type { Figure, Row, StepReport, Table } from '../steps/table.js';
import { type Cell, lazily, type Page } from './layout.js';
import { Marks } from './marks.js';

/** Draws one of the shared steps. */
export function addStep(page: Page, step: StepReport & { region?: string }, language: Language): void {
  const { title, region, explanation, rounds = [], tables, notes = [], points = [] } = step;
  const marks = new Marks(language);
  page.heading(region === undefined ? title : `${partWords[language].region(region)} · ${title}`);
  if (explanation) page.paragraph(explanation);
  page.list(rounds.map((sentence, at) => [`${at + 1}.`, sentence]));
  for (const table of tables) addTable(page, table, marks, language);
  marks.addLegend(page);
  for (const note of notes) page.paragraph(note);
  page.list(points.map((point) => ['-', point]));
}

function addTable(page: Page, { head, rows, foot }: Table, marks: Marks, language: Language): void {
  const n = (value: number): string => formatNumber(value, language);
  const crossed = head.some(({ isParty }) => isParty);
  const marked = rows.some(({ figures }) => figures.some((figure) => figure?.mark));
  // Seats that stand alone have their marks in a column beside them.
  const beside = (column: number): boolean => !crossed && rows[0]?.figures[column]?.seats !== undefined;

  const cellsOf = (figure: Figure | undefined, column: number, strong: boolean): Cell[] => {
    const { text, seats, mark, isWarning } = figure ?? {};
    if (text !== undefined && seats !== undefined) {
      const won = (seats > 0 ? n(seats) : '·').padStart(n(foot[0]!.figures[column]!.seats!).length + 1);
      return [
        [{ text, tone: 'faint' }, ' ', { text: won, tone: 'strong' }, marked ? marks.of(mark).padEnd(1) : ''],
      ];
    }
    const plain = seats === undefined ? (text ?? '') : n(seats);
    if (beside(column)) return [strong ? [{ text: plain, tone: 'strong' }] : plain, marks.of(mark)];
    return [isWarning ? [{ text: plain, tone: 'warning' }] : plain];
  };
  const line = ({ label, figures }: Row, strong: boolean): Cell[] => [
    '· '.repeat(label.depth ?? 0) + label.text,
    ...figures.flatMap((figure, column) => cellsOf(figure, column, strong)),
  ];
  page.table({
    head: head.flatMap(({ text }, at) => (beside(at - 1) ? [text, ''] : [text])),
    rows: lazily(rows, (row) => line(row, true)),
    foot: foot.map((row) => line(row, false)),
    keepLast: crossed && !head.at(-1)!.isParty,
  });
}
