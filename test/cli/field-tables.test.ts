import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ANSWERS, TABLE_CASES, wonSeats } from '../formats/table/field-cases.js';
import { command, scratchFolder } from '../support/cli.js';

test.each(TABLE_CASES)('$name', async ({ name, path, rules, accept, label, seats, unnamed }) => {
  const map = join(scratchFolder(), 'map.json');
  const allocate = (...more) => command(['allocate', path, '--rules', rules, '--json', ...more]);
  if (unnamed) expect((await allocate()).stderr).toMatch(/^Read .*; the parties: .*\n$/);
  let run = await allocate('--save-map', map);
  if (accept === 'asks' || (accept === 'right-or-asks' && run.status === 2)) {
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining(label)]);
    // The question stays open until the map answers it.
    expect((await allocate('--map', map)).status).toBe(2);
    if (accept === 'asks') return;
    writeFileSync(map, readFileSync(map, 'utf8').replaceAll('"?"', `"${ANSWERS[name] ?? 'ignore'}"`));
  } else expect(wonSeats(JSON.parse(run.stdout).seats), run.stderr).toEqual(wonSeats(seats));
  run = await allocate('--map', map);
  expect(run.status, run.stderr).toBe(0);
  expect(wonSeats(JSON.parse(run.stdout).seats)).toEqual(wonSeats(seats));
});
