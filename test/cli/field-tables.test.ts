import { expect, test } from 'vitest';
import { TABLE_CASES, wonSeats } from '../formats/table/field-cases.js';
import { command } from '../support/cli.js';

test.each(TABLE_CASES)('$name', async ({ path, rules, accept, label, seats, unnamed }) => {
  const allocate = (...more) => command(['allocate', path, '--rules', rules, '--json', ...more]);
  let run = await allocate();
  if (accept === 'right-or-asks' && run.status === 2) {
    expect(run.stderr).toContain(`--ignore "${label}"`);
    run = await allocate('--ignore', label);
  }
  expect(run.status, run.stderr).toBe(0);
  expect(wonSeats(JSON.parse(run.stdout).seats)).toEqual(wonSeats(seats));
  if (unnamed) expect(run.stderr).toMatch(/^Read .*; the parties: "SVP", .*\n$/);
});
