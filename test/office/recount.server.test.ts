import { expect, test } from 'vitest';
import { CIRCLES, openOffice, VALLEY, VOTES } from './support.js';

async function allocated() {
  const night = await openOffice({ now: () => new Date('2023-03-01T12:00:00Z') });
  const path = await night.setUp({ election: { ...VALLEY, date: '2023-02-12' }, circles: CIRCLES });
  await night.count(path, VOTES.complete);
  const act = (action, fields) => night.commissioner.act(path, action, fields);
  await act('allocate');
  const refused = async (action, fields) => {
    const { version } = await night.admin.get(path);
    return (await night.commissioner.send('POST', `${path}/${action}`, { version, ...fields })).body.code;
  };
  return { ...night, path, act, refused };
}
const reason = 'A seat turns on three votes';

test('a recount reopens its circles in one entry, or none of them', async () => {
  const { office, act, refused, audit } = await allocated();
  const { number } = office.store.head;
  expect(await refused('recount', { circles: ['hill', 'nowhere'], reason })).toBe('bad-input');
  const { state, circles, districts } = await act('recount', { circles: ['hill', 'lake'], reason });
  expect([state, ...[...circles, ...districts].map((each) => each.state)].join(' ')).toBe(
    'counting returned returned approved counting approved',
  );
  expect(await refused('recount', { circles: ['town', 'hill'], reason })).toBe('wrong-state');
  expect([office.store.head.number - number, audit().faults]).toEqual([1, []]);
});

test('the next version shows the figures before and after, also if it is the first', async () => {
  const { anyone, path, act, count } = await allocated();
  await act('recount', { circles: ['hill', 'lake'], reason });
  await count(path, { hill: { A: 299, B: 201 }, lake: VOTES.complete.lake });
  await act('correct-name', { party: 'B', name: 'Bee', reason: 'Misspelt' });
  await act('recount', { circles: ['hill'], reason });
  await count(path, { hill: { A: 298, Bee: 202 } });
  await act('allocate');
  await act('publish');
  const said = async () =>
    /id="revision".*?<\/div>/s.exec(await anyone.get('/results/valley/'))[0].replace(/(<[^>]+>)+/g, '|');
  expect(await said()).toContain(
    'Recounted: Hill; Lake.|Corrected figures|Hill, A, Party votes: 298 in place of 300|Hill, Bee, Party votes: 202 in place of 200|',
  );
  expect(await said()).not.toMatch(/replaces|three votes/);

  await act('recount', { circles: ['town'], reason });
  await count(path, { town: { A: 500, Bee: 420, C: 80 } });
  await act('allocate');
  await act('publish');
  expect(await said()).toContain(
    'replaces version 1. No seat changes hands. Recounted: Town. No figure has changed.|',
  );
});

test('the newest version is declared binding once, in public, and its files stay as they are', async () => {
  const { anyone, path, act, count, refused, audit } = await allocated();
  const binding = { date: '2023-03-01', body: 'Grand Council' };
  const declared = async () =>
    (await anyone.get('/results/valley/count.json')).versions.map((each) => each.binding);
  expect(await refused('declare-binding', binding)).toBe('wrong-state');
  await act('publish');
  const page = await anyone.get('/results/valley/v1/');
  for (const [date, code] of [
    ['2023-03-03', 'bad-input'],
    ['2023-02-11', 'bad-input'],
    ['2023-02-30', 'bad-request'],
  ])
    expect(await refused('declare-binding', { ...binding, date }), date).toBe(code);
  expect(await refused('annul-binding', { reason })).toBe('wrong-state');
  await act('declare-binding', { ...binding, body: 'Government' });
  expect(await refused('declare-binding', binding)).toBe('wrong-state');
  await act('annul-binding', { reason: 'The wrong body' });
  expect(await declared()).toEqual([undefined]);
  await act('declare-binding', binding);
  expect(await anyone.get('/results/valley/count.html')).toContain(
    'Declared binding on 1 March 2023 (Grand Council).',
  );

  await act('recount', { circles: ['town'], reason });
  await count(path, { town: VOTES.complete.town });
  await act('allocate');
  await act('publish');
  expect([await declared(), await anyone.get('/results/valley/v1/'), audit().faults]).toEqual([
    [binding, undefined],
    page,
    [],
  ]);
});
