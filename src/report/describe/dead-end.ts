import { own } from '../../election/records.js';
import type { NoSolutionResult } from '../../election/result.js';
import { series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { deadEndWords } from '../../language/words.js';

/** A heading, the proof, and what to do. */
export function describeDeadEnd(
  {
    reason,
    step,
    districtSeats,
    partySeats,
  }: Pick<NoSolutionResult, 'reason' | 'step' | 'districtSeats' | 'partySeats'>,
  language: Language,
): { heading: string; proof: string; advice: string } {
  const m = deadEndWords[language];
  const summed = reason.kind === 'parties-exceed-districts' || reason.kind === 'districts-exceed-parties';
  const named = (names: string[], seats: Record<string, number> | undefined, total: number): string =>
    series(
      names.map(
        (name) =>
          printable(name) +
          (summed && seats && (names.length > 1 || own(seats, name) !== total)
            ? ` (${own(seats, name)})`
            : ''),
      ),
      language,
    );
  const [ofParties, ofDistricts] =
    reason.kind === 'parties-exceed-districts'
      ? [reason.needed, reason.available]
      : [reason.available, reason.needed];
  const proof = {
    parties: named(reason.parties, partySeats, ofParties),
    districts: named(reason.districts, districtSeats, ofDistricts),
    needed: m.seats(reason.needed),
    available: m.seats(reason.available),
  };
  const nobody = reason.parties.length === 0 && step !== 'districts';
  const sentence = nobody ? (step === 'parties' ? m.noParty : m.noList) : m.kinds[reason.kind];
  const reserved = reason.reserved > 0 ? ` ${m.reserved(m.seats(reason.reserved))}` : '';
  return { heading: m.heading, proof: sentence(proof) + reserved, advice: m.advice };
}
