import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { afterAll, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.js';

export const DESKTOP = { width: 1280, height: 900 };
export const PHONE = { width: 375, height: 740 };

/** The costliest compiler does not repay itself on pages that live a few seconds. */
const THRIFTY = ['--js-flags=--no-turbofan --single-threaded-gc --min-semi-space-size=32'];

/**
 * Call once at the top of a test file. Gives `visit(pathOrUrl, options)`, which opens the address in a
 * fresh profile that is closed after the running test, and resolves to `{ page, context, blocked, errors }`.
 *
 * The network is off but for the origins in `options.allow`. `blocked` lists every other address that
 * was asked for; `errors` every uncaught exception and console error, breaches of a content security
 * policy among them. Other options go to Playwright's `newContext`.
 */
export function useBrowser() {
  let launched = null;
  afterAll(async () => (await launched)?.close());

  return async function visit(address, { allow = [], ...options } = {}) {
    launched ??= launchChromium(THRIFTY);
    const context = await (await launched).newContext({ viewport: DESKTOP, locale: 'en-GB', ...options });
    onTestFinished(() => context.close());
    context.setDefaultTimeout(30_000);

    const [blocked, errors] = [[], []];
    const origins = allow.map((url) => new URL(url).origin);
    const remote = (url) =>
      !['file:', 'blob:', 'data:'].includes(url.protocol) && !origins.includes(url.origin);
    await context.route(remote, (route) => {
      blocked.push(route.request().url());
      return route.abort('internetdisconnected');
    });
    await context.routeWebSocket(remote, (socket) => {
      blocked.push(socket.url());
      return socket.close();
    });
    context.on('weberror', (error) => errors.push(String(error.error())));
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

    const page = await context.newPage();
    if (process.env.LAG) await lag(page, Number(process.env.LAG));
    await page.goto(/^[a-z]+:/.test(address) ? address : pathToFileURL(address).href);
    return { page, context, blocked, errors };
  };
}

/** A test that acts before the page is ready fails once in a while. This makes it fail often. */
async function lag(page, milliseconds) {
  const context = page.context();
  await context.route('**', (route) => pause(Math.random() * milliseconds).then(() => route.fallback()));
  await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 2 });
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe finds on the page as it stands, a line for each rule: expect it to equal `[]`. */
export async function axeViolations(page) {
  // Evaluated, not added as a script, so that the page's content security policy can stay on.
  if (await page.evaluate('!window.axe')) await page.evaluate(AXE);
  const violations = await page.evaluate(
    "axe.run({ preload: false, resultTypes: ['violations'] }).then((found) => found.violations)",
  );
  return violations.map(
    ({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
  );
}

/** By how many pixels the page is wider than its window. */
export function sidewaysOverflow(page) {
  return page.evaluate('document.documentElement.scrollWidth - document.documentElement.clientWidth');
}
