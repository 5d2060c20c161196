// The least-squares model of step 3 in the LP format, which HiGHS, GLPK, CBC, SCIP, CPLEX and Gurobi read.

import { buildNetwork } from '../../apportion/network.js';
import { checkElection } from '../../election/check.js';
import { InputError } from '../../election/input-error.js';
import { isProportional, splitResult } from '../../election/parts.js';
import type { Election } from '../../election/types.js';
import { toNumber } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import { say } from '../../language/language.js';
import { modelFileWords } from '../../language/words.js';
import { allocateChecked } from '../../law/allocate.js';
import { baselineOf } from '../compare/baseline.js';
import { listModel } from '../least-squares.js';

/** Past this many constraints, the text would be longer than a string can be on some machines. */
const MOST_CONSTRAINTS = 2_000_000;

const HEAD = [
  'Least squares for step 3 (seats to lists). For comparison only: this is not the legal allocation.',
  'x_D_P is the seats of party P in district D, and s_D_P is (x_D_P - ideal seats)^2.',
  'To keep the model linear, s_D_P lies above the chord between each two whole numbers of seats.',
];

/** The text of an .lp file. Undefined where the law leaves the lists' seats open. */
export function leastSquaresModel(election: Election): string | undefined {
  const checked = checkElection(election);
  const result = allocateChecked(checked);
  if (!result.seats) return undefined;

  const [districtNumbers, partyNumbers] = [checked.districts, checked.parties].map(
    (names) => new Map(names.map((name, at) => [name, at + 1])),
  );
  const parts = splitResult(checked, result).filter(({ part }) => isProportional(part.procedure));
  const models = parts.map(({ election: part, result: legal }, number) => {
    const law = baselineOf(part, legal)!;
    const { problem, ideals } = listModel(part, law);
    // The lists of parties without a seat stay in, because they count in the objective.
    const { rows, row, column, cellsOf } = buildNetwork({
      ...problem,
      columnTotals: law.partySeats.map(() => 1),
    });
    const totals = [...law.districtSeats, ...law.partySeats];
    const numbers = [
      ...part.districts.map((name) => districtNumbers!.get(name)),
      ...part.parties.map((name) => partyNumbers!.get(name)),
    ];
    const lists = row.map((district, cell) => ({
      name: `${numbers[district]}_${numbers[column[cell]!]}`,
      ideal: toNumber(ideals[district]![column[cell]! - rows]!),
      chords: Math.max(1, Math.min(totals[district]!, totals[column[cell]!]!)),
    }));
    const sums = cellsOf.flatMap((cells, node) => {
      if (cells.length === 0) return [];
      const region = parts.length > 1 ? `_region_${number + 1}` : '';
      const label = node < rows ? `district_${numbers[node]}` : `party_${numbers[node]}${region}`;
      return ` ${label}: ${wrapped(
        cells.map((cell) => `x_${lists[cell]!.name}`),
        '+ ',
      )} = ${totals[node]}`;
    });
    return { lists, sums };
  });
  const [lists, sums] = [models.flatMap((model) => model.lists), models.flatMap((model) => model.sums)];
  if (sumOf(lists, ({ chords }) => chords) > MOST_CONSTRAINTS) {
    const text = say(modelFileWords).tooLarge(MOST_CONSTRAINTS);
    throw new InputError({ code: 'limit-exceeded', place: {}, text });
  }

  const chords = lists.flatMap(({ name, ideal, chords: count }) =>
    Array.from({ length: count }, (_, seats) => {
      const slope = 2 * seats + 1 - 2 * ideal;
      const term = `${slope > 0 ? '-' : '+'} ${Math.abs(slope)} x_${name}`;
      return ` chord_${name}_${seats}: s_${name} ${term} >= ${ideal * ideal - seats * (seats + 1)}`;
    }),
  );
  const legend = [
    ...checked.districts.map((name, at) => `district ${at + 1}: ${ascii(name)}`),
    ...checked.parties.map((name, at) => `party ${at + 1}: ${ascii(name)}`),
  ];
  return [
    ...[...HEAD, ...legend].map((line) => `\\ ${line}`),
    'Minimize',
    ` squares: ${wrapped(
      lists.map(({ name }) => `s_${name}`),
      '+ ',
    )}`,
    'Subject To',
    ...sums,
    ...chords,
    'General',
    ` ${wrapped(
      lists.map(({ name }) => `x_${name}`),
      '',
    )}`,
    'End\n',
  ].join('\n');
}

/** Some solvers take no long lines. */
function wrapped(terms: readonly string[], sign: string): string {
  return terms
    .map((term, at) => (at === 0 ? term : `${at % 8 === 0 ? '\n   ' : ' '}${sign}${term}`))
    .join('');
}

/** A name as a JSON string in ASCII, so that none can end its comment. */
function ascii(name: string): string {
  const escaped = JSON.stringify(name).replace(
    /[^ -~]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return escaped.length > 200 ? `${escaped.slice(0, 197)}...` : escaped;
}
