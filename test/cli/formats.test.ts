import { chmodSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { oneGovCsv } from '../formats/onegov-export.js';
import { figuresOf, noticesOf, read, refusal, sample } from '../formats/support.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixture, fixturePath } from '../support/fixtures.js';

const zurich = fixture('elections/zurich-2023');
const VOTES = 'District,Seats,A,B\nNorth,4,620,700\n';

/** Runs commands in a folder with these files. */
function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return {
    cwd,
    run: (line, options = {}) => command(line.split(' '), { cwd, ...options }),
    text: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

describe('convert', () => {
  test('takes Zurich 2023 through every format, whatever the files are called', async () => {
    const { run, text } = folderWith({ 'votes.json': sample('swiss-excel.csv') });
    expect((await run('convert votes.json --out a.XLSX')).stderr).toMatch(
      /^Read 18 districts, 13 parties, 180 seats, 3,565,562 votes; the parties: .*Wrote a.XLSX\.\n$/s,
    );
    await run('convert a.XLSX --out b.bazi');
    await run('convert b.bazi --out c.txt --to csv');
    expect(await run('convert c.txt --rules zurich --out d.json')).toMatchObject({ status: 0, stdout: '' });
    expect(figuresOf(JSON.parse(text('d.json')))).toEqual(figuresOf(zurich));
    expect(JSON.parse(text('d.json')).rules).toBe('zurich');
  });

  test('works in a pipe, in German too', async () => {
    const { stdout, stderr } = await command(['convert', '-', '--out', '-', '--to', 'csv', '--lang', 'de'], {
      input: VOTES,
    });
    expect(stdout).toBe('\ufeffWahlkreis,Sitze,A,B\r\nNorth,4,620,700\r\n');
    expect(stderr).toBe(
      'Gelesen: 1 Wahlkreis, 2 Listengruppen, 4 Sitze, 1’320 Stimmen; die Listengruppen: "A" und "B".\n',
    );
  });

  test('takes populations alone', async () => {
    const { stdout } = await command(['convert', '-', '--seats', '7', '--out', '-'], {
      input: 'District,Population\nNorth,400\nSouth,300',
    });
    expect(JSON.parse(stdout)).toEqual({
      seats: 7,
      districts: [
        { name: 'North', population: 400 },
        { name: 'South', population: 300 },
      ],
    });
  });

  test('destroys neither its input nor an earlier output, and leaves nothing behind', async () => {
    const { cwd, run, text } = folderWith({
      'votes.csv': VOTES,
      'bad.csv': `${VOTES}South,x,1,1`,
      'old.json': 'earlier',
    });
    symlinkSync('votes.csv', join(cwd, 'link.csv'));
    expect(await run('convert votes.csv --out link.csv')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('also an input'),
    });
    expect((await run('convert bad.csv --out old.json')).status).toBe(2);
    expect((await run('convert votes.csv --out none/new.json')).stderr).toMatch(/folder does not exist/);
    expect((await run('convert votes.csv --out . --to csv')).stderr).toMatch(/is a folder/);
    expect((await run('convert votes.csv --out new.pdf')).stderr).toMatch(/must end in/);
    expect([text('votes.csv'), text('old.json')]).toEqual([VOTES, 'earlier']);
    expect(readdirSync(cwd).sort()).toEqual(['bad.csv', 'link.csv', 'old.json', 'votes.csv']);
  });

  test.skipIf(process.getuid?.() === 0)('does not replace a file that is read-only', async () => {
    const { cwd, run, text } = folderWith({ 'votes.csv': VOTES, 'old.json': 'earlier' });
    chmodSync(join(cwd, 'old.json'), 0o444);
    expect((await run('convert votes.csv --out old.json')).stderr).toMatch(/cannot be written \(EACCES\)/);
    expect(text('old.json')).toBe('earlier');
  });
});

describe('the input of a command', () => {
  test.each([
    ['none.csv', /^none.csv: There is no such file/],
    ['.', /^\.: This is a folder/],
    ['votes.csv ./votes.csv', /named twice/],
    ['votes.csv --rules zurch', /^--rules: Unknown rule set "zurch". Did you mean "zurich"/],
    ['votes.csv --column area=X', /--column needs ROLE=HEADER/],
    ['votes.csv --layout wide', /--layout must be districts, parties or lists/],
    ['votes.csv --seats 5', /^votes.csv: The parliament has 5 seats/],
    ['-', /^standard input: The file is empty/],
  ])('%s is bad input', async (line, message) => {
    const { status, stdout, stderr } = await folderWith({ 'votes.csv': VOTES }).run(`allocate ${line}`);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
  });

  test('is summed up on standard error, with the rules that apply', async () => {
    const run = (...options) => command(['allocate', fixturePath('tables/wide.csv'), '--json', ...options]);
    expect((await run()).stderr).toMatch(/^Read 18 districts.*\nNo rules are named, so "plain" applies/);
    const { stdout, stderr } = await run('--rules', 'zurich');
    expect(stderr).toMatch(
      /^Read 18 districts, 13 parties, 180 seats, 3,565,562 votes; the parties: "SVP", .*\n$/,
    );
    expect(JSON.parse(stdout).seats).toEqual(fixture('elections/zurich-2023.expected').seats);
  });

  test('takes the options for tables', async () => {
    const input = 'Gebiet;Anspruch;A;B;Dogs\nNorth;4;6.000;7.000;1.000';
    const { stdout } = await command(
      'allocate - --json --column seats=Anspruch --ignore Dogs --decimal comma'.split(' '),
      { input },
    );
    expect(JSON.parse(stdout).election.districts).toEqual([
      { name: 'North', seats: 4, votes: { A: 6000, B: 7000 } },
    ]);
  });

  test('is compared with the official result that it records', async () => {
    expect((await command(['allocate', '-'], { input: oneGovCsv() })).stderr).toMatch(
      /official result in the file agrees: 3 seats and 3 elected/,
    );
  });

  test('may be populations alone, for districts', async () => {
    const { stdout } = await command(['districts', '-', '--seats', '7', '--json'], {
      input: 'Wahlkreis;Einwohner\nNorth;400\nSouth;300',
    });
    expect(JSON.parse(stdout).districtSeats).toEqual({ North: 4, South: 3 });
  });
});

describe('JSON', () => {
  const election = { rules: 'zug', districts: [{ name: 'Zürich', seats: 1, votes: { A: 5 } }] };

  test('stays as it is, but for the options', async () => {
    expect((await read(JSON.stringify(election))).election).toEqual(election);
    expect(
      (await read(JSON.stringify({ ...election, rules: 'none' }), { rules: 'zurich' })).election.rules,
    ).toBe('zurich');
  });

  test('may be saved by Notepad', async () => {
    const reading = await read(Buffer.from(JSON.stringify(election), 'latin1'));
    expect(reading.election).toEqual(election);
    expect(noticesOf(reading)).toMatch(/Windows-1252/);
  });

  test('may be a result, whose election is read', async () => {
    const reading = await read(JSON.stringify({ status: 'complete', election, seats: { Zürich: { A: 1 } } }));
    expect(reading).toMatchObject({ election, official: { seats: { Zürich: { A: 1 } } } });
    expect(noticesOf(reading)).toMatch(/result document/);
    expect((await refusal('{"election": {"districts": 1}}')).place.path).toBe('election.districts');
  });

  test.each([
    ['{"districts": [],\n "districts": []}', 'duplicate-name', 2],
    ['{"districts": [\n1,]}', 'invalid-json', 2],
    ['{"seats": 1.00000000000000000001}', 'invalid-count', 1],
  ])('%j is refused at its line', async (text, code, line) => {
    expect(await refusal(text)).toMatchObject({ code, place: { file: 'votes.csv', line } });
  });

  test('is the only election among the files', async () => {
    expect((await refusal({ a: JSON.stringify(election), b: JSON.stringify(election) })).code).toBe(
      'conflicting-files',
    );
  });
});
