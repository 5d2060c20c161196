import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { partyLooks } from '../../../src/report/site/colors.js';
import { HalfCircle } from '../../../src/report/site/half-circle.js';
import { OUTER, placeSeats } from '../../../src/report/site/seating.js';

const looksOf = (...names) => partyLooks(names.map((name) => ({ name })));
const colorOf = (name) => looksOf(name).get(name).color;

test('every size of parliament has all its seats, inside the rim and apart', { tags: 'slow' }, () => {
  for (const size of [...Array.from({ length: 260 }, (_, less) => less + 1), 630, 800]) {
    const { seats, radius } = placeSeats(size);
    const gaps = seats.map((a, i) =>
      Math.min(...seats.slice(0, i).map((b) => Math.hypot(a.x - b.x, a.y - b.y))),
    );
    expect(seats).toHaveLength(size);
    expect(Math.min(...gaps), `${size} seats`).toBeGreaterThan(2 * radius);
    expect(seats.filter(({ x, y }) => Math.hypot(x, y) + radius > OUTER || y > 0)).toEqual([]);
  }
});

test('a very large parliament is drawn as wedges', () => {
  const parties = [
    { name: 'A', seats: 60_000 },
    { name: 'B', seats: 40_000 },
  ];
  const svg = render(h(HalfCircle, { parties, language: 'de' }));
  expect(svg).toContain('100’000 Sitze: A 60’000, B 40’000');
  expect(svg).not.toContain('<circle');
});

test('Swiss parties are known by any of their names, and sit from left to right', () => {
  expect(['UDC', 'svp Graubünden'].map(colorOf)).toEqual([colorOf('SVP'), colorOf('SVP')]);
  expect(['GRÜNE', 'Les Vert-e-s'].map(colorOf)).toEqual([colorOf('GPS'), colorOf('GPS')]);
  expect(colorOf('SP & GRÜNE')).toBe(colorOf('SP'));
  expect(colorOf('Grünliberale')).toBe(colorOf('glp'));
  expect(colorOf('Sport')).not.toBe(colorOf('SP'));
  const looks = looksOf('Others', 'SVP', 'SP', 'Die Mitte');
  expect([...looks.values()].map(({ place }) => place)).toEqual([3, 2, 0, 1]);
});

test("of a party's lists, the strongest gets its colour", () => {
  const looks = partyLooks([
    { name: 'JUSO', seats: 0 },
    { name: 'SP', seats: 1 },
  ]);
  expect(looks.get('SP').color).toBe(colorOf('SP'));
  expect(looks.get('JUSO').color).not.toBe(colorOf('SP'));
});

test('a colour that is set wins, and no two of 30 parties share one', () => {
  expect(partyLooks([{ name: 'SP', color: '#0Af' }]).get('SP').color).toBe('#00aaff');
  const names = [
    'SP',
    'SP Frauen',
    'JUSO',
    'SVP',
    'FDP',
    ...Array.from({ length: 25 }, (_, number) => `List ${number}`),
  ];
  expect(new Set([...looksOf(...names).values()].map(({ color }) => color)).size).toBe(30);
});
