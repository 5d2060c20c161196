// Whether a table as a whole has party votes. Voter numbers or ballots look just like them.
import { localize, say } from '../../../../language/language.js';
import { nameKey } from '../../../../language/spelling.js';
import { judgeWords, reasonWords } from '../../../../language/words.js';
import { figureIn } from '../../vocabulary.js';
import type { Draft } from '../draft.js';
import type { Proposal } from '../proposal.js';
import type { Table } from '../table.js';
import { type Matrix, median, totalOver } from './matrix.js';

/** Whether the figures are the seats won or the shares, as a second table often has them. */
export function derivedKind({ units, series }: Matrix): 'seatsWon' | 'shares' | undefined {
  const sums = units
    .map((unit) => ({ unit, total: totalOver(unit, series) }))
    .filter(({ total }) => total > 0);
  if (sums.length === 0 || !series[0]?.party) return undefined;
  const often = (test: (own: (typeof sums)[number]) => boolean): boolean =>
    sums.filter(test).length * 3 >= sums.length * 2;
  if (often(({ unit, total }) => total === (unit.seats ?? -1))) return 'seatsWon';
  if (series.length < 2) return undefined;
  if (often(({ total }) => Math.abs(total - 100) <= series.length / 2 || Math.abs(total - 1) < 0.03))
    return 'shares';
  return !sums[0]!.unit.seats && median(sums.map(({ total }) => total)) < 40 ? 'seatsWon' : undefined;
}

/** The title or sheet name that calls the figures something else than party votes. The first to name any decides. */
export function doubtfulCaption({ captions, header, rows, aside }: Table): string | undefined {
  const caption = captions.find(figureIn);
  if (caption === undefined || figureIn(caption) === 'votes') return undefined;
  // A table that has the named figure in a row or column has it beside the votes.
  const isLabel = (cells: unknown[]): boolean =>
    cells.some((cell) => typeof cell === 'string' && nameKey(cell) === nameKey(caption));
  const explained = aside.size || header.some((label) => figureIn(label) === 'votes');
  return explained || isLabel(header) || rows.some(isLabel) ? undefined : caption;
}

/** For a table that is about to give its figures as votes. */
export function judgeWhole(draft: Draft, matrix: Matrix, proposal: Proposal): void {
  const { table } = draft;
  if (proposal.needs !== 'votes') return;
  const caption = draft.of('party') === undefined ? undefined : doubtfulCaption(table);
  if (caption !== undefined && proposal.option(caption) !== 'keep') {
    proposal.judge(caption, 'doubt', say(reasonWords).caption);
    proposal.stop(table.place, say(judgeWords).otherFigures(caption));
  }
  // An example in a textbook may have 100 votes in each district, so figures alone only give a notice.
  const kind = matrix.units.length > 1 && matrix.units[0]!.seats ? derivedKind(matrix) : undefined;
  if (kind && caption === undefined)
    proposal.notice(
      table.place,
      localize(judgeWords, (m, language) => m.asVotes(reasonWords[language][kind])),
    );
}
