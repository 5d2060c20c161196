import { expect, test } from 'vitest';
import { readElection } from '../../src/formats/index.js';
import { file, openOffice } from './support.js';

const candidates = { A: [{ name: 'Meier Eva', votes: 0 }], B: [{ name: 'Roth Max', votes: 0 }] };
const election = {
  title: 'Rat',
  date: '2027-03-07',
  districts: [{ name: 'Nord', seats: 1, votes: { A: 0, B: 0 }, candidates }],
};
const figures = {
  eligibleVoters: 30,
  ballotsReceived: 10,
  blankBallots: 0,
  invalidBallots: 0,
  changedBallots: 3,
  ballotsWithoutList: 1,
  blankVotes: 0,
  lists: [
    {
      party: 'A',
      votes: 7,
      candidates: [7],
      unchangedBallots: 5,
      changedBallots: 0,
      sources: [{ B: 1, '': 1 }],
    },
    { party: 'B', votes: 3, candidates: [3], unchangedBallots: 2, changedBallots: 2, sources: [{ B: 1 }] },
  ],
};
const decoded = ({ bytes }) => new TextDecoder().decode(bytes);

test('the commissioner learns what eCH-0252 lacks, adds it, and gets a complete delivery that is not public', async () => {
  const night = await openOffice();
  const { commissioner, reviewer, anyone } = night;
  const path = await night.setUp({ election });
  await night.submit(`${path}/circles/nord`, figures);
  await reviewer.act(`${path}/circles/nord`, 'approve');
  await reviewer.act(`${path}/districts/nord`, 'approve');
  await commissioner.act(path, 'allocate');
  const delivery = `${path}/delivery`;
  const notices = (view) => view.notices.map(({ en }) => en).join('\n');
  const bare = await commissioner.get(delivery);
  expect([bare.possible, notices(bare)]).toEqual([false, expect.stringMatching(/needs the canton/)]);
  expect(notices(await commissioner.must('PUT', delivery, { version: 1, canton: 'GR' }))).toMatch(
    /sex of "Meier Eva" and "Roth Max".*\n.*federal number for "Nord"/,
  );

  for (const language of ['en', 'de', 'fr', 'it']) {
    const { version } = await commissioner.get(delivery);
    const table = decoded(await commissioner.send('GET', `${delivery}/people.csv?language=${language}`));
    const files = [
      file(
        'people.csv',
        table
          .replace(/(Meier Eva,).*/, '$1,24.12.1970,f')
          .replace(/(Roth Max,).*/, `$1,1980-02-0${version},m`),
      ),
    ];
    expect((await commissioner.must('PUT', delivery, { version, files })).described).toBe(2);
  }
  const refused = await commissioner.send('PUT', delivery, {
    version: 6,
    files: [file('other.csv', 'Name,Sex\nNobody,f\n')],
  });
  expect([refused.status, JSON.stringify(refused.body)]).toEqual([
    422,
    expect.stringMatching(/no date of birth or sex/),
  ]);

  await commissioner.act(path, 'publish');
  const download = (who, folder) =>
    Promise.all(
      ['result.xml', 'result-information.xml'].map(async (name) => ({
        name,
        bytes: (await who.send('GET', `${folder}/${name}`)).bytes,
      })),
    );
  const [complete, open] = [
    await download(commissioner, delivery),
    await download(anyone, `/results/${path.split('/')[1]}`),
  ];
  const [ours, theirs] = await Promise.all(
    [complete, open].map((files) => readElection(files, { people: true, panachage: true })),
  );
  expect(ours.people.map(({ dateOfBirth, sex }) => `${dateOfBirth} ${sex}`)).toEqual([
    '1970-12-24 female',
    '1980-02-05 male',
  ]);
  expect(ours.circles[0]).toMatchObject({
    unchangedListBallots: { A: 5, B: 2 },
    sources: { A: [{ B: 1, '': 1 }] },
  });
  expect([theirs.people, theirs.canton, theirs.circles[0].id]).toEqual([[], 'GR', ours.circles[0].id]);
  const { versions } = await commissioner.get(path);
  expect(decoded(open[0])).toContain(`messageDate>${versions[0].at.slice(0, 13)}`);
});

test('panachage that does not add up is refused', async () => {
  const night = await openOffice();
  const circle = `${await night.setUp({ election })}/circles/nord`;
  const lists = figures.lists.with(0, { ...figures.lists[0], sources: [{ B: 2 }] });
  const { status, body } = await night.clerk.send('POST', `${circle}/submit`, {
    version: 1,
    figures: { ...figures, lists },
  });
  expect([status, JSON.stringify(body)]).toEqual([422, expect.stringContaining('panachage-does-not-add-up')]);
});

test('a date of birth stays with its candidate when names are corrected', async () => {
  const { commissioner, setUp, audit } = await openOffice();
  const path = await setUp({ election });
  const table = async () =>
    decoded(await commissioner.send('GET', `${path}/delivery/people.csv?language=en`));
  const files = [file('people.csv', (await table()).replace(/(Meier Eva,).*/, '$1,24.12.1970,f'))];
  await commissioner.must('PUT', `${path}/delivery`, { version: 1, files });
  for (const correction of [
    { district: 'Nord', party: 'A', position: 1, name: 'Meyer Eva' },
    { party: 'A', name: 'Z' },
    { party: 'B', name: '1' },
  ])
    await commissioner.act(path, 'correct-name', { ...correction, reason: 'Misspelt' });
  expect(await table()).toContain('Nord,Z,Meyer Eva,,1970-12-24,f');
  expect([(await commissioner.get(`${path}/delivery`)).described, audit().faults]).toEqual([1, []]);
});
