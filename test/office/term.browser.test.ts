import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { usePeople } from './people.js';
import { published } from './term.js';

const { person, staff } = usePeople();

test('the commissioner follows a term: a refusal, a death, a tie, an exhausted list, a by-election', async () => {
  const { server, commissioner, audit } = await published();
  const address = await server.listen({ host: '127.0.0.1', port: 0 });
  const chair = await staff(address, 'commissioner', commissioner.password);
  await chair.page.goto(`${address}/office/#/elections/council`);
  await chair.follow('Term of office');
  const record = async (event, subject, consequence, fields = {}) => {
    await chair.field('Event').selectOption(event);
    await chair.field(event === 'fills' ? 'Open seat' : 'Person').selectOption({ label: subject });
    for (const [label, text] of Object.entries({ Date: '2023-01-10', ...fields }))
      await chair.field(label).fill(text);
    await chair.button('Show what follows').click();
    await chair.page.locator('dialog').getByText(consequence).first().waitFor();
    if (event === 'drawn') await chair.look('term-preview-view');
    await chair.button('Record').click();
    await chair.page.locator('dialog').waitFor({ state: 'detached' });
  };
  await record('declines', 'Ann, North (A)', 'Ada moves up in North (A) in place of Ann.');
  await record('leaves', 'Al, North (A)', 'A lot must decide', { Reason: '1234' });
  await record('drawn', 'Amy, North (A), substitute', 'Amy moves up');
  await record('leaves', 'Bo, North (B)', 'in the order of signing');
  await record('fills', 'North (B)', 'Zoe takes an open seat', { Name: 'Zoe', 'Year of birth': '1980' });
  await record('leaves', 'Cy, North (C)', 'The seat of Cy');

  await chair.button('Strike out change 6').click();
  await chair.page.locator('dialog').getByText('No longer: 10 January 2023 · The seat of Cy').waitFor();
  await chair.page.locator('dialog').getByLabel('Reason').fill('4321');
  await chair.press('Enter');
  await chair.see('5 of 5 seats are filled');
  await chair.field('Reason').fill('5678');
  await chair.page.reload();
  expect(await chair.field('Reason').inputValue()).toBe('5678');
  await chair.look('term');

  const citizen = await person(address, '/results/council/count.html', { viewport: PHONE });
  await citizen.follow('The parliament today');
  await citizen.see('Zoe takes an open seat in North (B) in place of Bo.');
  await citizen.look('term-public');
  expect([await citizen.page.content(), chair.faults(), audit().faults]).toEqual([
    expect.not.stringContaining('1234'),
    [],
    [],
  ]);
});
