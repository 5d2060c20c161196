import { describe, expect, test } from 'vitest';
import { writeNominations } from '../../src/formats/ech/write-nominations.js';
import { command } from '../support/cli.js';
import { errorOf } from '../support/errors.js';
import { HAS_THIRD_PARTY, thirdPartyPath } from '../support/fixtures.js';
import { validateAs } from './ech-schema.js';
import { noticesOf, read, refusal } from './support.js';

const arn = {
  name: 'Arn, Eva Lea',
  votes: 0,
  printed: 2,
  birthYear: 1975,
  occupation: 'R&D',
  residence: 'Chur',
  origin: 'Sent',
};
const district = (name) => ({
  name,
  seats: 5,
  votes: { A: 0, 'B <b>': 0 },
  candidates: { A: [arn], 'B <b>': [{ name: 'von Arx Urs', votes: 0, number: '99.07', incumbent: true }] },
  listNumbers: { A: '01', 'B <b>': '99' },
  alliances: [['A', 'B <b>']],
});
const election = {
  title: 'Landrat',
  date: '2028-03-05',
  rules: 'uri',
  names: { fr: { title: 'Grand Conseil', districts: { North: 'Nord' } } },
  districts: [district('North'), { name: 'Hamlet', seats: 1, votes: {} }, district('South')],
};
const people = [arn, { name: 'von Arx Urs' }].flatMap(({ name }) =>
  ['North', 'South'].map((district) => ({
    name,
    district,
    party: name === arn.name ? 'A' : 'B <b>',
    dateOfBirth: '1975-04-01',
    sex: 'female',
  })),
);
const write = (edition, input = { election, people }) => {
  const { bytes, notices } = writeNominations(input, { edition, version: '1' });
  return { text: new TextDecoder().decode(bytes), notices };
};

describe.each([4, 5])('eCH-0157 version %i that we write', (edition) => {
  test('reads back as the election, and gives the same file again', async () => {
    const { text } = write(edition);
    const back = await read(text, { needs: 'structure', people: true });
    expect(back.election).toMatchObject(election);
    expect(write(edition, back).text.replace(/<eCH-0058:messageId>.*|<own:.*/g, '')).toBe(
      text.replace(/<eCH-0058:messageId>.*|<own:.*/g, ''),
    );
    expect(text).toMatch(/familyName>Arn<.*callName>Eva Lea<.*familyName>von Arx<.*callName>Urs</s);
  });

  test.skipIf(!HAS_THIRD_PARTY)(
    'is valid (needs ../shared/third-party), also by way of convert',
    async () => {
      const trial = thirdPartyPath(`ech-0157/trial-v${9 - edition}.xml`);
      const { stdout } = await command(['convert', trial, '--to', `ech-0157-${edition}`, '--out', '-']);
      expect(stdout).toContain('candidateIdentification>7c13d762-4166-41f6-b3a5-2c5f21c9dc43<');
      expect((await validateAs(`eCH-0157-${edition}`, write(edition).text, stdout)).errors).toEqual([]);
    },
  );
});

test('ballots that name its identifications are counted by the document, until a name changes', async () => {
  const south = write(4).text.split('<electionGroupBallot>')[2];
  const [id, list, person] = ['election', 'list', 'candidate'].map(
    (kind) =>
      `<${kind}Identification>${south.match(`${kind}Identification>(\\w+)<`)[1]}</${kind}Identification>`,
  );
  const ballots = `<delivery xmlns="http://www.ech.ch/xmlns/eCH-0222/3"><rawDataDelivery><rawData><countingCircleRawData>
    <countingCircleId>1</countingCircleId><electionGroupBallotRawData><electionRawData>${id}<listRawData>${list}</listRawData>
    <ballotPosition><candidate>${person}</candidate></ballotPosition>
    </electionRawData></electionGroupBallotRawData></countingCircleRawData></rawData></rawDataDelivery></delivery>`;
  const document = JSON.stringify(election);
  const { circles } = await read({ document, ballots }, { interim: true });
  expect(circles).toMatchObject([{ district: 'South', votes: { A: 5 }, additionalVotes: { A: 4 } }]);
  expect((await refusal({ renamed: document.replaceAll('Eva', 'Ava'), ballots })).code).toBe(
    'unknown-candidate',
  );
});

test('what the input lacks is not invented, and what does not fit is refused', () => {
  const written = write(4, { election });
  expect(written.text).not.toMatch(/dateOfBirth|sex/);
  expect(noticesOf(written)).toMatch(/demands a date of birth.*"Arn, Eva Lea".*without "Hamlet"/s);
  expect(errorOf(() => write(4, { election: { ...election, date: undefined } })).message).toContain(
    'polling day',
  );
  expect(errorOf(() => write(4, { election: { ...election, title: 'x'.repeat(101) } })).message).toContain(
    'at most 100',
  );
});

test('the elections of one file are one parliament, unless some are chosen', async () => {
  const foreign = write(4).text.replace(/<extension>.*<\/extension>/s, '');
  const names = async (options) =>
    (await read(foreign, { needs: 'structure', ...options })).election.districts.map(({ name }) => name);
  expect([await names(), await names({ election: 'south' })]).toEqual([['North', 'South'], ['South']]);
  expect(noticesOf(await read(foreign, { needs: 'structure' }))).toContain(
    'districts of one parliament: "North" and "South"',
  );
  expect((await refusal(foreign, { needs: 'structure', election: 'East' })).code).toBe('choose-election');
});

test('eCH-0157 takes its votes from tables, and stays nominations beside a table without any', async () => {
  const { text } = write(4, { election: { ...election, districts: [district('North')] }, people });
  const lists = 'District,List,Votes\nNorth,A,90\nNorth,B <b>,40';
  const votes = 'District,List,Candidate,Votes\nNorth,A,Eva Lea Arn,70\nNorth,B <b>,Urs von Arx,30';
  const [{ candidates }] = (await read({ text, lists, votes })).election.districts;
  expect(Object.values(candidates)).toMatchObject([[{ printed: 2, votes: 70 }], [{ votes: 30 }]]);
  const voters = 'District,Municipality,Eligible voters\nNorth,Hill,70';
  expect((await read({ text, voters }, { needs: 'available' })).circles).toHaveLength(1);
  expect((await refusal({ text, voters })).code).toBe('no-votes');
});
