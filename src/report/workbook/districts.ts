// Step 1, and the districts that stay out of the others.

import type { DistrictRounds } from '../../analysis/explain/types.js';
import { parseExact } from '../../exact/decimal.js';
import { add, divide, fraction, multiply, ONE, sum } from '../../exact/fraction.js';
import { partWords, roundWords } from '../../language/words.js';
import { districtShares } from '../steps/quotients.js';
import { divisorCell, hasExactQuota, type Whole } from './book.js';
import { divisorRounder, roundShare } from './rounding.js';
import { formula, input, text } from './sheet.js';
import { cellsOf, method } from './upper.js';

export function fillDistricts(book: Whole): void {
  const { view, districts: sheet, t, w } = book;
  const { districts } = view;
  const size = sheet.setting(0, w.size, input(view.size));
  const seats = formula(`SUM(${sheet.down('seats')})`, view.size);
  sheet.put(sheet.length, { name: text(t.total), seats });
  const numbers = new Map(book.books.map(({ view: { part }, number }) => [part, number]));
  for (const [row, { part }] of districts.entries()) {
    const m = partWords[book.language];
    const filled = [
      part.region !== undefined && m.region(part.region),
      part.reason && m.reasons[part.reason],
    ];
    sheet.put(row, {
      part: numbers.has(part) && input(numbers.get(part)!),
      filled: text(filled.filter(Boolean).join('. ')),
    });
  }
  if (!view.fromPopulations) {
    for (const [row, { name, seats }] of districts.entries()) {
      sheet.put(row, { name: text(name), seats: input(seats) });
    }
    return;
  }

  const people = sum(districts.map(({ population }) => fraction(population!)));
  sheet.put(sheet.length, {
    population: formula(`SUM(${sheet.down('population')})`, people),
    check: book.check(sheet, `${sheet.at('seats', sheet.length)}=${size}`),
  });
  for (const [row, { name, population }] of districts.entries())
    sheet.put(row, { name: text(name), population: input(population!) });
  if (!view.rounds) fillByDivisor(book, size);
  else if (view.rounds.divisor === undefined) fillByQuota(book, view.rounds, size);
  else fillOnePlus(book, view.rounds);
}

function fillByDivisor(book: Whole, size: string): void {
  const { view, districts: sheet, t, w } = book;
  const { rules, districts } = view;
  const shares = districtShares(view);
  const { rounder, divisor } = method(book, sheet, 1, shares, {
    rounding: rules.rounding.districts,
    label: t.allocationDivisor,
    divisor: view.result.divisors.allocation,
  });
  const bounds = {
    least: sheet.setting(2, w.least, input(shares[0]!.least!)),
    most: sheet.setting(3, w.most, input(shares[0]!.most!)),
  };
  for (const [row, { seats, division }] of districts.entries()) {
    const count = sheet.at('population', row);
    const quotient = divisor
      ? `${count}/${divisor}`
      : `${count}*${size}/${sheet.at('population', sheet.length)}`;
    const rounded = roundShare(rounder, shares[row]!, cellsOf(sheet, row), bounds);
    sheet.put(row, {
      quotient: formula(quotient, shares[row]!.quotient, 'quotient'),
      ...book.outcome(sheet, row, rounded, seats, division),
    });
  }
}

/** One seat each and D'Hondt for the rest is 1 + population ÷ a divisor, rounded down. */
function fillOnePlus(book: Whole, rounds: DistrictRounds): void {
  const { view, districts: sheet, t } = book;
  const divisor = sheet.setting(1, t.allocationDivisor, divisorCell(rounds.divisor!));
  for (const [row, { population, seats }] of view.districts.entries()) {
    const quotient = add(ONE, divide(fraction(population!), parseExact(rounds.divisor!)!));
    const rounded = roundShare(divisorRounder('down'), { quotient, seats }, cellsOf(sheet, row));
    sheet.put(row, {
      quotient: formula(`1+${sheet.at('population', row)}/${divisor}`, quotient, 'quotient'),
      ...book.outcome(sheet, row, rounded, seats, rounds.districts[row]),
    });
  }
}

