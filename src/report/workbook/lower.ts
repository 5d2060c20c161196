// Step 3, its sums, and the candidates.

import { guaranteeClaims } from '../../election/guarantee.js';
import { CANTONAL_DEFAULTS } from '../../election/rule-sets.js';
import { ZERO } from '../../exact/fraction.js';
import { listShares, remainderShift, type Share } from '../steps/quotients.js';
import { type Book, divisorCell, type Whole } from './book.js';
import { divisorRounder, type Rounder, remainderRounder, roundShare } from './rounding.js';
import { type Cell, formula, input, type Sheet, text } from './sheet.js';
import { cellsOf, shiftCell } from './upper.js';

/** The rows under the table of seats, counted from its end. */
const FOOT = { total: 0, due: 1, check: 2, divisor: 3 };

export function fillLists(book: Book): void {
  let first = 0;
  for (const [district, { lists }] of book.view.districts.entries()) {
    const count = lists.filter((list) => list !== undefined).length;
    fillDistrict(book, district, first, first + count - 1);
    first += count;
  }
}

function fillDistrict(book: Book, district: number, first: number, last: number): void {
  const { view, lists: sheet, seats: table } = book;
  const { rules } = view;
  const rows = book.listRows.slice(first, last + 1);
  const shares = listShares(view, view.districts[district]!);
  const remainder = view.rounding === 'largest-remainder';
  const rounder = districtRounder(book, district, shares);
  const [allVotes, size] = [sheet.down('votes', first, last), book.sizeOf(district)];

  const { lists, seats } = view.districts[district]!;
  const qualified = view.parties.map((party) => party.qualified);
  const usual = guaranteeClaims(
    { ...rules, ...CANTONAL_DEFAULTS },
    lists.map((list) => list?.votes ?? 0),
    seats,
    { qualified },
  );

  for (const [index, { list, party }] of rows.entries()) {
    book.whole.seatsOf.set(list, sheet.ref('seats', first + index));
    const [row, share] = [first + index, shares[party]!];
    const votes = sheet.at('votes', row);
    const counted = `${book.votes.ref(party, district)}*${book.parties.ref('qualified', party)}`;
    const strongest = `AND(${votes}>0,${votes}=MAX(${allVotes}),COUNTIF(${allVotes},${votes})<=${size})`;
    const least = rules.winnerGuarantee ? sheet.at('guarantee', row) : remainder ? '0' : undefined;
    const [divisor, partyDivisor] = list.division?.divisors ?? [];
    const divisors = [divisor && sheet.at('divisor', row), partyDivisor && sheet.at('partyDivisor', row)];
    const quotient = remainder
      ? `${votes}*${size}/SUM(${allVotes})`
      : divisor && [votes, ...divisors.filter(Boolean)].join('/');
    sheet.put(row, {
      district: text(list.district),
      party: text(list.party),
      votes: formula(counted, view.parties[party]!.qualified ? list.votes : 0),
      divisor: divisor !== undefined && copy(divisorOfList(book, district, party), divisor),
      partyDivisor:
        partyDivisor !== undefined && copy(table.ref(party, table.length + FOOT.divisor), partyDivisor),
      quotient: quotient ? formula(quotient, share.quotient, 'quotient') : false,
      // Where a canton's rules or a lot say otherwise, the overview tells why.
      guarantee:
        usual.includes(party) === list.guaranteed
          ? formula(`IF(${strongest},1,0)`, Number(list.guaranteed))
          : input(Number(list.guaranteed)),
      ...book.outcome(
        sheet,
        row,
        roundShare(rounder, share, cellsOf(sheet, row), { least }),
        list.seats,
        list.division,
      ),
    });
    table.put(district, { [party]: formula(sheet.ref('seats', row), list.seats) });
  }
}

/** Also writes the district's divisor, or its shift, at the edge of the table of seats. */
function districtRounder({ view, seats }: Book, district: number, shares: readonly Share[]): Rounder {
  const rounding = view.rounding!;
  if (rounding === 'largest-remainder') {
    const shift = remainderShift(shares);
    seats.put(district, { divisor: shiftCell(shift) });
    return remainderRounder(seats.ref('divisor', district), shift);
  }
  seats.put(district, { divisor: divisorCell(view.districts[district]!.divisor!) });
  return divisorRounder(rounding);
}

