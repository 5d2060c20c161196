import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { rulesOfResult } from '../../election/history.js';
import { electionOfResult, splitResult } from '../../election/parts.js';
import { own } from '../../election/records.js';
import type { LotRequiredResult, TiedEntry } from '../../election/result.js';
import { partyVoters } from '../../election/totals.js';
import type { Candidate, Election, Entry } from '../../election/types.js';
import { fromNumber } from '../../exact/decimal.js';
import type { Fraction } from '../../exact/fraction.js';
import { tiedWords } from '../../language/words.js';
import { formatAmount } from '../../report/describe/division.js';
import { describeEntry } from '../../report/describe/lots.js';
import { Divider, type Division } from '../../report/divider.js';
import { traitsOf } from '../../report/procedures.js';
import { useTools } from './context.js';

const MOST_ROWS = 200;

interface Claim {
  entry: TiedEntry;
  /** The population, the voter number or the votes. */
  amount: Fraction;
  division?: Division;
}

export function candidateOf(
  { districts }: Election,
  { district, party, candidate, id, position }: Entry,
): Candidate {
  const people = own(districts.find(({ name }) => name === district)!.candidates, party!)!;
  return position ? people[position - 1]! : people.find((each) => each.name === candidate && each.id === id)!;
}

function claimsOf(tie: LotRequiredResult): Claim[] {
  const districtOf = (name?: string) => tie.election.districts.find((each) => each.name === name)!;
  if (tie.step === 'districts')
    return tie.tied.map((entry) => {
      const { name, population } = districtOf(entry.district);
      const division = new Divider(tie).district(name, population, entry.min, rulesOfResult(tie));
      return { entry, amount: fromNumber(population!), division };
    });
  return splitResult(electionOfResult(tie), tie).flatMap(({ part, election, result }) => {
    const divider = new Divider(result);
    const voters = partyVoters(
      election,
      election.districts.map((name) => own(tie.districtSeats, name)!),
    );
    return result.tied.slice(0, MOST_ROWS).map((entry): Claim => {
      const { district = '', party = '', min } = entry;
      if (tie.step === 'parties') {
        const amount = voters[election.parties.indexOf(party)]!;
        return { entry, amount, division: divider.party(party, amount, min, election.rules) };
      }
      if (tie.step === 'candidates')
        return { entry, amount: fromNumber(candidateOf(tie.election, entry).votes) };
      const votes = election.votes[election.districts.indexOf(district)]![election.parties.indexOf(party)]!;
      const traits = traitsOf(election.rules, part.procedure);
      const division = tie.step === 'lists' ? divider.list(district, party, votes, min, traits) : undefined;
      return { entry, amount: fromNumber(votes), division };
    });
  });
}

/** The figures that are tied, so that whoever draws the lot can see why. */
export function TiedFigures({ tie }: { tie: LotRequiredResult }): JSX.Element {
  const { w, n, language } = useTools();
  const m = tiedWords[language];
  const claims = useMemo(() => claimsOf(tie).slice(0, MOST_ROWS), [tie]);
  const divided = claims.some(({ division }) => division);
  return (
    <>
      <table class="side-by-side tied">
        <thead>
          <tr>
            <td />
            <th class="number">{m.amounts[tie.step]}</th>
            {divided && <th class="number">{m.quotient}</th>}
            <th class="number">{tie.step === 'guarantee' ? m.guaranteed : w.seats}</th>
          </tr>
        </thead>
        <tbody>
          {claims.map(({ entry, amount, division }, index) => (
            <tr key={index}>
              <th scope="row">{describeEntry(entry, language)}</th>
              <td class="number">{formatAmount(amount, language)}</td>
              {divided && (
                <td class="number">
                  {division && (
                    <>
                      <span class="soft">
                        {division.divisors.map(
                          (each) => `÷\u00a0${each.includes('/') ? `(${n(each)})` : n(each)} `,
                        )}
                        =
                      </span>
                      {`\u00a0${n(division.shown)}`}
                    </>
                  )}
                </td>
              )}
              <td class="number">{m.either(entry.min, entry.max)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {tie.tied.length > MOST_ROWS && <p class="note">{w.more(tie.tied.length - MOST_ROWS)}</p>}
    </>
  );
}
