// The whole command `tally` on 500,000 ballots, against a process that only passes the CSV library over the file.
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seeded } from '../test/support/random.js';
import { measureProcess, report } from './measure.js';

const [BALLOTS, DISTRICTS, CIRCLES, LISTS, BUNDLE] = [500_000, 18, 9, 12, 25];
const range = (length: number): number[] => [...Array(length).keys()];
const numberOf = (list: number, place: number): string =>
  [list + 1, place + 1].map((part) => String(part).padStart(2, '0')).join('.');
const byList = (value: (list: number) => unknown) =>
  Object.fromEntries(range(LISTS).map((list) => [`Party ${list}`, value(list)]));

const nominations = (seats: number) => ({
  rules: 'grisons',
  districts: range(DISTRICTS).map((district) => ({
    name: `District ${district}`,
    seats,
    electionId: `e${district}`,
    listIds: byList((list) => `l${list}`),
    candidates: byList((list) =>
      range(seats).map((place) => ({ name: `Name ${place}`, id: numberOf(list, place) })),
    ),
  })),
});

/** Each ballot is changed: a fifth of the printed lines are struck, and up to four names written in. */
function* ballots(seats: number, count: number) {
  const random = seeded(1);
  const pick = (among: number): number => Math.floor(random() * among);
  let [district, circle] = [0, ''];
  for (let made = 0; made < count; made++) {
    if (made % BUNDLE === 0) {
      district = pick(DISTRICTS);
      circle = `${district}-${pick(CIRCLES)}`;
    }
    const list = pick(LISTS);
    const kept = range(seats).flatMap((place) => (random() < 0.2 ? [] : numberOf(list, place)));
    const written = range(1 + pick(4)).map(() => `${numberOf(pick(LISTS), pick(seats))}h`);
    yield { district, circle, list, lines: [...kept, ...written] };
  }
}

function* table(seats: number, quote: string) {
  yield 'District,Municipality,List,Count,Lines\n';
  for (const { district, circle, list, lines } of ballots(seats, BALLOTS)) {
    const cells = [`District ${district}`, `Town ${circle}`, `Party ${list}`, 1, lines.join(' ')];
    yield `${cells.map((cell) => quote + cell + quote)}\n`;
  }
}

function* rawData(seats: number, count: number) {
  const tag = (name: string, ...inner: string[]): string => `<${name}>${inner.join('')}</${name}>`;
  yield '<delivery xmlns="http://www.ech.ch/xmlns/eCH-0222/3"><rawDataDelivery><rawData>';
  for (const { district, circle, list, lines } of ballots(seats, count)) {
    const positions = lines
      .slice(-seats)
      .map((line) =>
        tag('ballotPosition', tag('candidate', tag('candidateIdentification', line.replace('h', '')))),
      );
    const heading = tag('listRawData', tag('listIdentification', `l${list}`));
    const ballot = tag(
      'electionRawData',
      tag('electionIdentification', `e${district}`),
      heading,
      ...positions,
    );
    yield tag(
      'countingCircleRawData',
      tag('countingCircleId', circle),
      tag('electionGroupBallotRawData', ballot),
    );
  }
  yield '</rawData></rawDataDelivery></delivery>';
}

const BARE = `require('fs').createReadStream(process.argv[1]).pipe(require('csv-parse').parse()).resume()`;
const folder = mkdtempSync(join(tmpdir(), 'doppelproporz-'));
const [nominated, cast] = [join(folder, 'nominations.json'), join(folder, 'ballots')];

function measure(
  what: string,
  seats: number,
  count: number,
  pieces: Iterable<string>,
  against?: string,
): void {
  writeFileSync(nominated, JSON.stringify(nominations(seats)));
  writeFileSync(cast, '');
  const waiting: string[] = [];
  for (const piece of pieces)
    if (waiting.push(piece) > 10_000) appendFileSync(cast, waiting.splice(0).join(''));
  appendFileSync(cast, waiting.join(''));
  const name = `${what}, ${(statSync(cast).size / 2 ** 20).toFixed(0)} MB`;

  const { milliseconds, megabytes, stdout } = measureProcess([
    'dist/cli.cjs',
    'tally',
    nominated,
    cast,
    '--json',
  ]);
  const { circles }: { circles: { ballotsReceived: number }[] } = JSON.parse(stdout);
  if (circles.reduce((sum, circle) => sum + circle.ballotsReceived, 0) !== count)
    throw new Error('Ballots were lost');
  const time = `${(milliseconds / 1000).toFixed(1)} s`;
  if (against)
    report(
      `${name}: tally / bare pass`,
      milliseconds / measureProcess(['-e', against, cast]).milliseconds,
      '×',
      3,
      time,
    );
  report(`${name}: peak memory`, megabytes, 'MB', 300, against ? '' : time);
}

try {
  measure('10 seats', 10, BALLOTS, table(10, ''), BARE);
  measure('10 seats, cells in quotes', 10, BALLOTS, table(10, '"'), BARE);
  measure('35 seats', 35, BALLOTS, table(35, ''), BARE);
  measure('eCH-0222, 200,000 ballots', 10, 200_000, rawData(10, 200_000));
} finally {
  rmSync(folder, { recursive: true });
}
