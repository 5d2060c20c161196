import type { Quorum, Rules } from '../election/rules.js';
import type { Entry } from '../election/types.js';
import { fromNumber, toFixed } from '../exact/decimal.js';
import { compare, divide, type Fraction, fraction, multiply, sum, ZERO } from '../exact/fraction.js';
import { figure } from './divide.js';
import type { Findings } from './verdict.js';

interface Standing {
  kind: keyof Quorum;
  part: Fraction;
  whole: Fraction;
  percent: Fraction;
}

/** Which parties qualify. Reports those that have seats without it, or that the claim sorts wrongly. */
export function checkQuorum(
  rules: Rules,
  parties: readonly Entry[],
  figures: { votes: Fraction[][]; voters: Fraction[] },
  claimed: { seats: number[]; qualified?: string[] },
  findings: Findings,
): boolean[] {
  const { votes, voters } = figures;
  const inDistricts = votes.map((row) => sum(row));
  const [allVotes, allVoters] = [sum(inDistricts), sum(voters)];
  const standing = (kind: keyof Quorum, part: Fraction, whole: Fraction): Standing => ({
    kind,
    part,
    whole,
    percent: part.n > 0n ? multiply(fraction(100), divide(part, whole)) : ZERO,
  });

  return parties.map((entry, index) => {
    const own = sum(votes.map((row) => row[index]!));
    const standings = [
      votes
        .map((row, district) => standing('district', row[index]!, inDistricts[district]!))
        .reduce((a, b) => (compare(b.percent, a.percent) > 0 ? b : a)),
      standing('total', own, allVotes),
      standing('voters', voters[index]!, allVoters),
    ].filter(({ kind }) => rules.quorum[kind] !== undefined);
    const reaches = ({ kind, part, percent }: Standing): boolean =>
      part.n > 0n && compare(percent, fromNumber(rules.quorum[kind]!)) >= 0;
    const qualifies = own.n > 0n && (standings.length === 0 || standings.some(reaches));

    const said = claimed.qualified?.includes(entry.party!) ?? qualifies;
    if (said !== qualifies || (!qualifies && claimed.seats[index]! > 0)) {
      findings.fault('quorum', entry, (m) =>
        [
          qualifies ? m.qualifies : own.n > 0n ? m.missesQuorum : m.noVotes,
          ...standings.map(({ kind, part, whole, percent }) =>
            m.share(kind, figure(part), figure(whole), toFixed(percent, 4, 'cut'), rules.quorum[kind]!),
          ),
        ].join(' '),
      );
    }
    return qualifies;
  });
}
