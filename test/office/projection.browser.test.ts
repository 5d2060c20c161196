import { expect, test } from 'vitest';
import { allocate } from '../../src/index.js';
import { examplePath, thurgau } from '../analysis/projection/night.js';
import { scratchFolder } from '../support/cli.js';
import { usePeople } from './people.js';
import { runOffice } from './support.js';

const { person } = usePeople();
const PHONE = { width: 360, height: 1300 };
const RESULTS = '/results/replay.thurgau-2024/';

test('a night is replayed, from the first projection to the published result', async () => {
  const { address, passwords } = await runOffice(['--data', scratchFolder(), '--demo']);
  const staff = await person(address, `/office/#/roles/${Object.values(passwords).join('.')}`, {
    viewport: { width: 1200, height: 1300 },
  });
  const become = async (role) => {
    await staff.button(role).click();
    await staff.page.locator('[aria-pressed=true]', { hasText: role }).waitFor();
  };
  const countTo = async (circles) => {
    await staff.button('Count 8 more').click();
    await staff.see(`${circles} of 80 municipalities counted`);
  };

  await become('Administrator');
  await staff.button('Replay a night').click();
  await staff.see('Too little is counted for a projection');

  // The administrator loads the previous election anew, and names the successors.
  await staff.field('Files of the previous election').setInputFiles(examplePath('2020'));
  await staff.button('Replace the previous election').click();
  await staff.see('without a successor: "CVP" and "BDP"');
  for (const party of ['CVP', 'BDP']) await staff.field(`Successor of ${party}`).selectOption('Die Mitte');
  await staff.button('Save the successors').click();
  await staff.page.getByText('without a successor').waitFor({ state: 'detached' });

  await countTo(8);
  await staff.see('Projection, not a result');
  await staff.look('projection-first');
  const citizen = await person(address, RESULTS, { viewport: PHONE });
  await citizen.see('counting circles approved');
  expect(await citizen.page.locator('.projection').count()).toBe(0);

  await become('Commissioner');
  await staff.follow('Projection');
  await staff.confirm('Make it public');
  await staff.see('The projection stands on the public page');
  const widthOf = async (who) => {
    const ranges = await who.page.locator('.projection td.number').allTextContents();
    return ranges.reduce(
      (sum, range) => sum + Number(range.split('–').at(-1)) - Number.parseInt(range, 10),
      0,
    );
  };
  const first = await widthOf(staff);
  await countTo(16);
  const replayed = await staff.context.request.post(`${address}/api/rehearsal/replay`, {
    data: { approved: 72 },
  });
  expect(replayed.status()).toBe(200);
  await staff.see('72 of 80 circles approved');
  await staff.see('72 of 80 municipalities counted');
  await staff.page.getByText('Seats that are still open').click();
  await staff.look('projection-late');

  await citizen.page.reload();
  await citizen.see('72 of 80 municipalities counted');
  expect(await widthOf(citizen)).toBeLessThan(first);
  expect(await citizen.page.locator('.half-circle').count()).toBe(0);
  await citizen.look('projection-phone');
  await citizen.lookAtCount('projection-phone');
  await staff.page.setViewportSize(PHONE);
  await staff.look('projection-staff-phone');

  await staff.button('Count 8 more').click();
  await staff.see('there is nothing left to project');
  await staff.follow('Thurgau 2024');
  await staff.button('Allocate the seats').click();
  await staff.see('Die Mitte is compared with CVP and BDP');
  await staff.look('changes-staff');
  await staff.confirm('Publish version 1');

  const result = await (await fetch(`${address}${RESULTS}result.json`)).json();
  expect(result.seats).toEqual(allocate((await thurgau('2024')).election).seats);
  await citizen.page.reload();
  await citizen.page.locator('.half-circle').first().waitFor();
  expect(await citizen.page.content()).not.toContain('Projection');
  expect(await citizen.page.locator('.standings tr', { hasText: 'Grüne' }).innerText()).toMatch(
    /−\d\s+8\.8\s%\s+−2\.\d/,
  );
  await citizen.look('changes-phone');
  expect([...staff.faults(), ...citizen.faults()]).toEqual([]);
}, 300_000);
