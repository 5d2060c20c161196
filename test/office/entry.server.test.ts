import { describe, expect, test } from 'vitest';
import { readCount } from '../../src/office/app/typed.js';
import { findErrors } from '../../src/office/workflow/figures.js';
import { figuresFor, file, openOffice, VOTES } from './support.js';

const people = (...names) => names.map((name) => ({ name, votes: 0 }));
const VILLAGE = {
  title: 'Village',
  districts: [
    {
      name: 'Dorf',
      seats: 2,
      votes: { SP: 0, Grüne: 0 },
      candidates: { SP: people('Ann', 'Ben'), Grüne: people('Cy', 'Cy') },
    },
  ],
};
const GOOD = figuresFor({ SP: [60, 35, 25], Grüne: [40, 20, 10] });
const DORF = 'elections/village/circles/dorf';

async function village() {
  const night = await openOffice();
  await night.setUp({ election: VILLAGE });
  return night;
}

describe('errors', () => {
  test.each([
    ['votes-do-not-add-up', { blankVotes: 1 }, '101, but 50 valid ballots × 2 make 100: 1 too many'],
    ['votes-do-not-add-up', { ballotsReceived: 51 }, '2 too few'],
    ['ballots-exceed-voters', { eligibleVoters: 49 }, '50 ballots are more than the 49'],
    ['void-exceed-ballots', { invalidBallots: 51 }, 'more than the 50 ballots'],
    ['missing', { blankBallots: null }, '1 field is still empty'],
    ['candidates-exceed-list', figuresFor({ SP: [60, 35, 26], Grüne: [40, 20, 10] }), '"SP" have 61 votes'],
  ])('%s blocks a submission, but not a draft', async (code, change, words) => {
    const { clerk } = await village();
    const figures = { ...GOOD, ...change };
    const draft = await clerk.must('PUT', `${DORF}/draft`, { version: 1, figures });
    expect(draft.figures).toEqual(figures);
    const { status, body } = await clerk.send('POST', `${DORF}/submit`, { version: 2 });
    expect([status, body.code, body.problems]).toMatchObject([422, 'figures-wrong', [{ code }]]);
    expect(body.problems[0].text.en).toContain(words);
    expect((await clerk.get(DORF)).state).toBe('open');
  });

  /** Two seats, 50 valid ballots. A list is its party votes, its candidates' votes, additional votes, unchanged ballots. */
  const detailed = (sp, greens = [40, 20, 10, 10, 5], more = {}) => ({
    ...GOOD,
    changedBallots: 25,
    lists: Object.entries({ SP: sp, Grüne: greens }).map(
      ([party, [votes, first, second, additionalVotes, unchangedBallots]]) => ({
        party,
        votes,
        candidates: [first, second],
        additionalVotes,
        unchangedBallots,
      }),
    ),
    ...more,
  });

  test.each([
    [
      'list-does-not-add-up',
      'lists.0.votes',
      detailed([60, 35, 24, 0, 20]),
      '"SP" add up to 59, but its party votes are 60: 1 too few',
    ],
    ['list-does-not-add-up', 'lists.0.votes', detailed([60, 53, 25, 0, 20]), '18 too many'],
    ['missing', 'lists.0.additionalVotes', detailed([60, 35, 25, null, 20]), '1 field is still empty'],
    ['too-few-names', 'blankVotes', detailed([60, 10, 9, 41, 20]), 'add up to 51'],
    [
      'unchanged-exceed-list',
      'lists.0.unchangedBallots',
      detailed([60, 35, 25, 0, 31], undefined, { changedBallots: 14 }),
      '31 unchanged ballots × 2',
    ],
    [
      'ballots-do-not-add-up',
      'changedBallots',
      detailed([60, 35, 25, 0, 19]),
      '49, but 50 are valid: 1 too few',
    ],
  ])('%s points at %s', async (code, field, figures, words) => {
    const { clerk } = await village();
    const { body } = await clerk.send('POST', `${DORF}/submit`, { version: 1, figures });
    expect(body.problems).toMatchObject([{ code, field, text: { en: expect.stringContaining(words) } }]);
  });

  test('figures on the very bounds pass, and so do any without additional votes that passed before', async () => {
    const { clerk } = await village();
    const bounds = detailed([60, 10, 10, 40, 30], undefined, { changedBallots: 15 });
    const nameless = figuresFor({ SP: [60, 0, 0], Grüne: [40, 0, 0] });
    for (const figures of [bounds, nameless]) {
      expect((await clerk.act(DORF, 'submit', { figures })).figures).toEqual(figures);
      await clerk.act(DORF, 'withdraw');
    }
  });

  test('the sum is exact past 2^53', () => {
    const lists = Array.from({ length: 11 }, (_, index) => ({
      party: `P${index}`,
      votes: 1e15,
      candidates: [],
    }));
    const figures = {
      eligibleVoters: 1e15,
      ballotsReceived: 1e15,
      blankBallots: 0,
      invalidBallots: 0,
      lists,
    };
    const ballot = { votesPerBallot: 11, lists };
    expect(findErrors({ ...figures, blankVotes: 0 }, ballot)).toEqual([]);
    expect(findErrors({ ...figures, blankVotes: 1 }, ballot)).toMatchObject([
      { code: 'votes-do-not-add-up' },
    ]);
  });

  test('what is no count, or no list of the ballot, is refused and never converted', async () => {
    const { clerk } = await village();
    const save = async (change) =>
      (await clerk.send('PUT', `${DORF}/draft`, { version: 1, figures: { ...GOOD, ...change } })).body;
    for (const blankVotes of ['0', -1, 0.5, 1e16, false, []])
      expect((await save({ blankVotes })).message).toContain('body/figures/blankVotes');
    expect((await save({ blankVote: 0 })).message).toContain('blankVote');
    const [sp, greens] = GOOD.lists;
    for (const lists of [
      [sp],
      [sp, sp, greens],
      [sp, greens, { ...sp, party: 'X' }],
      [sp, { ...greens, candidates: [1] }],
    ])
      expect((await save({ lists })).code).toBe('bad-input');
    expect((await save({ lists: [greens, sp] })).figures).toEqual(GOOD);
  });

  test('typed counts', () => {
    expect(['1234', " 1'234 ", '1’234', '1 234', '1,234', '1.234'].map(readCount)).toEqual(
      Array(6).fill(1234),
    );
    expect(["12'34", '1.5', '-3', '12o', '1'.repeat(17)].map(readCount)).toEqual(Array(5).fill(undefined));
    expect(readCount(' ')).toBe(null);
  });
});

