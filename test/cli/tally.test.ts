import { expect, test } from 'vitest';
import { command } from '../support/cli.js';
import { fixture, fixturePath } from '../support/fixtures.js';

const files = (name) =>
  ['nominations.json', 'ballots.csv'].map((file) => fixturePath(`ballot-cases/${name}.${file}`));

test.each(['aargau', 'grisons', 'valais'])('tally --json gives the protocols of %s', async (name) => {
  const { status, stdout } = await command(['tally', ...files(name), '--json']);
  expect([status, JSON.parse(stdout)]).toEqual([0, fixture(`ballot-cases/${name}.expected`)]);
});

test('tally prints who gave how many votes to whom', async () => {
  const { stdout } = await command(['tally', ...files('aargau')]);
  expect(stdout).toMatch(
    /D0: D0 Hill.*Ballots received +60.*List +A +B +C +D +No list.*?\n *B +0 +23 +3 +17 +2\n/s,
  );
  expect(stdout).toMatch(/01\.01 Name0101 +11 +0 +0 +3 +3 +1\n/);
  expect((await command(['tally', ...files('aargau'), '--brief'])).stdout).not.toContain('Name0101');
});

test('of totals, tally gives what there is', async () => {
  const input = 'District,Seats,A,B\nNorth,2,30,10';
  expect(JSON.parse((await command(['tally', '-', '--json'], { input })).stdout).circles).toEqual([
    {
      district: 'North',
      name: 'North',
      lists: [
        { party: 'A', votes: 30, candidates: [] },
        { party: 'B', votes: 10, candidates: [] },
      ],
    },
  ]);
});

test('allocate goes from ballots to seats, with the nominations beside them or as an option', async () => {
  const [nominations, ballots] = files('aargau');
  for (const args of [
    [ballots, nominations],
    [ballots, '--nominations', nominations],
  ]) {
    const { election, partySeats } = JSON.parse((await command(['allocate', ...args, '--json'])).stdout);
    expect(election.districts[0].votes).toEqual({ A: 102, B: 177, C: 65, D: 57 });
    expect(partySeats).toEqual({ A: 1, B: 2, C: 1, D: 1 });
  }
});
