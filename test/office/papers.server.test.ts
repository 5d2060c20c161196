import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { formSections } from '../../src/office/workflow/form.js';
import { foreignLines, TRANSLATIONS } from '../support/words.js';
import { openOffice } from './support.js';

const ELECTION = {
  title: 'Valley',
  date: '2027-04-11',
  rules: 'plain',
  districts: [
    {
      name: 'North',
      seats: 2,
      votes: { A: 0, B: 0 },
      listNumbers: { A: '10', B: '2' },
      candidates: {
        A: [
          { name: 'Anna Šimić', votes: 0, birthYear: 1970, incumbent: true },
          { name: 'Li 李', votes: 0 },
        ],
        B: [{ name: 'Beat', votes: 0 }],
      },
    },
  ],
};
const CIRCLES = [{ name: 'Hill', district: 'North', number: '3506' }];
const CHECKS = { additionalVotes: true, unchangedBallots: true, secondEntry: false };
const BALLOTS = {
  eligibleVoters: 4000,
  ballotsReceived: 1512,
  blankBallots: 5,
  invalidBallots: 7,
  blankVotes: 30,
};
const PLAIN = [
  { party: 'A', votes: 2000, candidates: [1100, 850] },
  { party: 'B', votes: 970, candidates: [900] },
];
const DETAILED = {
  ...BALLOTS,
  changedBallots: 800,
  lists: [
    { ...PLAIN[0], additionalVotes: 50, unchangedBallots: 640 },
    { ...PLAIN[1], additionalVotes: 70, unchangedBallots: 60 },
  ],
};

async function hillOf(checks) {
  const night = await openOffice();
  const hill = `${await night.setUp({ election: ELECTION, circles: CIRCLES, checks })}/circles/hill`;
  const read = async (name, who = night.clerk) => {
    const { status, headers, bytes } = await who.send('GET', `${hill}/${name}`);
    expect([status, headers['content-type'], headers['cache-control']]).toEqual([
      200,
      'application/pdf',
      'no-store',
    ]);
    if (process.env.SCREENSHOTS)
      writeFileSync(join(process.env.SCREENSHOTS, name.replace(/\?.*/, '')), bytes);
    return (await extractText(new Uint8Array(bytes))).text.join(' ').replace(/\s+/g, ' ');
  };
  return { ...night, hill, read };
}

test("a circle's protocol has the statutory figures, its sums, and lines to sign", async () => {
  const { hill, submit, read } = await hillOf(CHECKS);
  await submit(hill, DETAILED);
  const text = await read('protocol.pdf');
  for (const part of [
    'Hill Valley · 11 April 2027 District: North, 2 seats · Municipality no. 3506 State: submitted. Entered by clerk.',
    'Eligible voters 4,000 Ballots received 1,512 Turnout 37.80 % Blank ballots 5 Invalid ballots 7 Valid ballots 1,500',
    'Unchanged ballots 700 Changed ballots 800',
    '2 B 970 10 A 2,000 All party votes 2,970 Empty votes 30 Party votes + empty votes 3,000 To check: valid ballots × 2 3,000',
    '10 A Unchanged ballots 640 1. Anna Šimić, 1970, incumbent 1,100 2. Li [U+674E] 850 Candidate votes 1,950 Additional votes 50 Party votes 2,000',
    'Place, date and time Chair: name and signature Secretary: name and signature Member: name and signature',
  ])
    expect(text).toContain(part);
  expect(text).not.toMatch(/draft/i);
  expect(await read('protocol.pdf?language=de')).toContain('Zusatzstimmen 70 Parteistimmen 970');
  for (const language of TRANSLATIONS)
    for (const paper of ['protocol.pdf', 'tally-sheet.pdf']) {
      const translated = await read(`${paper}?language=${language}`);
      expect(foreignLines(translated, language, 'Hill Valley North Anna Šimić Li Beat clerk')).toEqual([]);
    }
});

test('the protocol of a draft says so, names its errors, and makes no sum of half the figures', async () => {
  const { hill, clerk, read } = await hillOf();
  const lists = [PLAIN[0], { ...PLAIN[1], votes: null }];
  await clerk.must('PUT', `${hill}/draft`, { version: 1, figures: { ...BALLOTS, lists } });
  const text = await read('protocol.pdf');
  for (const part of [
    'DRAFT',
    '1 field is still empty',
    'All party votes –',
    'Additional votes, as the difference – Party votes –',
    'Additional votes, as the difference 50 Party votes 2,000',
  ])
    expect(text).toContain(part);
});

test.each([CHECKS, undefined])(
  'the tally sheet has the fields of the form, in its order, and no figure',
  async (checks) => {
    const { hill, clerk, submit, read } = await hillOf(checks);
    const { ballot, figures } = await submit(hill, checks ? DETAILED : { ...BALLOTS, lists: PLAIN });
    const form = formSections(ballot, figures, 'en').flatMap(({ title, rows }) => [
      title,
      ...rows.map(({ name }) => name),
    ]);
    const text = await read('tally-sheet.pdf', clerk);
    expect(text).toContain(form.join(' ').replace('李', '[U+674E]'));
    expect(text).not.toMatch(/1,?512/);
  },
);

test('the protocol is kept from whoever may still type the second entry', async () => {
  const { hill, submit, hire, read, reviewer } = await hillOf({ ...CHECKS, secondEntry: true });
  const second = await hire('second', ['clerk'], [{ election: 'valley', circle: 'hill' }]);
  await submit(hill, DETAILED);
  expect((await second.send('GET', `${hill}/protocol.pdf`)).status).toBe(403);
  expect(await read('tally-sheet.pdf', second)).toContain('Eligible voters Ballots received');
  expect(await read('protocol.pdf', reviewer)).toContain('1,512');
  expect((await reviewer.send('GET', 'elections/valley/circles/none/protocol.pdf')).status).toBe(404);
});