test('each warning needs a written acknowledgement, which the reviewer sees', async () => {
  const night = await openOffice();
  const path = await night.setUp();
  await night.count(path, { hill: VOTES.complete.hill, lake: VOTES.complete.lake });
  const town = `${path}/circles/town`;
  const figures = { ...figuresFor({ A: 100, B: 820, C: 80 }), eligibleVoters: 510 };
  const submit = (acknowledgement) =>
    night.clerk.send('POST', `${town}/submit`, { version: 1, figures, acknowledgement });

  const { body } = await submit();
  expect(body.code).toBe('warnings-unacknowledged');
  expect(body.problems.map(({ code }) => code)).toEqual([
    'unusual-turnout',
    'unusual-share',
    'unusual-share',
  ]);
  expect(body.problems[0].text.en).toBe(
    'The turnout is 98.0\u00a0%; the other circles have about 50.0\u00a0%.',
  );
  const warnings = body.problems.map(({ id }) => id);
  expect((await submit({ warnings: warnings.slice(1), note: 'Recounted' })).status).toBe(422);
  expect((await submit({ warnings, note: '  ' })).status).toBe(400);
  expect((await submit({ warnings, note: 'Recounted' })).status).toBe(200);
  expect((await night.reviewer.get(town)).acknowledgement).toEqual({
    note: 'Recounted',
    // Stored in English, German and the election's languages.
    warnings: body.problems.map(({ text: { en, de }, ...warning }) => ({ ...warning, text: { en, de } })),
  });
});

describe('versions', () => {
  test('of two simultaneous edits one wins, and the other is told so', async () => {
    const { clerk } = await village();
    const answers = await Promise.all(
      [1, 2].map((blankVotes) =>
        clerk.send('PUT', `${DORF}/draft`, { version: 1, figures: { ...GOOD, blankVotes } }),
      ),
    );
    expect(answers.map(({ status }) => status)).toEqual([200, 409]);
    expect(answers[1].body.message).toContain(
      'changed by "clerk" in the meantime: you saw version 1, and it is now version 2',
    );
    expect((await clerk.get(DORF)).figures.blankVotes).toBe(1);
  });

  test('an approval is of the figures seen, also for a district', async () => {
    const night = await village();
    const { clerk, reviewer } = night;
    const other = figuresFor({ SP: [70, 35, 25], Grüne: [30, 20, 10] });
    const seen = await night.submit(DORF, GOOD);
    await clerk.act(DORF, 'withdraw');
    await night.submit(DORF, other);
    expect((await reviewer.send('POST', `${DORF}/approve`, { version: seen.version })).body.code).toBe(
      'stale',
    );

    await reviewer.act(DORF, 'approve');
    const district = 'elections/village/districts/dorf';
    const { version, sum } = await reviewer.get(district);
    expect(sum).toEqual(other);
    await reviewer.act(DORF, 'reopen', { reason: 'Swapped' });
    await night.submit(DORF, GOOD);
    await reviewer.act(DORF, 'approve');
    expect((await reviewer.send('POST', `${district}/approve`, { version })).body.code).toBe('stale');
  });

  test('a request that arrives again after a later change is a conflict', async () => {
    const night = await village();
    const { version } = await night.submit(DORF, GOOD);
    const approve = () => night.reviewer.send('POST', `${DORF}/approve`, { version });
    expect([(await approve()).status, (await approve()).status]).toEqual([200, 200]);
    await night.commissioner.act(DORF, 'reopen', { reason: 'A box was found' });
    expect((await approve()).status).toBe(409);
  });

  test('whoever saved as much as a draft may not approve', async () => {
    const night = await village();
    const both = await night.hire('both', ['clerk', 'reviewer'], [{ election: 'village', circle: 'dorf' }]);
    await both.must('PUT', `${DORF}/draft`, { version: 1, figures: GOOD });
    const { version } = await night.clerk.act(DORF, 'submit');
    expect((await both.send('POST', `${DORF}/approve`, { version })).body.code).toBe('own-entry');
  });
});