/** A column for each round. Below it stand the people and seats that are left, and their quota. */
function fillByQuota(book: Whole, { rounds, districts }: DistrictRounds, size: string): void {
  const { view, districts: sheet, w } = book;
  const { districtProcedure: procedure, minimumDistrictSeats } = view.rules;
  const end = sheet.length;
  const least = sheet.setting(1, w.least, input(minimumDistrictSeats));
  const each = `MAX(1,${least})`;
  const keys = rounds.map(({ leaving }, at) => (leaving.length > 0 ? `round-${at}` : 'whole'));
  const inAdvance = keys.filter((key) => key !== 'whole');
  const taken = (row: number, before = inAdvance.length): string =>
    inAdvance
      .slice(0, before)
      .map((key) => sheet.at(key, row))
      .join('+') || '0';
  for (const [below, label] of [w.peopleLeft, w.seatsLeft, roundWords[book.language].columns.quota].entries())
    sheet.put(end + below + 1, { name: text(label) });

  for (const [at, round] of rounds.entries()) {
    const key = keys[at]!;
    const earlier = keys.slice(0, at).filter((other) => other !== 'whole');
    const [people, seats, quota] = [1, 2, 3].map((below) => sheet.at(key, end + below));
    const roundsUp = procedure === 'rounded-up-quota' || (procedure === 'one-advance-round' && at === 0);
    const gone = earlier.map(
      (other) => `-SUMPRODUCT(${sheet.down('population')},${sheet.down(other)})/${each}`,
    );
    const rule =
      procedure === 'federal'
        ? `INT(${people}/${seats})+1`
        : roundsUp
          ? `-INT(-${people}/${seats})`
          : `${people}/${seats}`;
    sheet.put(end + 1, {
      [key]: formula(sheet.at('population', end) + gone.join(''), parseExact(round.population)!),
    });
    sheet.put(end + 2, {
      [key]: formula([size, ...earlier.map((other) => `SUM(${sheet.down(other)})`)].join('-'), round.seats),
    });
    sheet.put(end + 3, { [key]: formula(rule, parseExact(round.quota)!) });
    const leaving = new Set(round.leaving);
    for (const [row, { name, advance }] of key === 'whole' ? [] : districts.entries()) {
      const own = sheet.at('population', row);
      const small =
        procedure === 'minimum-first'
          ? `${own}*${seats}<${each}*${people}`
          : `${own}${roundsUp ? '<=' : '<'}${quota}`;
      sheet.put(row, {
        [key]: formula(
          `IF(AND(${taken(row, earlier.length)}=0,${small}),${each},0)`,
          leaving.has(name) ? advance : 0,
        ),
      });
    }
  }

  // An exact quota is a fraction. Remainders times its denominator are whole, so equal ones stay equal.
  const [people, seats, quota] = [1, 2, 3].map((below) => sheet.at('whole', end + below));
  const [top, bottom, scale] = hasExactQuota(view.rules)
    ? [people, seats, rounds.at(-1)!.seats]
    : [quota, '1', 1];
  const left = `${seats}-SUM(${sheet.down('whole')})-SUM(${sheet.down('raised')})`;
  for (const [row, district] of districts.entries()) {
    const [own, whole, raised, remainder] = ['population', 'whole', 'raised', 'remainder'].map((key) =>
      sheet.at(key, row),
    );
    const sure = `${taken(row)}+${whole}+${raised}`;
    const rival = district.remainder !== undefined && district.raised === 0;
    const wins = `IF(AND(${remainder}>=0,COUNTIF(${sheet.down('remainder')},">"&${remainder})<${left}),1,0)`;
    const won = view.districts[row]!.seats;
    sheet.put(row, {
      whole: formula(`IF(${taken(row)}>0,0,INT(${own}*${bottom}/${top}))`, district.whole),
      raised: formula(`IF(${taken(row)}>0,0,MAX(0,${least}-${whole}))`, district.raised),
      // -1: the district has no claim to a seat that is left over.
      remainder: formula(
        `IF(${taken(row)}+${raised}>0,-1,${own}*${bottom}-${whole}*${top})`,
        rival ? multiply(parseExact(district.remainder!)!, fraction(scale)) : -1,
      ),
      // Between equal remainders the published number counts, if it is one of the two that are possible.
      leftOver: formula(
        district.decidedBy ? `MIN(MAX(${sheet.at('published', row)}-(${sure}),0),${wins})` : wins,
        district.leftOver,
      ),
      ...book.outcome(
        sheet,
        row,
        { seats: formula(`${sure}+${sheet.at('leftOver', row)}`, won), borderline: false },
        won,
        district,
      ),
    });
  }
}

/** An unopposed list has its district's seats, as far as it has names. A single seat goes to the most votes. */
export function fillOthers(book: Whole): void {
  const { view, others: sheet, districts } = book;
  let row = 0;
  for (const {
    part,
    rounding,
    lots,
    districts: [district],
  } of view.parts) {
    if (rounding || part.procedure === 'majority') continue;
    const lists = district!.lists.filter((list) => list !== undefined);
    const [size, all] = [
      districts.ref('seats', book.rowOf.get(district!.name)!),
      sheet.down('votes', row, row + lists.length - 1),
    ];
    const most = Math.max(...lists.map(({ votes }) => votes));
    for (const list of lists) {
      const drawn = list.votes === most && lots.some(({ step }) => step === 'lists');
      const byNames = part.procedure === 'unopposed' && list.seats < district!.seats;
      const seats = formula(
        byNames
          ? `MIN(${list.seats},${size})`
          : `IF(${sheet.at('votes', row)}=MAX(${all}),${drawn ? `MIN(${sheet.at('published', row)},${size})` : size},0)`,
        list.seats,
      );
      book.seatsOf.set(list, sheet.ref('seats', row));
      sheet.put(row, {
        district: text(list.district),
        party: text(list.party),
        votes: input(list.votes),
        ...book.outcome(sheet, row, { seats, borderline: false }, list.seats, {
          decidedBy: drawn ? 'lot' : undefined,
        }),
      });
      row++;
    }
  }
}
