import type { Place } from '../../../../election/input-error.js';
import { groupBy } from '../../../../election/records.js';
import { localize } from '../../../../language/language.js';
import { judgeWords, reasonWords } from '../../../../language/words.js';
import { LIST_FIGURES, NAMING_ROLES, PLACE_FIGURES } from '../../map/map.js';
import { type Draft, mark, type Row } from '../draft.js';
import { HIDDEN, type Proposal } from '../proposal.js';
import { isHidden } from '../table.js';
import { type Matrix, type Series, sum, totalOver, type Unit, type Verdict } from './matrix.js';
import { judgeParties } from './parties.js';
import { judgePlaces } from './places.js';

/** Leaves out what is clearly no party or district, and notes what is in doubt. */
export function sift(draft: Draft, matrix: Matrix, proposal: Proposal): void {
  const { table, used: rows } = draft;
  const lists = draft.of('parties');
  const names = draft.of('municipalities') ?? draft.of('districts') ?? lists ?? 0;
  const open = ({ label }: { label: string }): boolean => proposal.option(label) === undefined;
  const stay = <Line>(lines: Line[], verdicts: Map<Line, Verdict>): Line[] =>
    lines.filter((line) => verdicts.get(line)?.weight !== 'out');
  const placesOf = (series: Series[]): Map<Unit, Verdict> =>
    coversPlaces(matrix, matrix.units, series) ? new Map() : judgePlaces(matrix.units, series, open);

  // Stray rows and stray columns each blur the other's figures, so the rows are judged again at the end.
  const places = placesOf(matrix.series);
  const unsuspected = matrix.units.filter((unit) => (places.get(unit)?.weight ?? 'note') === 'note');
  const edge = draft.allOf('districts', 'municipalities', 'seats').at(-1) ?? -1;
  const before = new Set(matrix.series.filter(({ column = edge }) => column < edge));
  const parties = judgeParties(
    unsuspected,
    matrix.series.filter(({ party }) => party !== ''),
    {
      open,
      listed:
        lists !== undefined ||
        (table.turned !== undefined &&
          proposal.role(table.turned.from.header[table.turned.labels]!) === 'party'),
      apart: (own) => before.has(own) && before.size * 2 < matrix.series.length,
      vouched: (series) => coversParties(matrix, unsuspected, series),
    },
  );
  const trusted = matrix.series.filter((own) => (parties.get(own)?.weight ?? 'note') === 'note');
  if (parties.size > 0) {
    for (const [unit, { weight }] of places) if (weight !== 'out') places.delete(unit);
    for (const [unit, verdict] of placesOf(trusted)) if (!places.has(unit)) places.set(unit, verdict);
  }

  const units = stay(matrix.units, places);
  const { shown, strays } = judgeHidden();
  // A total that is right without the doubtful columns settles them.
  if (
    coversParties(
      matrix,
      units,
      trusted.filter((own) => parties.get(own)?.weight !== 'doubt'),
    ) &&
    !coversParties(matrix, units, stay(matrix.series, parties))
  )
    for (const verdict of parties.values()) if (verdict.weight === 'doubt') verdict.weight = 'out';

  const byParty = groupBy(parties.size > 0 ? rows : [], ({ party }) => party);
  const judged: Judged[] = [];
  const leave = (own: Row[], column: number, { weight }: Verdict): void => {
    for (const row of weight === 'out' ? own : []) mark(row, column, 'ignore');
  };
  for (const [{ label, party, column }, verdict] of parties) {
    const own = column === undefined ? byParty.get(label)! : [];
    judged.push({ label, party, verdict, place: table.at(own[0]?.index ?? -1, column ?? lists!) });
    leave(own, lists!, verdict);
    if (verdict.weight === 'out') draft.give(column, 'ignore');
  }
  const lines = [...places].map(([unit, verdict]) => ({
    label: shown.get(unit) ?? unit.label,
    rows: unit.rows,
    verdict,
  }));
  for (const { label, rows: own, verdict } of [
    ...lines,
    ...(strays.rows.length > 0 ? [{ label: HIDDEN, ...strays }] : []),
  ]) {
    judged.push({ label, verdict, place: table.at(own[0]!.index, names) });
    leave(own, own[0]!.municipality === '' ? (draft.of('districts') ?? names) : names, verdict);
  }
  tell(judged, proposal);

  /** What a workbook hides is taken where a total includes it, and else asked about. */
  function judgeHidden(): { shown: Map<Unit, string>; strays: { rows: Row[]; verdict: Verdict } } {
    const hidden = new Set(rows.filter((row) => !row.sums && isHidden(table, 'row', row.index)));
    const series = stay(matrix.series, parties);
    const verdict = (covered: boolean): Verdict => {
      const choice = proposal.option(HIDDEN);
      if (choice === 'ignore') return { weight: 'out', reason: (m) => m.hidden };
      if (choice === 'keep') return { weight: 'note', reason: (m) => m.hidden };
      return covered
        ? { weight: 'note', reason: (m) => m.hiddenInTotal }
        : { weight: 'doubt', reason: (m) => m.hidden };
    };
    const [inRows, inColumns] = [coversPlaces(matrix, units, series), coversParties(matrix, units, series)];
    const strays = new Set(hidden);
    const byParty = groupBy(hidden.size > 0 ? rows.filter(({ sums }) => !sums) : [], ({ party }) => party);
    for (const own of matrix.series) {
      const lines = own.column === undefined ? byParty.get(own.label) : undefined;
      if (
        !(
          lines?.every((row) => hidden.has(row)) ??
          (own.column !== undefined && own.party !== '' && isHidden(table, 'column', own.column))
        )
      )
        continue;
      for (const row of lines ?? []) strays.delete(row);
      if (open(own) && series.includes(own)) parties.set(own, verdict(inColumns));
    }
    const shown = new Map<Unit, string>();
    for (const [district, members] of groupBy(hidden.size > 0 ? matrix.units : [], (unit) => unit.district)) {
      const unseen = members.filter((unit) => unit.label !== '' && unit.rows.every((row) => hidden.has(row)));
      for (const unit of unseen) {
        for (const row of unit.rows) strays.delete(row);
        shown.set(unit, unseen.length === members.length ? district : unit.label);
        const free = open(unit) && open({ label: district }) && places.get(unit)?.weight !== 'out';
        if (free) places.set(unit, verdict(inRows));
      }
    }
    for (const column of table.turned
      ? []
      : draft.allOf(...NAMING_ROLES, ...LIST_FIGURES, ...PLACE_FIGURES, 'alliance', 'subAlliance'))
      if (isHidden(table, 'column', column))
        tell(
          [
            {
              label: table.header[column]!,
              verdict: { weight: 'note', reason: (m) => m.hidden },
              place: table.at(-1, column),
            },
          ],
          proposal,
        );
    return {
      shown,
      strays: {
        rows: [...strays],
        verdict: strays.size > 0 ? verdict(inRows || inColumns) : { weight: 'note', reason: (m) => m.hidden },
      },
    };
  }
}