/** Where the divisor of a list stands: with its innermost alliance, or else with its district. */
function divisorOfList(book: Book, district: number, party: number): string {
  const row = book.allianceRows.findLastIndex(
    (each) => each.district === district && each.parties.includes(party),
  );
  return row < 0 ? book.seats.ref('divisor', district) : book.alliances.ref('inner', row);
}

function copy(address: string, divisor: string): Cell {
  return { formula: address, value: divisorCell(divisor).value };
}

export function fillAlliances(book: Book): void {
  const { view, alliances: sheet, allianceRows } = book;
  for (const [row, alliance] of allianceRows.entries()) {
    const { district, parties, within, division, divisor, seats } = alliance;
    const members = (term: (party: number) => string): string => parties.map(term).join('+');
    const counted = members(
      (party) => `${book.votes.ref(party, district)}*${book.parties.ref('qualified', party)}`,
    );
    const outer = within
      ? sheet.at('inner', allianceRows.indexOf(within))
      : book.seats.ref('divisor', district);
    const share = { quotient: division?.quotient ?? ZERO, seats };
    const rounded = roundShare(divisorRounder('down'), share, cellsOf(sheet, row));
    sheet.put(row, {
      district: text(view.districts[district]!.name),
      name: text(alliance.name),
      votes: formula(counted, alliance.votes),
      outer: division && copy(outer, division.divisors[0]!),
      quotient:
        division &&
        formula(`${sheet.at('votes', row)}/${sheet.at('outer', row)}`, share.quotient, 'quotient'),
      inner: divisor !== undefined && divisorCell(divisor),
      ...book.outcome(sheet, row, rounded, seats, division),
      // What an alliance wins must also be what its lists get.
      published: formula(
        members((party) => book.seats.ref(party, district)),
        seats,
      ),
    });
  }
}

export function fillSeats(book: Book): void {
  const { view, seats: sheet, t, w } = book;
  const across = (row: number): string => `${sheet.at(0, row)}:${sheet.at(view.parties.length - 1, row)}`;
  for (const [row, { seats }] of view.districts.entries()) {
    sheet.put(row, {
      total: formula(`SUM(${across(row)})`, seats),
      due: formula(book.sizeOf(row), seats),
      check: book.check(sheet, `${sheet.at('total', row)}=${sheet.at('due', row)}`),
    });
  }
  const [total, due, check, divisor] = Object.values(FOOT).map((row) => sheet.length + row) as [
    number,
    number,
    number,
    number,
  ];
  sheet.put(total, { name: text(t.total), total: formula(`SUM(${sheet.down('total')})`, view.size) });
  for (const [column, { seats }] of view.parties.entries()) {
    sheet.put(total, { [column]: formula(`SUM(${sheet.down(column)})`, seats) });
  }
  if (!view.upper) return;

  sheet.put(due, { name: text(w.due) });
  sheet.put(check, { name: text(w.check) });
  sheet.put(divisor, { name: text(t.partyDivisor) });
  for (const [column, party] of view.parties.entries()) {
    const agrees = `${sheet.at(column, total)}=${sheet.at(column, due)}`;
    sheet.put(due, { [column]: formula(book.parties.ref('seats', column), party.seats) });
    sheet.put(check, { [column]: sheet.check(agrees, w.failed, across(check)) });
    sheet.put(divisor, { [column]: party.divisor !== undefined && divisorCell(party.divisor) });
  }
}

export function fillCandidates(book: Whole): void {
  const sheet: Sheet = book.candidates;
  let row = 0;
  for (const list of book.view.districts.flatMap(({ lists }) => lists.filter((each) => each !== undefined))) {
    for (const [place, { name, votes }] of [...list.elected, ...list.substitutes].entries()) {
      const elected = Number(place < list.elected.length);
      const agrees = `${sheet.at('elected', row)}=${sheet.at('published', row)}`;
      const inOrder = `${sheet.at('votes', row)}<=${sheet.at('votes', row - 1)}`;
      sheet.put(row, {
        district: text(list.district),
        party: text(list.party),
        name: text(name),
        votes: input(votes),
        rank: input(place + 1),
        elected: formula(`IF(${sheet.at('rank', row)}<=${book.seatsOf.get(list)},1,0)`, elected),
        published: input(elected),
        check: book.check(sheet, place === 0 ? agrees : `AND(${agrees},${inOrder})`),
      });
      row++;
    }
  }
}
