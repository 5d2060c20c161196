// A page that a test has open anyway, looked at again in French and Italian.
import { join } from 'node:path';
import { expect } from 'vitest';
import { FIRST_LANGUAGES, LANGUAGES } from '../../src/language/language.js';
import { PHONE } from './browser.js';
import { foreignLines, isBorrowed, sharedWords, TRANSLATIONS } from './words.js';

/**
 * Runs in the page: all its text, folded away or read aloud too, and by how much it is wider than its window. What is
 * shown without a script is in every language, and no user can switch the language under a dialog.
 */
function inspect() {
  const lines = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode())
    if (node.getAttribute)
      lines.push(...['aria-label', 'placeholder', 'title'].flatMap((name) => node.getAttribute(name) ?? []));
    else if (!node.parentElement.closest('script, style, noscript, #failed, dialog')) lines.push(node.data);
  const { scrollWidth, clientWidth } = document.documentElement;
  return { text: lines.join('\n'), overflow: scrollWidth - clientWidth };
}

/**
 * `show` puts the page into a language. In French and Italian it must fit a phone, and have no word but its
 * language's and its users': those that English and German share, and those `given`.
 * With SCREENSHOTS naming a folder, it also takes pictures.
 */
export async function expectTranslated(page, name, show, given = '') {
  const size = page.viewportSize();
  const first = [];
  for (const language of FIRST_LANGUAGES) {
    await show(language);
    first.push((await page.evaluate(inspect)).text);
  }
  if (size.width > PHONE.width) await page.setViewportSize(PHONE);
  for (const language of TRANSLATIONS) {
    await show(language);
    const faults = async () => {
      const { text, overflow } = await page.evaluate(inspect);
      const foreign = foreignLines(text, language, `${given} ${sharedWords(...first)}`);
      // A sentence that is English in every language would pass for a user's.
      return { foreign: [...foreign, ...text.split('\n').filter(isBorrowed)], overflow };
    };
    // The calculator's worker sends its sentences a moment later.
    await expect.poll(faults, { message: `${name} in ${language}` }).toEqual({ foreign: [], overflow: 0 });
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: join(process.env.SCREENSHOTS, `${name}.${language}.png`),
        fullPage: true,
      });
  }
  if (size.width > PHONE.width) await page.setViewportSize(size);
}

/** The same for the calculator and the office, by their own buttons. The page ends as it began, focus and all. */
export async function expectAppTranslated(page, name, given) {
  const before = await page.evaluate('document.documentElement.lang');
  const show = (language) =>
    page.evaluate(async (code) => {
      document.querySelector(`button[lang=${code}]`)?.click();
      const behind = () =>
        !document.documentElement.lang.startsWith(code) || document.querySelector('.stale, .outdated');
      while (behind()) await new Promise(requestAnimationFrame);
    }, language);
  // The office would save each of them as the person's choice.
  await page.route('**/session/language', (route) => route.fulfill({ json: {} }));
  await expectTranslated(page, name, show, given);
  await show(LANGUAGES.find((language) => before.startsWith(language)));
  await page.unroute('**/session/language');
}