/** Whether the table's totals are those of exactly these parties. */
function coversParties({ totals }: Matrix, units: Unit[], series: Series[]): boolean {
  const given = units.filter(({ total }) => total);
  const all = sum(units.map((unit) => totalOver(unit, series)));
  if (given.length > 0)
    return given.every((unit) =>
      [0, unit.blank].some((more) => Math.abs(unit.total! - more - totalOver(unit, series)) < 1e-6),
    );
  // A total row that has one figure for each party says nothing about the parties.
  return (
    all > 0 &&
    totals.has(all) &&
    !series.some(({ index }) => sum(units.map(({ values }) => values[index])) === all)
  );
}

function coversPlaces({ totals }: Matrix, units: Unit[], series: Series[]): boolean {
  if (totals.size === 0) return false;
  const sums = series.map(({ index }) => sum(units.map(({ values }) => values[index]))).filter(Boolean);
  return (
    sums.length > 0 &&
    (totals.has(sum(sums)) || sums.filter((all) => totals.has(all)).length * 2 > sums.length)
  );
}

interface Judged {
  label: string;
  /** Its name in the election, if it would be a party. */
  party?: string;
  verdict: Verdict;
  place: Place;
}

function tell(lines: Judged[], proposal: Proposal): void {
  const once = [...groupBy(lines, ({ label }) => label).values()].map(([first]) => first!);
  for (const { label, verdict } of once)
    proposal.judge(label, verdict.weight, localize(reasonWords, verdict.reason));
  for (const group of groupBy(
    once,
    ({ verdict }) => `${verdict.weight} ${verdict.reason(reasonWords.en)}`,
  ).values()) {
    const { weight, reason } = group[0]!.verdict;
    const names = group.map(({ label }) => label);
    const say = (sentence: 'out' | 'note' | 'doubt' | 'harmless', labels: string[]) =>
      localize(judgeWords, (m, language) =>
        labels[0] === HIDDEN && sentence !== 'harmless'
          ? m.hiddenRows[sentence](HIDDEN)
          : m[sentence](labels, reason(reasonWords[language])),
      );
    if (weight !== 'doubt') {
      const { file, sheet } = group[0]!.place;
      proposal.notice(
        names[0] === HIDDEN ? group[0]!.place : { file, ...(sheet !== undefined && { sheet }) },
        say(weight, names),
      );
      continue;
    }
    for (const { label, party, place } of group) {
      const problem = { code: 'ambiguous-table', place, text: say('doubt', [label]) };
      if (party) proposal.count.findings.doubts.push({ party, problem, harmless: say('harmless', [label]) });
      else proposal.ask(place, problem.text);
    }
  }
}
