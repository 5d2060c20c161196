import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { fixture } from '../support/fixtures.js';
import { usePeople } from './people.js';
import { openOffice } from './support.js';

const { staff } = usePeople();

async function commissionerOf(night) {
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const who = await staff(address, 'commissioner', night.commissioner.password, { viewport: PHONE });
  return { ...who, open: (path) => who.page.goto(`${address}/office/#/${path}`) };
}

test('the lot screen shows the tied figures of every step', async () => {
  const night = await openOffice();
  const who = await commissionerOf(night);
  const two = (votes, more) => ['Ost', 'West'].map((name) => ({ name, seats: 1, votes, ...more }));
  const people = ['Ann', 'Al'].map((name) => ({ name, votes: 40 }));
  const twins = {
    title: 'Twins',
    seats: 5,
    districts: two({ A: 0 }, { seats: undefined, population: 5000 }),
  };
  const regions = ['Oben', 'Unten'].map((name, index) => ({
    name,
    region: name,
    seats: 1,
    votes: { A: 70, B: 70 - index },
  }));
  for (const [path, row] of [
    [`${await night.setUp({ election: twins, open: false })}/setup`, /^Ost 5,000 ÷ 2,000 = 2.50? 2 or 3$/],
    [
      `${await night.play({ title: 'Parties', districts: regions })}/result`,
      /^A in Oben 70 ÷ 140 = 0.50? 0 or 1$/,
    ],
    [
      `${await night.play({ title: 'Lists', districts: two({ A: 600, B: 600 }) })}/result`,
      /^A in Ost 600 ÷ 1,200 ÷ 1 = 0.50? 0 or 1$/,
    ],
    [
      `${await night.play({ title: 'People', districts: two({ A: 90 }, { candidates: { A: people } }) })}/result`,
      /^Ann \(A in Ost\) 40 0 or 1$/,
    ],
  ]) {
    await who.open(path);
    const first = async () =>
      (await who.page.locator('.tied tbody tr').first().innerText()).replace(/\s+/g, ' ').trim();
    await expect.poll(first).toMatch(row);
    await who.look(`phone-tied-${path.split('/')[1]}`);
  }
  expect(who.faults()).toEqual([]);
});

test('a lot for the winner guarantee, one among substitutes, and a reading to read before publishing', async () => {
  const night = await openOffice();
  const election = { ...fixture('statute-cases/guarantee-lot'), title: 'Drawn', rules: 'grisons' };
  const { districts } = election;
  const candidates = (votes) =>
    Object.fromEntries(
      Object.keys(votes).map((party) => [
        party,
        ['Ann', 'Al', 'Abe'].map((name, place) => ({ name, votes: place === 0 ? 2 : 1 })),
      ]),
    );
  const path = await night.play({
    ...election,
    districts: districts.with(0, { ...districts[0], candidates: candidates(districts[0].votes) }),
  });
  const who = await commissionerOf(night);
  await who.open(`${path}/result`);
  await who.see('Each names the lists that keep the winner guarantee');
  await who.page.locator('[name=winners]').last().check();
  await who.field('Drawn by').fill('The president');
  await who.look('phone-guarantee');
  await who.button('Record the lot').click();

  await who.see('The winner guarantee gave way');
  await who.page.locator('summary', { hasText: '1 vote each' }).click();
  await who.field('Substitute no. 1').selectOption('Abe');
  await who.field('Substitute no. 2').selectOption('Al');
  await who.field('Drawn by').fill('The president');
  await who.look('phone-substitutes');
  await who.button('Record the order drawn').click();
  await who.see('The lot put them in this order: Abe');
  await who.page.getByLabel(/what another method would have given/).uncheck();
  await who.button('Publish version 1').click();
  await who.page.locator('dialog', { hasText: 'Read this before you publish' }).waitFor();
  await who.look('phone-publish-view');
  await who.button('Publish version 1').click();
  await who.see('published as version 1');
  expect(await night.anyone.get('/results/drawn/index.en.html')).not.toContain('Hagenbach');
  expect(who.faults()).toEqual([]);
});

test('the set-up names its rules in words, takes regions, and says which district is not counted', async () => {
  const night = await openOffice();
  const districts = [
    { name: 'Goms', seats: 2, votes: {} },
    { name: 'Brig', seats: 3, votes: { A: 0, B: 0 } },
  ];
  await night.setUp({ election: { title: 'Alps', rules: 'valais', districts }, open: false });
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const admin = await staff(address, 'administrator', night.admin.password, { viewport: PHONE });
  await admin.see('"Goms" has no list, so it elects by plurality');
  expect(await admin.field('Rules').locator('option:checked').innerText()).toBe('Canton of Valais');
  await admin.add(admin.button('Add districts'), 'Visp');
  await admin.field('Visp').getByLabel('Seats').fill('4');
  await admin.field('Visp').getByLabel('A', { exact: true }).check();
  for (const name of ['Goms', 'Brig']) await admin.page.locator('summary b', { hasText: name }).click();
  for (const name of ['Goms', 'Brig', 'Visp']) await admin.field(name).getByLabel('Region').fill('Upper');
  await admin.look('phone-regions');
  await admin.button('Save').click();
  await admin.confirm('Open the count');
  await admin.see('No figures are entered for Goms');
  await admin.look('phone-uncounted');
  expect(
    night.office.records.get('setup', 'alps').election.districts.map(({ region, seats }) => [region, seats]),
  ).toEqual([
    ['Upper', 2],
    ['Upper', 3],
    ['Upper', 4],
  ]);
  expect(admin.faults()).toEqual([]);
});

test('the closest races, a silent district, and the gazette with a notice of appeal that a reload keeps', async () => {
  const night = await openOffice();
  const election = {
    ...fixture('statute-cases/silent-beside-biproportional'),
    title: 'Still',
    rules: 'schaffhausen',
  };
  election.districts[1].candidates.SP[1].votes = 399;
  election.districts[1].candidates.SP[0].votes = 402;
  const path = await night.play(election);
  const who = await commissionerOf(night);
  const { page } = who;
  await who.open(`${path}/result`);
  const closest = page.getByRole('region', { name: 'How close it is' });
  await expect.poll(() => closest.innerText()).toContain('1 gap is under the threshold for a recount.');
  expect(await closest.locator('li:has(mark)').innerText()).toMatch(/^3 votes apart: SP in Liestal: Emil/);
  await page.getByText('Waldenburg: SVP 1, SP 1.').waitFor();

  await page.getByLabel('Notice of appeal').fill('Within three days & in writing.');
  await page.reload();
  const href = await page.getByRole('link', { name: "Open the gazette's text" }).getAttribute('href');
  const text = await page.evaluate(async (address) => (await fetch(address)).text(), href);
  expect(text).toContain('Right of appeal\nWithin three days & in writing.\n');
  await closest.getByText('3 votes apart').waitFor();
  await who.look('phone-closest-and-gazette');
  expect(who.faults()).toEqual([]);
});
