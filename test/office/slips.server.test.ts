// Two real elections go in with their additional votes. Then a thousand slips are made in their protocols.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { submit } from '../../src/office/workflow/count.js';
import { fieldsOf, mapFigures } from '../../src/office/workflow/figures.js';
import { Records } from '../../src/office/workflow/records.js';
import { submitSecond } from '../../src/office/workflow/second-entry.js';
import { Turn } from '../../src/office/workflow/turn.js';
import { HAS_THIRD_PARTY, thirdPartyPath } from '../support/fixtures.js';
import { seeded } from '../support/random.js';
import { file, openOffice } from './support.js';

const sum = (row, ...columns) => columns.reduce((all, column) => all + Number(row[column]), 0);

/** Each reads the source's own columns, not through our readers: a circle's protocol, and the elected. */
const ELECTIONS = [
  {
    source: 'onegov/grisons-2022.csv',
    rules: 'grisons',
    elected: (rows) =>
      rows
        .filter((row) => row.candidate_elected === 'True')
        .map((row) => `${row.election_title_de_CH} ${row.candidate_id}`),
    protocol(rows, { number, ballot }) {
      const own = rows.filter((row) => row.entity_id === number);
      const lists = ballot.lists.map(({ party, candidates: people }) => {
        const votes = sum(
          own.find((row) => row.list_name === party),
          'list_votes',
        );
        const candidates = people.map(({ id }) =>
          sum(
            own.find((row) => row.candidate_id === id),
            'candidate_votes',
          ),
        );
        // OneGov has no column for them: they are what the list has beyond its candidates.
        return {
          party,
          votes,
          candidates,
          additionalVotes: candidates.reduce((rest, each) => rest - each, votes),
        };
      });
      return {
        eligibleVoters: sum(own[0], 'entity_eligible_voters'),
        ballotsReceived: sum(own[0], 'entity_received_ballots'),
        blankBallots: sum(own[0], 'entity_blank_ballots'),
        invalidBallots: sum(own[0], 'entity_invalid_ballots'),
        blankVotes: sum(own[0], 'entity_blank_votes'),
        lists,
      };
    },
  },
  {
    source: 'sesam/basel-2024.csv',
    rules: { system: 'separate' },
    unchangedBallots: true,
    elected: (rows) =>
      rows
        .filter((row) => /^gewählt/i.test(row.Gewählt))
        .map((row) => `${row.Wahlkreisbezeichnung} ${row['Kandidaten-Nr']}`),
    protocol(rows, { districtName, ballot }) {
      const own = rows.filter((row) => row.Wahlkreisbezeichnung === districtName);
      const lists = ballot.lists.map(({ party, number, candidates }) => {
        const list = own.find((row) => row['Listen-Nr'] === number);
        const both = (kind) => sum(list, `${kind} unveränderte Wahlzettel`, `${kind} veränderte Wahlzettel`);
        return {
          party,
          votes: both('Kandidatenstimmen') + both('Zusatzstimmen'),
          candidates: candidates.map(({ id }) =>
            sum(
              own.find((row) => row['Kandidaten-Nr'] === id),
              'Stimmen Total aus Wahlzettel',
            ),
          ),
          additionalVotes: both('Zusatzstimmen'),
          unchangedBallots: sum(list, 'Unveränderte Wahlzettel Liste'),
        };
      });
      return {
        eligibleVoters: sum(own[0], 'Stimmberechtigte'),
        ballotsReceived: sum(own[0], 'Wahlzettel'),
        blankBallots: sum(own[0], 'Leere Wahlzettel'),
        invalidBallots: sum(own[0], 'Ungültige Wahlzettel'),
        changedBallots: sum(
          own[0],
          'Veränderte Wahlzettel mit Bezeichnung',
          'Veränderte Wahlzettel ohne Bezeichnung',
        ),
        blankVotes: sum(own[0], 'Leere Stimmen'),
        lists,
      };
    },
  },
];

const DIGIT_SLIPS = {
  wrong: (digits, at, random) => digits.with(at, Math.floor(random() * 10)),
  dropped: (digits, at) => digits.toSpliced(at, 1),
  doubled: (digits, at) => digits.toSpliced(at, 0, digits[at]),
  swapped: (digits, at) => digits.toSpliced(at, 2, ...digits.slice(at, at + 2).reverse()),
};

