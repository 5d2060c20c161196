import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { usePeople } from './people.js';
import { openOffice } from './support.js';

const { staff } = usePeople();

test('the commissioner sees why there is no eCH-0252, and adds what it needs', async () => {
  const night = await openOffice();
  const candidates = { A: [{ name: 'Meier Eva', votes: 0 }] };
  const districts = [{ name: 'Nord', seats: 1, votes: { A: 0 }, candidates }];
  const path = await night.setUp({ election: { title: 'Rat', date: '2027-03-07', districts } });
  const ballots = {
    eligibleVoters: 30,
    ballotsReceived: 9,
    blankBallots: 0,
    invalidBallots: 0,
    blankVotes: 0,
  };
  await night.submit(`${path}/circles/nord`, {
    ...ballots,
    lists: [{ party: 'A', votes: 9, candidates: [9] }],
  });
  await night.reviewer.act(`${path}/circles/nord`, 'approve');
  await night.reviewer.act(`${path}/districts/nord`, 'approve');
  await night.commissioner.act(path, 'allocate');

  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const who = await staff(address, 'commissioner', night.commissioner.password, { viewport: PHONE });
  await who.page.goto(`${address}/office/#/${path}/result`);
  await who.see('The site will have no files in eCH-0252.');
  await who.page.getByText('Add the canton').click();
  await who.look('delivery-lacking');
  await who.field('Canton').selectOption('GR');
  const buffer = Buffer.from('Name;Vorname;Geburtsdatum;Geschlecht\nMeier;Eva;24.12.1970;w\n');
  await who
    .field('File with dates of birth and sex')
    .setInputFiles({ name: 'p.csv', mimeType: 'text/csv', buffer });
  await who.button('Save').click();
  await who.see('the figures that it lacks stand as 0');
  await who.look('delivery', 'Meier Eva');
  const link = await who.page.getByRole('link', { name: 'Lists and candidates (XML)' }).getAttribute('href');
  expect(await who.page.evaluate(async (url) => (await fetch(url)).text(), link)).toContain('>1970-12-24<');
  expect(who.faults()).toEqual([]);
});
