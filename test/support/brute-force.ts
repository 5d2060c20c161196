// A second implementation of the law by sheer enumeration, in whole numbers alone.

/** The square of the n-th signpost, as [numerator, denominator]. */
const SQUARES = {
  standard: (n) => [(2n * n - 1n) ** 2n, 4n],
  down: (n) => [n * n, 1n],
  up: (n) => [(n - 1n) ** 2n, 1n],
  geometric: (n) => [n * (n - 1n), 1n],
  harmonic: (n) => [(2n * n * (n - 1n)) ** 2n, (2n * n - 1n) ** 2n],
};

export const total = (numbers) => numbers.reduce((all, each) => all + each, 0);

/** Every way to split `seats` within the bounds. */
export function* splits(seats, least, most) {
  if (least.length === 0) {
    if (seats === 0) yield [];
    return;
  }
  for (let first = least[0]; first <= Math.min(most[0], seats); first++) {
    for (const rest of splits(seats - first, least.slice(1), most.slice(1))) yield [first, ...rest];
  }
}

function bounds(weights, rounding, minimum, maximum = Number.POSITIVE_INFINITY) {
  const free = rounding !== 'largest-remainder' && SQUARES[rounding](1n)[0] === 0n;
  const least = weights.map((weight, index) => Math.max(minimum[index], Number(free && weight > 0n)));
  return { least, most: weights.map((weight, index) => (weight > 0n ? maximum : least[index])) };
}

/** The allocations with the least product of signpost / weight over all seats above the least. */
function cheapest(allocations, weights, least, rounding) {
  const all = weights.reduce((sum, weight) => sum + weight, 0n);
  const cost = (seats) => {
    let [n, d] = [1n, 1n];
    for (const [index, count] of seats.entries()) {
      if (rounding === 'largest-remainder')
        n += (BigInt(count) * all - BigInt(total(seats)) * weights[index]) ** 2n;
      for (let seat = least[index] + 1; seat <= count && rounding !== 'largest-remainder'; seat++) {
        const [top, bottom] = SQUARES[rounding](BigInt(seat));
        [n, d] = [n * top, d * bottom * weights[index] ** 2n];
      }
    }
    return { seats, n, d };
  };
  const costs = [...allocations].map(cost);
  const best = costs.reduce((a, b) => (b.n * a.d < a.n * b.d ? b : a), costs[0]);
  return costs.filter(({ n, d }) => n * best.d === best.n * d).map(({ seats }) => seats);
}

export function bestVectors(weights, seats, rounding, minimum = weights.map(() => 0), maximum = undefined) {
  const { least, most } = bounds(weights, rounding, minimum, maximum);
  return cheapest(splits(seats, least, most), weights, least, rounding);
}

/** Matrices come flat, row after row. */
export function bestMatrices(weights, rowTotals, columnTotals, rounding, minimum) {
  const { least, most } = bounds(weights, rounding, minimum);
  const width = columnTotals.length;
  function* fill(row, left) {
    if (row === rowTotals.length) return yield [];
    const room = left.map((seats, column) => Math.min(seats, most[row * width + column]));
    for (const seats of splits(rowTotals[row], least.slice(row * width, (row + 1) * width), room)) {
      for (const rest of fill(
        row + 1,
        left.map((count, column) => count - seats[column]),
      ))
        yield [...seats, ...rest];
    }
  }
  return cheapest(fill(0, columnTotals), weights, least, rounding);
}

/**
 * The first step without exactly one outcome, or else the last, with all its legal outcomes.
 * `rules` are resolved, the districts have seats, and quorums are whole percentages.
 */
export function bruteForce({ parties, districts }, rules) {
  const sum = (numbers) => numbers.reduce((all, each) => all + each, 0n);
  const votes = districts.map((district) => parties.map((party) => BigInt(district.votes[party] ?? 0)));
  const seats = districts.map((district) => district.seats);
  const common = seats.reduce((product, count) => product * BigInt(count), 1n);
  const voter = {
    exact: (count, size) => (count * common) / size,
    rounded: (count, size) => (2n * count + size) / (2n * size),
    votes: (count) => count,
  }[rules.voterNumbers];
  const voters = parties.map((_, party) =>
    sum(votes.map((row, index) => voter(row[party], BigInt(seats[index])))),
  );
  const totals = parties.map((_, party) => sum(votes.map((row) => row[party])));
  const { district, total: overall, voters: ofVoters } = rules.quorum;
  const reaches = (row, party, percent) =>
    percent !== undefined && row[party] > 0n && row[party] * 100n >= sum(row) * BigInt(percent);
  const qualified = parties.map(
    (_, party) =>
      Object.keys(rules.quorum).length === 0 ||
      reaches(totals, party, overall) ||
      reaches(voters, party, ofVoters) ||
      votes.some((row) => reaches(row, party, district)),
  );

  const counted = votes.map((row) => row.map((count, party) => (qualified[party] ? count : 0n)));
  const minimum = counted.map((row, index) => {
    const winners = row.map((count) => Number(count > 0n && row.every((other) => other <= count)));
    return rules.winnerGuarantee && total(winners) <= seats[index] ? winners : row.map(() => 0);
  });
  const lists = districts.flatMap(({ name }) => parties.map((party) => ({ district: name, party })));
  if (rules.system === 'separate') {
    const each = counted.map((row, index) =>
      bestVectors(row, seats[index], rules.rounding.lists, minimum[index]),
    );
    return {
      step: 'lists',
      entries: lists,
      outcomes: each.reduce((all, own) => all.flatMap((start) => own.map((row) => [...start, ...row])), [[]]),
    };
  }
  const upper = bestVectors(
    voters.map((count, party) => (qualified[party] ? count : 0n)),
    total(seats),
    rules.rounding.parties,
  );
  if (upper.length !== 1)
    return { step: 'parties', entries: parties.map((party) => ({ party })), outcomes: upper };
  return {
    step: 'lists',
    entries: lists,
    weights: counted.flat(),
    outcomes: bestMatrices(counted.flat(), seats, upper[0], rules.rounding.lists, minimum.flat()),
  };
}

/** The entries that differ between outcomes. */
export function tiedEntries(entries, outcomes) {
  return entries
    .map((entry, index) => {
      const seats = outcomes.map((outcome) => outcome[index]);
      return { ...entry, min: Math.min(...seats), max: Math.max(...seats) };
    })
    .filter(({ min, max }) => min < max);
}
