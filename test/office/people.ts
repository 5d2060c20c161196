import { join } from 'node:path';
import { expect } from 'vitest';
import { LANGUAGES } from '../../src/language/language.js';
import { countPage } from '../../src/office/public/pages.js';
import { axeViolations, sidewaysOverflow, useBrowser } from '../support/browser.js';
import { expectAppTranslated, expectTranslated } from '../support/languages.js';

/** What `staff` chooses in place of a password that was handed out. */
export const CHOSEN = 'a password of my own';

/** Call once at the top of a test file. `staff` signs in by keyboard. */
export function usePeople() {
  const visit = useBrowser();
  return { person: (...where) => personAt(visit, ...where), staff: (...who) => staffAt(visit, ...who) };
}

/** A person at their own browser. With SCREENSHOTS naming a folder, `look` also takes a picture. */
async function personAt(visit, address, path, options = {}) {
  const { page, context, errors, blocked } = await visit(address + path, { allow: [address], ...options });
  const button = (name) => page.getByRole('button', { name, exact: true }).last();
  return {
    page,
    context,
    button,
    field: (label) => page.getByLabel(label, { exact: true }),
    see: (text) => page.getByText(text).first().waitFor(),
    follow: (name) => page.getByRole('link', { name }).first().click(),
    press: (key) => page.keyboard.press(key),
    /** As on the number pad: each figure, then Enter. */
    type: (...figures) => page.keyboard.type(figures.map((figure) => `${figure}\n`).join('')),
    async tab(first, second) {
      await page.keyboard.type(first);
      await page.keyboard.press('Tab');
      await page.keyboard.type(second);
    },
    async confirm(name, reason) {
      await button(name).click();
      await page.keyboard.type(`${reason ?? ''}\n`);
      await page.locator('dialog').waitFor({ state: 'detached' });
    },
    /** Names for the set-up, into the dialog of this button. */
    async add(button, ...names) {
      await button.click();
      await page.getByLabel('Names').fill(names.join('\n'));
      await page.getByRole('button', { name: 'Add', exact: true }).click();
      await page.locator('dialog').waitFor({ state: 'detached' });
    },
    async choosePassword(current, chosen) {
      for (const [name, text] of Object.entries({ current, password: chosen, again: chosen }))
        await page.locator(`[name=${name}]`).first().fill(text);
      await page.keyboard.press('Enter');
    },
    async look(name, translatedNames) {
      await page.waitForSelector('[aria-busy=true]', { state: 'detached' });
      if (process.env.SCREENSHOTS)
        await page.screenshot({
          path: join(process.env.SCREENSHOTS, `${name}.png`),
          fullPage: !name.endsWith('-view'),
        });
      expect([await axeViolations(page), await sidewaysOverflow(page)], name).toEqual([[], 0]);
      if (await page.locator('button[lang]').count()) await expectAppTranslated(page, name, translatedNames);
    },
    /** The count that this page shows, as an office with every language would show it. */
    async lookAtCount(name) {
      const count = await (await context.request.get(new URL('count.json', page.url()).href)).json();
      const other = await context.newPage();
      await expectTranslated(other, name, (language) =>
        other.setContent(countPage(count, { name: 'count', language, languages: LANGUAGES })),
      );
      await other.close();
    },
    /** The browser also logs every refusal that a test asks for. */
    faults: () => [...blocked, ...errors.filter((error) => !/^Failed to load resource/.test(error))],
  };
}

async function staffAt(visit, address, name, password, options) {
  const who = await personAt(visit, address, '/office/', options);
  await who.page.locator('[name=name]:focus').waitFor();
  await who.tab(name, `${password}\n`);
  await who.page.locator('nav, [name=current]').waitFor();
  if (await who.page.locator('[name=current]').isVisible()) await who.choosePassword(password, CHOSEN);
  await who.page.locator('nav').waitFor();
  return who;
}
