import { significantDigits } from '../../src/exact/decimal.js';
import { seeded } from './random.js';

/** Of all district and party divisors together. */
export const digitsOf = ({ districts = {}, parties = {} }) =>
  [...Object.values(districts), ...Object.values(parties)].reduce(
    (all, text) => all + significantDigits(text),
    0,
  );

/** The election with each list's votes changed by up to 15 %. */
export function shaken(election, seed) {
  const random = seeded(seed);
  const shake = ([party, votes]) => [party, Math.round(votes * (0.85 + 0.3 * random()))];
  const districts = election.districts.map((district) => ({
    ...district,
    votes: Object.fromEntries(Object.entries(district.votes).map(shake)),
  }));
  return { ...election, districts };
}

/**
 * The fewest digits that greedy passes find, with the order and the choice among equally short numbers left to
 * chance. For a result with standard rounding and no tie or guarantee. It shares no code with the solver.
 */
export function digitsByRestarts({ election, seats, divisors }, restarts = 1000) {
  const parties = Object.keys(divisors.parties);
  // A line's scale is a party's divisor, or the inverse of a district's.
  const usual = [
    ...parties.map(() => 1),
    ...election.districts.map(({ name }) => Number(divisors.districts[name])),
  ];
  const lines = [...usual.keys()];
  const most = lines.map((from) => lines.map((to) => (from === to ? 1 : Number.POSITIVE_INFINITY)));
  for (const [at, { name, votes }] of election.districts.entries()) {
    for (const [party, label] of parties.entries()) {
      const [district, won] = [parties.length + at, seats[name][label] ?? 0];
      if (!votes[label]) continue;
      most[party][district] = ((won + 0.5) / votes[label]) * (1 - 1e-6);
      if (won > 0) most[district][party] = (votes[label] / (won - 0.5)) * (1 - 1e-6);
    }
  }
  for (const via of lines)
    for (const from of lines)
      for (const to of lines) most[from][to] = Math.min(most[from][to], most[from][via] * most[via][to]);

  if (lines.some((line) => most[line][line] < 1)) throw new Error('Too near a tie');

  const random = seeded(1);
  const pick = (line, low, high) => {
    const isParty = line < parties.length;
    const [least, greatest] = isParty ? [low, high] : [1 / high, 1 / low];
    const aim = Math.min(Math.max(usual[line], least), greatest);
    for (let length = 1; ; length++) {
      const values = [];
      for (let value = Math.max(least * (1 - 1e-12), aim / 3); ; value *= 1 + 1e-9) {
        const unit = 10 ** (Math.floor(Math.log10(value)) - length + 1);
        value = Math.ceil(value / unit) * unit;
        if (value > Math.min(greatest * (1 + 1e-12), aim * 3)) break;
        values.push(value);
      }
      const value = values[Math.floor(random() * values.length)];
      if (value) return { length, scale: isParty ? value : 1 / value };
    }
  };

  let fewest = Number.POSITIVE_INFINITY;
  for (let restart = 0; restart < restarts; restart++) {
    let open = lines.map((line) => ({
      line,
      low: 0,
      high: Number.POSITIVE_INFINITY,
      length: 1,
      scale: Number.NaN,
    }));
    let [fixed, digits] = [Object.assign(open[restart % parties.length], { scale: 1 }), 0];
    while (fixed) {
      digits += fixed.length;
      open = open.filter((each) => each !== fixed);
      let [next, first] = [undefined, Number.POSITIVE_INFINITY];
      for (const each of open) {
        each.low = Math.max(each.low, fixed.scale / most[each.line][fixed.line]);
        each.high = Math.min(each.high, fixed.scale * most[fixed.line][each.line]);
        if (!(each.scale >= each.low && each.scale <= each.high))
          Object.assign(each, pick(each.line, each.low, each.high));
        const rank = each.length + random() * (1 + (restart % 4) / 2);
        if (rank < first) [next, first] = [each, rank];
      }
      fixed = next;
    }
    fewest = Math.min(fewest, digits);
  }
  return fewest;
}
