// The votes, and step 2.

import type { Rounding } from '../../election/rules.js';
import { fromNumber } from '../../exact/decimal.js';
import { divide, type Fraction, fraction, toNumber, ZERO } from '../../exact/fraction.js';
import { partyShares, remainderShift, type Share } from '../steps/quotients.js';
import { quorumKinds } from '../steps/upper.js';
import { type PartyView, votersOf } from '../view.js';
import { type Book, divisorCell, type Whole } from './book.js';
import { divisorRounder, isNear, NUDGE, type Rounder, remainderRounder, roundShare } from './rounding.js';
import { type Cell, formula, input, type Sheet, text } from './sheet.js';

export function fillVotes(book: Book): void {
  const { view, votes, shares, voters, t } = book;
  const end = view.districts.length;
  for (const { list, district, party } of book.listRows) {
    const [count, total] = [votes.ref(party, district), view.districts[district]!.votes];
    const exact = `${count}/${book.sizeOf(district)}`;
    const voterNumber = { exact, rounded: `ROUND(${exact},0)`, votes: count }[view.rules.voterNumbers];
    const part = list.votes > 0 ? divide(fromNumber(list.votes), total) : ZERO;
    votes.put(district, { [party]: input(list.votes) });
    voters.put(district, { [party]: formula(voterNumber, votersOf(list, view.rules), 'amount') });
    shares.put(district, { [party]: formula(ratio(count, votes.ref('total', district)), part, 'percent') });
  }
  for (const [row, district] of view.districts.entries()) {
    const across = `${votes.at(0, row)}:${votes.at(view.parties.length - 1, row)}`;
    votes.put(row, { total: formula(`SUM(${across})`, district.votes) });
  }
  for (const [column, party] of view.parties.entries()) {
    votes.put(end, { [column]: formula(`SUM(${votes.down(column)})`, party.votes) });
    voters.put(end, { [column]: formula(`SUM(${voters.down(column)})`, party.voters, 'amount') });
    shares.put(end, { [column]: formula(`MAX(${shares.down(column)})`, party.shares.district, 'percent') });
  }
  votes.put(end, { name: text(t.total), total: formula(`SUM(${votes.down('total')})`, view.votes) });
  voters.put(end, { name: text(t.total) });
  shares.put(end, { name: text(book.w.highest) });
}

export function fillParties(book: Book): void {
  const { view, parties: sheet, t, w } = book;
  const { rules, parties } = view;
  const [end, totals] = [sheet.length, view.districts.length];
  const { size } = book;
  const kinds = quorumKinds(view);
  const limits = kinds.map((kind, index) =>
    sheet.setting(index, w.quorum[kind], { value: rules.quorum[kind]!, look: 'input' }),
  );
  for (const [row, party] of parties.entries()) {
    const part = (key: string): string => ratio(sheet.at(key, row), sheet.at(key, end));
    const reaches = kinds.map((kind, index) =>
      reachesQuorum(
        party,
        party.shares[kind],
        rules.quorum[kind]!,
        sheet.at(`share-${kind}`, row),
        limits[index]!,
      ),
    );
    const stands = `${sheet.at('votes', row)}>0`;
    const qualifies = reaches.length > 0 ? `AND(${stands},OR(${reaches.join(',')}))` : stands;
    sheet.put(row, {
      name: text(party.name),
      votes: formula(book.votes.ref(row, totals), party.votes),
      voters: formula(book.voters.ref(row, totals), party.voters, 'amount'),
      'share-district': formula(book.shares.ref(row, totals), party.shares.district, 'percent'),
      'share-total': formula(part('votes'), party.shares.total, 'percent'),
      'share-voters': formula(part('voters'), party.shares.voters, 'percent'),
      qualified: formula(`IF(${qualifies},1,0)`, Number(party.qualified)),
    });
  }
  sheet.put(end, {
    name: text(t.total),
    votes: formula(`SUM(${sheet.down('votes')})`, view.votes),
    voters: formula(`SUM(${sheet.down('voters')})`, view.voters, 'amount'),
    seats: formula(`SUM(${sheet.down('seats')})`, view.size),
    check: book.check(sheet, `${sheet.at('seats', end)}=${size}`),
  });
  if (view.upper) apportionParties(book, kinds.length, size);
  else addUpParties(book);
}

function addUpParties(book: Book): void {
  const sheet = book.parties;
  for (const [row, { seats }] of book.view.parties.entries()) {
    const added = { seats: formula(book.seats.ref(row, book.seats.length), seats), borderline: false };
    sheet.put(row, book.outcome(sheet, row, added, seats));
  }
}

function apportionParties(book: Book, setting: number, size: string): void {
  const { view, parties: sheet } = book;
  const shares = partyShares(view);
  const { rounder, divisor } = method(book, sheet, setting, shares, {
    rounding: view.rules.rounding.parties,
    label: book.t.electionKey,
    divisor: view.result.divisors.electionKey,
  });
  const all = `SUMPRODUCT(${sheet.down('voters')},${sheet.down('qualified')})`;
  // A shift below zero, which largest remainder can have, must not take a party below no seats.
  const bounds = divisor ? {} : { least: '0' };
  for (const [row, { seats, division }] of view.parties.entries()) {
    const voters = `${sheet.at('voters', row)}*${sheet.at('qualified', row)}`;
    const quotient = divisor ? `${voters}/${divisor}` : `${voters}*${size}/${all}`;
    const rounded = roundShare(rounder, shares[row]!, cellsOf(sheet, row), bounds);
    sheet.put(row, {
      quotient: formula(quotient, shares[row]!.quotient, 'quotient'),
      ...book.outcome(sheet, row, rounded, seats, division),
    });
  }
}

/** Writes a step's divisor, or under largest remainder its shift, as a setting. */
export function method(
  book: Book | Whole,
  sheet: Sheet,
  setting: number,
  shares: readonly Share[],
  step: { rounding: Rounding; label: string; divisor?: string },
): { rounder: Rounder; divisor?: string } {
  if (step.rounding !== 'largest-remainder') {
    const divisor = sheet.setting(setting, step.label, divisorCell(step.divisor!));
    return { rounder: divisorRounder(step.rounding), divisor };
  }
  const shift = remainderShift(shares);
  return { rounder: remainderRounder(sheet.setting(setting, book.w.shift, shiftCell(shift)), shift) };
}

export function shiftCell(shift: Fraction): Cell {
  return { value: toNumber(shift), look: 'input' };
}

export function cellsOf(sheet: Sheet, row: number): { quotient: string; published: string } {
  return { quotient: sheet.at('quotient', row), published: sheet.at('published', row) };
}

/** Reaching the share exactly counts. Where a spreadsheet cannot tell, the exact decision gives the side. */
function reachesQuorum(
  party: PartyView,
  share: Fraction,
  percent: number,
  cell: string,
  limit: string,
): string {
  const near = isNear(share, divide(fromNumber(percent), fraction(100)));
  return `${cell}*100>=${limit}${near ? `*${party.qualified ? NUDGE.down : NUDGE.up}` : ''}`;
}

function ratio(part: string, whole: string): string {
  return `IF(${part}>0,${part}/${whole},0)`;
}
