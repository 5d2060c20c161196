import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { usePeople } from './people.js';
import { openOffice, VALLEY, VOTES } from './support.js';

const { staff } = usePeople();

test('names are typed in the set-up, and each person reads the night in their own language', async () => {
  const night = await openOffice();
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const names = { de: { districts: { North: 'Nord' }, parties: { B: 'Beta' } } };
  const path = await night.setUp({ election: { ...VALLEY, names }, open: false });
  await night.admin.must('PUT', 'session/language', { language: 'en' });
  const admin = await staff(address, 'administrator', night.admin.password, {
    locale: 'de-CH',
    viewport: PHONE,
  });
  await admin.page.locator('summary', { hasText: 'Names in each language' }).click();
  await admin.field('Valley (Deutsch)').fill('Tal');
  await admin.field('A (Deutsch)').fill('Alpha');
  await admin.page.locator('summary', { hasText: 'Parties' }).click();
  await admin.field('Party 2').fill('Bb');
  await admin.field('Main language').selectOption('de');
  await admin.field('English').uncheck();
  await admin.look('languages-setup');
  await admin.button('Save').click();
  await admin.button('Open the count').waitFor();
  expect((await night.admin.get(`${path}/setup`)).setup).toMatchObject({
    language: 'de',
    languages: ['de'],
    election: {
      names: { de: { title: 'Tal', districts: { North: 'Nord' }, parties: { A: 'Alpha', Bb: 'Beta' } } },
    },
  });

  await night.admin.act(path, 'open-counting');
  const votes = Object.entries(VOTES.tie).map(([circle, { B, ...rest }]) => [circle, { ...rest, Bb: B }]);
  await night.count(path, Object.fromEntries(votes));
  await night.commissioner.act(path, 'allocate');
  const { page, button, see, look, faults } = await staff(
    address,
    'commissioner',
    night.commissioner.password,
  );
  await page.getByRole('heading', { name: 'Valley' }).waitFor();
  expect(await page.getByRole('link', { name: 'Public page' }).getAttribute('href')).toBe(
    '/results/valley/index.html',
  );
  await Promise.all([page.waitForResponse(/session\/language/), button('Deutsch').click()]);
  await page.goto(`${address}/office/#/${path}/result`);
  await page.reload();
  await page.getByRole('radio', { name: /Alpha in Nord/ }).check();
  await page.locator('[name=drawnBy]').fill('Die Präsidentin');
  await look('languages-lot', 'Valley North Bb');
  await page.keyboard.press('Enter');
  await page.locator('.overview').waitFor();
  await see('Tal');
  expect(await page.locator('main').innerText()).not.toMatch(/Valley|North|Bb/);
  expect((await night.admin.get(path)).lots[0].winners).toContainEqual({ district: 'North', party: 'A' });

  // The next person at this desk is not given the commissioner's language.
  await button('Abmelden').click();
  await button('Sign in').waitFor();
  expect([...faults(), ...admin.faults()]).toEqual([]);
});
