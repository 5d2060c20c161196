import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { electionOf } from '../../src/calculator/model/draft.js';
import { changeRules, changeSystem, typeInto } from '../../src/calculator/model/edits.js';
import { EXAMPLES } from '../../src/calculator/model/examples.js';
import { readFigure, readPercent } from '../../src/calculator/model/figure.js';
import { isWholeTable, splitBlock } from '../../src/calculator/model/pasted.js';
import { loadWorkspace } from '../../src/calculator/model/storage.js';
import { advance, markOf } from '../../src/calculator/model/workspace.js';
import { handPage } from '../../src/calculator/work/by-hand.js';
import { calculate } from '../../src/calculator/work/calculate.js';
import { writeFile } from '../../src/calculator/work/download.js';
import { openElection } from '../../src/calculator/work/intake.js';
import { outcomeOf } from '../../src/calculator/work/outcome.js';
import { Queue } from '../../src/calculator/work/queue.js';
import { inLanguage, remove } from '../../src/election/nominations/edits.js';
import { OUTPUT_FORMATS, readElection } from '../../src/formats/index.js';
import { LANGUAGES } from '../../src/language/language.js';
import { allocate } from '../../src/law/allocate.js';
import { CASES, fixture } from '../support/fixtures.js';

const NAMES = { newDistrict: (number) => `D${number}`, newParty: (number) => `P${number}` };
/** As after any edit: the election is built from the grid, not taken from the document. */
const edited = (election) => ({ ...openElection(election), document: undefined });
const removeParty = (draft, key) => remove(draft, 'parties', key);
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

test('the examples have names of their own in French and Italian, and a title in English', () => {
  const shown = (name, language) => inLanguage(openElection(EXAMPLES[name]), language);
  for (const name of Object.keys(EXAMPLES))
    expect(new Set(LANGUAGES.map((language) => shown(name, language).title.name)).size, name).toBe(4);
  const { title, districts, parties } = shown('zurich-2023', 'fr');
  expect([title, districts[0], districts[11], parties[5]].map(({ name }) => name)).toEqual([
    'Élection du Grand Conseil, Zurich 2023',
    'Ville de Zurich, Arrondissement 1+2',
    'District d’Uster',
    'Le Centre',
  ]);
});

describe('what is compared, marked and stored', () => {
  const { rules: _, ...ruleless } = fixture('elections/zurich-2023');
  const opened = (election, example) => {
    const draft = openElection(election);
    return { present: { baseline: draft, draft, example }, past: [], future: [] };
  };
  const after = (history, ...steps) =>
    steps.reduce(
      (now, step) => advance(now, typeof step === 'string' ? { type: step } : { type: 'edit', change: step }),
      history,
    ).present;
  const choose = (rules) => (draft) => ({ ...draft, rules });
  const quorum = (shares) => (draft) => changeRules(draft, { quorum: shares });
  const vote = (draft) => type(draft, 0, 2, String(draft.districts[0].lists[0].votes + 1));
  afterEach(() => vi.unstubAllGlobals());

  test('the first rules belong to the baseline, whenever and however they are chosen', () => {
    const history = opened(ruleless);
    for (const steps of [
      [choose('zurich'), vote],
      [vote, choose('zurich')],
      [quorum({ district: 5 }), quorum({ district: 5, total: 2 }), vote],
    ]) {
      const { baseline, draft } = after(history, ...steps);
      expect(calculate(baseline).result.partySeats).toEqual(calculate(draft).result.partySeats);
      expect(after(history, ...steps, 'reset').draft.rules).toEqual(draft.rules);
    }
    expect(after(history, choose('zurich'), choose('plain')).baseline.rules).toBe('zurich');
    expect(after(history, choose('zurich'), 'undo').baseline.rules).toBeUndefined();
  });

  test('only a document as it was opened goes unmarked, and on a site only the published one', () => {
    const file = opened(fixture('elections/zurich-2023'));
    const marks = (workspace) => [markOf(workspace, false), markOf(workspace, true)];
    expect(marks(after(file))).toEqual([undefined, 'unofficial']);
    expect(marks(after(opened(ruleless, 'published')))).toEqual([undefined, undefined]);
    expect(marks(after(file, vote))).toEqual(['changed', 'changed']);
    expect(marks(after(file, vote, 'keep'))).toEqual(['unofficial', 'unofficial']);
    expect(marks(after(opened(ruleless), choose('aargau')))).toEqual(['unofficial', 'unofficial']);
  });

  test.each([
    'result.json',
    'result.csv',
    'result.xlsx',
    ...OUTPUT_FORMATS.map((each) => `election.${each}`),
  ])('%s has the mark, and opens again', async (name) => {
    const draft = vote(edited(EXAMPLES['zug-2018']));
    const { bytes } = await writeFile({ draft, mark: 'changed', name, language: 'en' });
    const parts = name.endsWith('xlsx') ? Object.values(unzipSync(bytes)) : [bytes];
    expect(parts.map((part) => Buffer.from(part)).join()).toContain('(changed in the calculator)');
    const { election } = await readElection([{ name, bytes }], { rules: 'zug' });
    expect(allocate(election).seats).toEqual(calculate(draft).result.seats);
    expect(election.districts[0].votes.Alternative).toBe(draft.districts[0].lists[0].votes);
  });

  test.each(Object.entries(JSON.parse(readFileSync('test/fixtures/calculator/format-1.json', 'utf8'))))(
    'the draft "%s" that an earlier release left in a browser opens whole',
    (_, { stored, elections }) => {
      vi.stubGlobal('localStorage', { getItem: () => JSON.stringify(stored) });
      const { baseline, draft } = loadWorkspace();
      expect([baseline, draft].map((each) => calculate(each).result?.election ?? electionOf(each))).toEqual(
        elections,
      );
      expect(draft.districts.map(({ key }) => key)).toEqual(stored.draft.districts.map(({ key }) => key));
    },
  );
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
