import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { EXAMPLES } from '../../src/calculator/model/examples.js';
import { axeViolations, sidewaysOverflow, useBrowser } from '../support/browser.js';
import { expectAppTranslated } from '../support/languages.js';

export const CALCULATOR = fileURLToPath(new URL('../../dist/assets/calculator.html', import.meta.url));

const EXAMPLE_NAMES = JSON.stringify(Object.values(EXAMPLES).map(({ names }) => names));
let looks = 0;

/** Call once at the top of a test file. Gives `open(options, address)`: the calculator, as its user handles it. */
export function useCalculator() {
  const visit = useBrowser();
  return async function open(options = {}, address = CALCULATOR) {
    const { page, context, blocked, errors } = await visit(address, { offline: !options.allow, ...options });
    const settled = () => page.waitForSelector('main:not(.stale):not(:has(.outdated))');
    const button = (name) => page.getByRole('button', { name, exact: true });
    const votes = (party, district) => page.getByLabel(`Votes for ${party} in ${district}`, { exact: true });
    const text = async (selector) => (await page.locator(selector).innerText()).replace(/\s+/g, ' ').trim();
    const shows = (selector, words) => expect.poll(() => text(selector)).toContain(words);
    await settled();

    return {
      page,
      context,
      button,
      votes,
      text,
      shows,
      settled,
      rules: page.getByRole('combobox', { name: 'Rules', exact: true }),
      cell: (party, district) => page.locator('td', { has: votes(party, district) }),

      /** District, then party, to the seats that the grid shows. Lists without a seat are left out. */
      async seats() {
        await settled();
        const rows = await page.$eval('table.grid', (grid) => {
          const parties = [...grid.querySelectorAll('thead input')].map(({ value }) => value);
          return [...grid.querySelectorAll('tbody tr:not(.problems)')].map((row) => [
            row.querySelector('input').value,
            [...row.querySelectorAll('td.list')].map((cell, at) => [
              parties[at],
              Number(cell.querySelector('b')?.textContent),
            ]),
          ]);
        });
        return Object.fromEntries(
          rows.map(([name, lists]) => [name, Object.fromEntries(lists.filter(([, won]) => won))]),
        );
      },

      async example(name) {
        await page.getByRole('combobox', { name: 'Example' }).selectOption(name);
        await page.waitForFunction(
          (chosen) => JSON.stringify({ ...localStorage }).includes(`example\\":\\"${chosen}`),
          name,
        );
        await settled();
      },

      /** Drops files, each a path or `[name, text]`, and waits until the page has said what came of them. */
      async drop(...files) {
        const contents = files.map((file) =>
          Array.isArray(file)
            ? [file[0], Buffer.from(file[1]).toString('base64')]
            : [basename(file), readFileSync(file, 'base64')],
        );
        const dataTransfer = await page.evaluateHandle((all) => {
          const transfer = new DataTransfer();
          for (const [name, base64] of all)
            transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
          return transfer;
        }, contents);
        await page.dispatchEvent('h1', 'drop', { dataTransfer });
        await page.locator('.report').getByRole('button', { name: 'Close' }).waitFor();
        await settled();
      },

      /** Through the clipboard, into whatever has the focus. */
      async paste(pasted) {
        await page.evaluate((copied) => {
          const copy = (event) => {
            event.clipboardData.setData('text/plain', copied);
            event.preventDefault();
          };
          document.addEventListener('copy', copy, { once: true });
        }, pasted);
        await page.keyboard.press('ControlOrMeta+C');
        await page.keyboard.press('ControlOrMeta+V');
      },

      async download(name) {
        const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
        expect(file.suggestedFilename()).toBe(name);
        return readFileSync(await file.path());
      },

      /** No violation, no error, no request, nothing wider than the window, nothing untranslated. */
      async expectSound(names = EXAMPLE_NAMES) {
        await settled();
        expect(await axeViolations(page)).toEqual([]);
        expect(await sidewaysOverflow(page)).toBe(0);
        await expectAppTranslated(page, `calculator-${looks++}`, names);
        expect({ blocked, errors }).toEqual({ blocked: [], errors: [] });
      },
    };
  };
}

/** An expected outcome's seats, in the form that `seats()` gives. */
export function wonSeats({ seats }) {
  return Object.fromEntries(
    Object.entries(seats).map(([district, lists]) => [
      district,
      Object.fromEntries(Object.entries(lists).filter(([, won]) => won)),
    ]),
  );
}
