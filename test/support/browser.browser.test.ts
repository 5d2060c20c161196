import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { axeViolations, sidewaysOverflow, useBrowser } from './browser.js';
import { scratchFolder } from './cli.js';

const visit = useBrowser();

test('the browser checks can fail: network use, errors, overflow and violations are all seen', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const picture = `http://127.0.0.1:${server.address().port}/a.png`;
  const file = join(scratchFolder(), 'bad.html');
  writeFileSync(file, `<img src="${picture}"><p style="width:3000px">Text</p><script>nothing()</script>`);

  const { page, blocked, errors } = await visit(file).finally(() => server.close());
  expect(blocked).toEqual([picture]);
  expect(requests).toBe(0);
  expect(errors.join()).toContain('nothing is not defined');
  expect(await sidewaysOverflow(page)).toBeGreaterThan(1000);
  expect((await axeViolations(page)).join()).toContain('image-alt');
});
