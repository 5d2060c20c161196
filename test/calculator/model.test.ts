import { afterEach, describe, expect, test, vi } from 'vitest';
import { changeSystem, removeParty, typeInto } from '../../src/calculator/model/edits.js';
import { readFigure, readPercent } from '../../src/calculator/model/figure.js';
import { isWholeTable, splitBlock } from '../../src/calculator/model/pasted.js';
import { handPage } from '../../src/calculator/work/by-hand.js';
import { calculate } from '../../src/calculator/work/calculate.js';
import { openElection } from '../../src/calculator/work/intake.js';
import { outcomeOf } from '../../src/calculator/work/outcome.js';
import { Queue } from '../../src/calculator/work/queue.js';
import { allocate } from '../../src/law/allocate.js';
import { CASES, fixture } from '../support/fixtures.js';

const NAMES = { newDistrict: (number) => `D${number}`, newParty: (number) => `P${number}` };
/** As after any edit: the election is built from the grid, not taken from the document. */
const edited = (election) => ({ ...openElection(election), document: undefined });
const type = (draft, row, column, text) => typeInto(draft, { row, column }, [[text]], NAMES);

test.each(CASES)('%s gives the same result from the grid as from its file', (name) => {
  const draft = edited(fixture(name));
  const { election: _, ...expected } = allocate(fixture(name), { divisors: 'shortest' });
  expect(calculate(draft).result).toMatchObject(expected);
  expect(outcomeOf(draft).status).toBe(expected.status);
  if (expected.status !== 'complete') return;
  const { table } = handPage({ draft, language: 'de', index: 1e6, part: { rows: 0, columns: 0 } });
  for (const { name: district, cells } of table.rows) {
    expect(cells.map((cell) => cell?.seats ?? 0)).toEqual(
      table.columns.map((party) => expected.seats[district][party.name] ?? 0),
    );
  }
});

test.each([
  ['12’100', 12_100],
  [' 12 100 ', 12_100],
  ['12,100', 12_100],
  ['0', 0],
  ['–', ''],
  ['12,10', '12,10'],
  ['-5', '-5'],
  ['1e3', '1e3'],
  ['9007199254740993', '9007199254740993'],
])('typing %j gives %j', (typed, figure) => expect(readFigure(typed)).toBe(figure));

test('a comma in a percentage is its decimal mark', () => {
  expect(['3,125', '5 %', '', 'five'].map(readPercent)).toEqual([3.125, 5, '', 'five']);
});

test.each([
  ['District\tSeats\tA\nNorth\t4\t100', 0, 0, true],
  ['District;Seats;A\nNorth;4;100', 0, 2, true],
  ['North\t4\t100\nSouth\t5\t200', 0, 0, false],
  ['Zürich, Kreis 1\nZürich, Kreis 2', 0, 0, false],
  ['A\tB\n100\t200', -1, 2, false],
  ['100\t2O0\n300\t400', 0, 2, false],
])('pasting %j at %i, %i replaces the election: %s', (text, row, column, whole) => {
  expect(isWholeTable(splitBlock(text), { row, column })).toBe(whole);
});

test('a renamed party keeps its candidates, and a lot from the file outlives edits elsewhere', () => {
  const candidates = {
    A: ['Name1', 'Name2'].map((name) => ({ name, votes: 50 })),
    B: [{ name: 'Name3', votes: 60 }],
  };
  const draft = edited({
    districts: [{ name: 'North', seats: 2, votes: { A: 100, B: 120 }, candidates }],
    lots: [{ step: 'candidates', winners: [{ district: 'North', party: 'A', candidate: 'Name2' }] }],
  });
  expect(calculate(type(type(draft, -1, 3, 'C'), 0, 3, '130')).result.elected.North).toEqual({
    A: [candidates.A[1]],
    C: candidates.B,
  });
  expect(calculate(type(draft, 0, 2, '')).result.elected.North).toEqual({ B: candidates.B });
});

test('a list that is gone leaves its alliance', () => {
  const votes = { A: 100, B: 210, C: 320, D: 430 };
  const draft = edited({
    rules: 'hagenbach-bischoff',
    districts: [{ name: 'North', seats: 3, votes, alliances: [['A', ['B', 'C']]] }],
  });
  const alliances = (changed) => calculate(changed).result.election.districts[0].alliances;
  expect(alliances(removeParty(draft, 2))).toEqual([['A', 'B']]);
  expect(alliances(removeParty(draft, 0))).toEqual([['B', 'C']]);
  expect(alliances(type(removeParty(draft, 2), 0, 2, ''))).toBeUndefined();
});

test('a change of system leaves no rule that it refuses', () => {
  expect(
    calculate(changeSystem(edited(fixture('elections/zug-2018')), 'hagenbach-bischoff')).result.status,
  ).toBe('complete');
});

test('the library’s own refusals are placed at their fields', () => {
  const draft = edited(fixture('elections/worked-example'));
  const fields = (changed) => calculate(changed).problems.map(({ field }) => field);
  expect(fields(type(draft, 1, 0, 'District 1'))).toEqual([`district-${draft.districts[1].key}`]);
  expect(fields(type(draft, 2, 1, '1'))).toEqual([`basis-${draft.districts[2].key}`]);
  expect(fields({ ...draft, size: 100_001 })).toEqual(['size']);
});

describe('the queue', () => {
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });

  test('skips what is called off, and replaces a worker that is stuck in it', async () => {
    const workers = [];
    vi.useFakeTimers();
    vi.stubGlobal(
      'Worker',
      class {
        inputs = [];
        terminate = vi.fn();
        constructor() {
          workers.push(this);
        }
        postMessage({ input }) {
          this.inputs.push(input);
        }
      },
    );
    const queue = new Queue('');
    const stale = vi.fn();
    for (const input of ['slow', 'skipped']) {
      const call = new AbortController();
      queue.run('outcome', input, call.signal).then(stale, stale);
      call.abort();
    }
    const wanted = queue.run('outcome', 'wanted');
    vi.runAllTimers();
    expect(workers.map(({ inputs }) => inputs)).toEqual([['slow'], ['wanted']]);
    expect(workers[0].terminate).toHaveBeenCalled();
    workers[1].onmessage({ data: { output: 'seats' } });
    expect(await wanted).toBe('seats');
    expect(stale).not.toHaveBeenCalled();
  });
});
