import { describe, expect, it } from 'vitest';
import { margins } from '../../src/analysis/margins.js';
import { command } from '../support/cli.js';
import { fixture, fixturePath } from '../support/fixtures.js';

const path = (name) => fixturePath(`${name}.json`);
const run = (election, ...args) => command(['margins', '-', ...args], { input: JSON.stringify(election) });
const words = (text) => text.replace(/\s+/g, ' ');

const slate = (...counts) => counts.map((votes, place) => ({ name: `Name${place + 1}`, votes }));
const small = {
  rules: 'zurich-city',
  districts: [
    { name: 'North', seats: 20, votes: { A: 9001, B: 500, C: 499 }, candidates: { B: slate(1200, 1197) } },
  ],
};

describe('the command margins', () => {
  it("prints the library's result as JSON", async () => {
    const { status, stdout } = await command(['margins', path('elections/uri-2020'), '--json']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual(margins(fixture('elections/uri-2020')));
  });

  it('starts with the closest seats, the quorum and the candidates, and ends with all lists', async () => {
    const text = words((await run(small)).stdout);
    const places = [
      'The closest seats 1. 1 vote more for A in North North: B → A. B would miss the quorum. Seats in all: A 19 → 20, B 1 → 0.',
      'C Misses it, with 4.990 % in its best district (North). It would reach it with 2 votes more for C in North.',
      'by 3 B in North: Name1 (1,200) is elected ahead of Name2 (1,197).',
      'Margins of all lists',
      'C 499 0 2 B –',
    ].map((part) => text.indexOf(part));
    expect(places, text).not.toContain(-1);
    expect(places).toEqual(places.toSorted((a, b) => a - b));
  });

  it('says what it could not settle', async () => {
    const { status, stdout, stderr } = await run(small, '--steps', '1');
    expect(status).toBe(0);
    expect(stderr).toContain('Some margins are not settled');
    expect(words(stdout)).toMatch(/Not settled .* North C ≥ 1 –/);
    expect(stdout).not.toContain('No change');
  });

  it('speaks German', async () => {
    const text = words((await run(small, '--lang', 'de')).stdout);
    expect(text).toContain('Die knappsten Sitze 1. 1 Stimme mehr für A in North');
    expect(text).toContain('Name1 (1’200) ist vor Name2 (1’197) gewählt.');
    expect(text).not.toMatch(/votes|seat|ß/);
  });

  it('shows a lot that comes before a margin, or in its place', async () => {
    const election = { districts: [{ name: 'North', seats: 1, votes: { A: 50, B: 30, C: 30 } }] };
    const text = words((await run(election)).stdout);
    expect(text).toContain('With 20 votes fewer for A in North, a lot would be needed.');
    expect(text).toContain('A 50 1 – (20*) – B 30 0 21 A –');
  });

  it.each(['en', 'de'])('fits Zurich into 100 columns in %s', { tags: 'slow' }, async (language) => {
    const { stdout } = await command(['margins', path('elections/zurich-2023'), '--lang', language]);
    expect(stdout).toContain('Bezirk Dielsdorf');
    expect(stdout.split('\n').filter((line) => line.length > 100)).toEqual([]);
  });

  it('takes --party, --district, --closest and --rules', async () => {
    const election = fixture('elections/uri-2020');
    const args = [
      '--party',
      'FDP',
      '--district',
      'Altdorf',
      '--closest',
      '1',
      '--rules',
      'hagenbach-bischoff',
    ];
    expect(JSON.parse((await run(election, ...args, '--json')).stdout)).toEqual(
      margins(
        { ...election, rules: 'hagenbach-bischoff' },
        { party: 'FDP', district: 'Altdorf', closest: 1 },
      ),
    );
    expect((await run(election, ...args)).stdout).toContain('FDP in Altdorf are changed');
  });

  it('keeps control characters in names from the terminal', async () => {
    const votes = { 'A\u001b[2J': 10, B: 7 };
    const { stdout } = await run({ title: '\u0007', districts: [{ name: 'N\u202e', seats: 1, votes }] });
    expect(stdout).toContain('A\\u001b[2J');
    for (const mark of '\u001b\u0007\u202e') expect(stdout).not.toContain(mark);
  });

  it.each([
    ['edge-cases/lot-lists', 3],
    ['edge-cases/no-solution-party', 4],
  ])('answers %s as allocate does', async (name, status) => {
    for (const flags of [[], ['--json']]) {
      const { stdout } = await command(['allocate', path(name), ...flags]);
      expect(await command(['margins', path(name), ...flags])).toMatchObject({ status, stdout });
    }
  });

  it('refuses bad input with exit code 2', async () => {
    expect(await run(small, '--party', 'D')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('no party "D"'),
    });
    expect(await run(small, '--closest', 'ten')).toMatchObject({ status: 2, stdout: '' });
  });
});