describe('uploads', () => {
  const BALLOTS =
    'Liste;Stimmen\nStimmberechtigte;100\nEingegangene Wahlzettel;50\nLeere Wahlzettel;0\nUngültige Wahlzettel;0\nLeere Stimmen;0\n';
  const NAMES = 'Liste;Name;Stimmen\nSP;Ben;25\nSP;ann;35\nGrüne;Cy;20\nGrüne;Cy;10\n';
  const read = async (clerk, ...texts) =>
    (
      await clerk.send('POST', `${DORF}/read-file`, {
        files: texts.map((text, index) => file(`${index}.csv`, text)),
      })
    ).body;

  test('fill the form by name, however the file was saved, and save nothing', async () => {
    const { clerk } = await village();
    const table = `${BALLOTS}Grüne;40\nSP;60\n`;
    for (const saved of [
      table,
      `\ufeff${table.replaceAll('\n', '\r\n')}`,
      Buffer.from(table, 'latin1'),
      table.normalize('NFD'),
    ])
      expect((await read(clerk, saved, NAMES)).figures).toEqual(GOOD);
    expect((await clerk.get(DORF)).version).toBe(1);
  });

  test('give additional votes where the form asks for them', async () => {
    const night = await openOffice();
    await night.setUp({
      election: VILLAGE,
      checks: { additionalVotes: true, unchangedBallots: false, secondEntry: false },
    });
    const table = 'List,Votes,Additional votes\nEmpty votes,0,\nSP,60,0\nGrüne,40,10\n';
    const { figures } = await read(night.clerk, table, NAMES);
    expect([figures.blankVotes, figures.lists.map(({ additionalVotes }) => additionalVotes)]).toEqual([
      0,
      [0, 10],
    ]);
    expect((await read((await village()).clerk, table, NAMES)).figures.lists).toEqual(GOOD.lists);
  });

  test('leave empty what the file lacks', async () => {
    const { figures, notices } = await read((await village()).clerk, 'Liste;Stimmen\nSP;60\nEVP;0\n');
    expect([figures.blankVotes, ...figures.lists.map(({ votes }) => votes)]).toEqual([null, 60, null]);
    expect(notices.at(-1).en).toContain('leaves empty: 10');
  });

  test("warn where a district's figures could pass for those of its namesake circle", async () => {
    const night = await openOffice();
    await night.setUp({
      election: VILLAGE,
      circles: ['Dorf', 'Weiler'].map((name) => ({ name, district: 'Dorf' })),
    });
    const { notices } = await read(night.clerk, 'Wahlkreis;SP;Grüne\nDorf;60;40\n');
    expect(notices[0].en).toContain('whole district "Dorf"');
  });

  test('are refused where they do not fit', async () => {
    const { clerk } = await village();
    const lists = 'Liste;Stimmen\nSP;60\nGrüne;40\n';
    expect((await read(clerk, `${lists}EVP;3\n`)).message).toContain('No list "EVP"');
    expect((await read(clerk, lists, 'Liste;Name;Stimmen\nSP;Bea;25\n')).message).toContain(
      '"Bea" matches no single',
    );
    expect((await read(clerk, lists, 'Liste;Name;Stimmen\nGrüne;Cy;25\n')).message).toContain(
      '"Cy" matches no single',
    );
    expect((await read(clerk, 'Gemeinde;SP;Grüne\nStadt;60;40\n')).message).toContain(
      'no results for "Dorf", only for "Stadt"',
    );
    expect((await read(clerk, "Liste;Stimmen\nSP;12'34\nGrüne;40\n")).problems[0].text.en).toMatch(
      /^0\.csv, row 2/,
    );
    expect((await read(clerk, Buffer.alloc(9 * 2 ** 20))).code).toBe('too-large');
  });
});