/** The fields that a slip of this kind changes, with what is typed into them. None if it happens to change nothing. */
function slipIn(figures, kind, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const fields = new Map(fieldsOf(figures));
  const [field, value] = pick([...fields]);
  if (kind === 'neighbours') {
    const next = field.replace(/(?<=candidates\.)\d+/, (place) => Number(place) + 1);
    return (fields.get(next) ?? value) === value
      ? []
      : [
          [field, fields.get(next)],
          [next, value],
        ];
  }
  const digits = [...String(value)];
  const typed = DIGIT_SLIPS[kind](digits, pick([...digits.keys()]), random).join('');
  const slipped = typed === '' ? null : Number(typed);
  return slipped === value ? [] : [[field, slipped]];
}

/** What stops the slip, as the workflow decides it on a copy of the records. Warnings are waved through. */
function stoppedBy(opened, at, first, second) {
  const records = new Records();
  for (const [key, value] of opened) records.set(key, value);
  const act = (by, action, step, request) => {
    const turn = new Turn(records, action, { by, at: '2024-10-20T18:00:00Z' });
    step(turn, { ...at, ...request });
    for (const { key, after } of turn.changes) records.set(key, after);
  };
  try {
    const warnings = { includes: () => true };
    act('clerk', 'submit', submit, {
      version: 1,
      figures: first,
      acknowledgement: { warnings, note: 'Seen' },
    });
    act('second', 'submit-second', submitSecond, { version: 2, figures: second });
  } catch (error) {
    expect(error.code).toBe('figures-wrong');
    return 'sums';
  }
  return records.get('circle', at.election, at.circle).comparison.differences.map(({ field }) => field);
}

test.skipIf(!HAS_THIRD_PARTY).for(ELECTIONS)(
  '$source gives its elected, and none of 500 slips gets through (needs ../shared/third-party)',
  { timeout: 300_000 },
  async ({ source, rules, unchangedBallots = false, elected, protocol }) => {
    const night = await openOffice();
    const { admin, clerk, reviewer, commissioner, office } = night;
    const text = readFileSync(thirdPartyPath(source), 'utf8');
    const rows = parse(text, { columns: true, bom: true, delimiter: source.startsWith('sesam') ? ';' : ',' });
    const files = [file('export.csv', text)];
    const checks = { additionalVotes: true, unchangedBallots, secondEntry: true };
    const { id, setup } = await admin.must('POST', 'elections', { files, rules, checks });
    const path = `elections/${id}`;
    const second = await night.hire('second', ['clerk']);
    for (const name of ['clerk', 'second'])
      await night.grant(
        name,
        id,
        setup.circles.map(({ id }) => id),
      );
    await admin.act(path, 'open-counting');
    const opened = office.records.keys().map((key) => [key, office.records.at(key)]);

    const protocols = [];
    for (const { id: circle } of setup.circles) {
      const url = `${path}/circles/${circle}`;
      const figures = protocol(rows, await clerk.get(url));
      if (protocols.push({ at: { election: id, circle }, figures }) === 1)
        expect((await clerk.must('POST', `${url}/read-file`, { files })).figures).toMatchObject(figures);
      await night.submit(url, figures);
      await second.act(url, 'second-entry/submit', { figures });
      await reviewer.act(url, 'approve');
    }
    await night.count(path, {});
    await commissioner.act(path, 'allocate');
    const result = await commissioner.get(`${path}/result`);
    const ours = Object.entries(result.elected).flatMap(([district, lists]) =>
      Object.values(lists).flatMap((people) => people.map(({ id }) => `${district} ${id}`)),
    );
    expect([ours.length >= 100, new Set(ours)]).toEqual([true, new Set(elected(rows))]);
    expect(night.audit().faults).toEqual([]);

    const random = seeded(12);
    const kinds = [...Object.keys(DIGIT_SLIPS), 'neighbours'];
    let bySums = 0;
    for (let made = 0; made < 500; ) {
      const { at, figures } = protocols[Math.floor(random() * protocols.length)];
      const slip = new Map(slipIn(figures, kinds[made % kinds.length], random));
      if (slip.size === 0) continue;
      made++;
      const typed = mapFigures(figures, (field, value) => (slip.has(field) ? slip.get(field) : value));
      const [fields, where] = [[...slip.keys()], `${at.circle}: ${JSON.stringify([...slip])}`];
      const inFirst = stoppedBy(opened, at, typed, figures);
      if (inFirst === 'sums') bySums++;
      if (fields.length === 1 && /votes|candidates/i.test(fields[0])) expect(inFirst, where).toBe('sums');
      else if (inFirst !== 'sums') expect(inFirst, where).toEqual(fields);
      // The sums do not stop a second entry, so here the comparison alone must find it, or an empty field.
      expect(stoppedBy(opened, at, figures, typed), where).toEqual(
        [...slip.values()].includes(null) ? 'sums' : fields,
      );
    }
    // The hundred swaps of neighbours pass every sum.
    expect([bySums > 350, bySums <= 400]).toEqual([true, true]);
  },
);
