import { partyVotes, sumOfCounts } from '../../election/totals.js';
import { fromNumber, toFixed } from '../../exact/decimal.js';
import { compare, divide, type Fraction, fraction, multiply, sum, ZERO } from '../../exact/fraction.js';
import type { Chosen } from './options.js';
import { firstWhere } from './search.js';
import { type Baseline, Shift } from './shift.js';
import type { QuorumMargin, QuorumShare } from './types.js';

/** How far a party's best share may be from the quorum, as a part of the quorum. */
const NEAR = 0.5;

/** Those of the parties that are near the quorum, with the votes that take them across. */
export function nearQuorum(baseline: Baseline, chosen: readonly Chosen[]): QuorumMargin[] {
  const sharesOf = quorumShares(baseline);
  return chosen
    .map(({ party, districts }) => {
      const shares = sharesOf(party);
      const best = Math.max(...shares.map(({ percent, required }) => percent / required));
      return { party, districts, shares, distance: Math.abs(best - 1) };
    })
    .filter(({ distance }) => distance <= NEAR)
    .sort((a, b) => a.distance - b.distance)
    .map(({ party, districts, shares }) => ({
      ...(baseline.part.region !== undefined && { region: baseline.part.region }),
      party: baseline.election.parties[party]!,
      qualified: baseline.qualifying.real.qualified[party]!,
      shares,
      ...crossing(baseline, party, districts),
    }));
}

function quorumShares({ election, voters }: Baseline): (party: number) => QuorumShare[] {
  const { quorum } = election.rules;
  const share = (part: Fraction, whole: Fraction): Fraction => (part.n > 0n ? divide(part, whole) : ZERO);
  const percent = (part: Fraction): number => Number(toFixed(multiply(part, fraction(100)), 3, 'cut'));
  const inDistricts = election.votes.map(sumOfCounts);
  const overall = (
    [
      ['total', partyVotes(election)],
      ['voters', voters],
    ] as const
  ).map(([kind, amounts]) => ({ kind, amounts, whole: sum(amounts) }));

  return (party) => {
    const shares: QuorumShare[] = [];
    if (quorum.district !== undefined) {
      const all = election.votes.map((row, district) =>
        share(fromNumber(row[party]!), inDistricts[district]!),
      );
      const best = all.reduce((lead, each, district) => (compare(each, all[lead]!) > 0 ? district : lead), 0);
      const district = election.districts[best]!;
      shares.push({ kind: 'district', district, percent: percent(all[best]!), required: quorum.district });
    }
    for (const { kind, amounts, whole } of overall) {
      const required = quorum[kind];
      if (required !== undefined)
        shares.push({ kind, percent: percent(share(amounts[party]!, whole)), required });
    }
    return shares;
  };
}

function crossing(
  baseline: Baseline,
  party: number,
  districts: readonly number[],
): Pick<QuorumMargin, 'votes' | 'district'> {
  const qualified = baseline.qualifying.real.qualified[party];
  let best: Pick<QuorumMargin, 'votes' | 'district'> = { votes: null, district: null };
  for (const district of districts) {
    const shift = new Shift(baseline, district, party, qualified ? 'loss' : 'gain');
    const last = best.votes === null ? shift.last : Math.min(shift.last, best.votes - 1);
    const votes = firstWhere(
      1,
      last,
      (step) => shift.quorumAt(step).qualified[party] !== qualified,
      shift.stride,
    );
    if (votes <= last) best = { votes, district: baseline.election.districts[district]! };
  }
  return best;
}
