import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge, padOf, press, printedFace, stored, storedFace } from '../../src/office/app/ballots/pad.js';

const listOf = (number, ...numbers) => ({
  party: `P${number}`,
  number,
  candidates: numbers.map((each) => ({ name: each, number: each, printed: 1 })),
});
const paperOf = (lists, more) => ({
  district: 'D',
  seats: 4,
  cumulation: 2,
  surplusNames: 'last',
  lists,
  ...more,
});
const PAPER = paperOf([listOf('01', '01.01', '01.02', '01.03', '01.04'), listOf('02', '02.01', '02.02')]);

function type(keys, paper = PAPER) {
  let pad = padOf(printedFace(paper, paper.lists[0].number));
  for (const key of keys.replaceAll(' ', '')) pad = press(paper, pad, key === '⏎' ? 'Enter' : key);
  return pad;
}
const said = (pad) => `${pad.face.list ?? ''}: ${stored(pad.face).lines.join(' ')}`;

test.each([
  ['2- 4- 0201 0202 ⏎', '01: 01.01 01.03 02.01h 02.02h'],
  ['2- 4- 02.01 + ⏎', '01: 01.01 01.03 02.01h 02.01h'],
  ['4- 1+ ⏎', '01: 01.01 01.02 01.03 01.01h'],
  ['4- 2,2+ ⏎', '01: 01.01 01.02 01.03 02.02h'],
  ['4- 3- 3- ⏎', '01: 01.01 01.02 01.03'],
  ['4- 0201 - ⏎', '01: 01.01 01.02 01.03'],
  ['0- 0202 0* ⏎', ': 02.02h'],
  ['2* ⏎', '02: 01.01 01.02 01.03 01.04'],
  ['2** 0101 ⏎', '02: 02.01 02.02 01.01h'],
  ['3- 4- 1/ 0201 0202 ⏎', '01: 01.01 02.01h 02.02h 01.02'],
])('%s gives %s', (keys, ballot) => {
  const pad = type(keys);
  expect([said(pad), pad.stage]).toEqual([ballot, 'done']);
});

test('a ballot on which the office must strike, or that is not changed, takes a second Enter', () => {
  for (const keys of ['⏎', '0201 ⏎', '4- / ⏎', '0- ⏎', '0** ⏎'])
    expect([type(keys).stage, type(`${keys}⏎`).stage], keys).toEqual(['asked', 'done']);
  expect(type('0201 ⏎ - 1+ ⏎').stage).toBe('asked');
  const struck = (paper) => [...judge(paper, type('0201').face).strikes.keys()].map(({ line }) => line);
  expect([struck(PAPER), struck({ ...PAPER, surplusNames: 'printed-first' })]).toEqual([[5], [4]]);
});

test('a slip stops every key until it is cleared, so nobody types on past it', () => {
  for (const keys of ['0209', '9-', '7*', '02⏎', '9/', '9--']) {
    const pad = type(`4- ${keys} 0201 ⏎ 1- 2- 0202 ⏎⏎`);
    expect([pad.fault !== undefined, pad.stage, said(pad)], keys).toEqual([
      true,
      undefined,
      '01: 01.01 01.02 01.03',
    ]);
  }
  expect(said(type('4- 0209 -- 0201'))).toBe('01: 01.01 01.02 01.03 02.01h');
  const overlooked = type('0201 ⏎ 1- 0202 ⏎⏎');
  expect([overlooked.fault.kind, said(overlooked)]).toEqual([
    'unsaved',
    '01: 01.01 01.02 01.03 01.04 02.01h',
  ]);
});

test('short numbers, and those that could go on or be read in two ways, wait for +', () => {
  const short = paperOf([listOf('1', '1', '2'), listOf('2', '3', '31')]);
  expect(said(type('2- 3+ 31+', short))).toBe('1: 1 3h 31h');
  const alike = paperOf([listOf('1', '1.1', '1.11'), listOf('11', '11.1')]);
  expect(type('111+', alike).fault.kind).toBe('number');
  expect(said(type('11.1+', alike))).toBe('1: 1.1 1.11 11.1h');
});

test('whatever is typed, a saved ballot opens as the same ballot', () => {
  const step = fc.constantFrom(
    '1-',
    '2-',
    '4-',
    '5-',
    '0201',
    '0102',
    '+',
    '/',
    '1/',
    '0/',
    '2*',
    '2**',
    '0*',
    '-',
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      const ballot = stored(type(steps.join('')).face);
      expect(stored(storedFace(PAPER, ballot))).toEqual(ballot);
    }),
    { seed: 22 },
  );
  const { rows } = storedFace(PAPER, { list: '01', lines: ['01.01', '01.03', '02.01h'] });
  expect(rows.map(({ line, struck }) => (struck ? -line : line))).toEqual([1, -2, 3, -4, 5]);
});
