import { own } from '../../election/records.js';
import type { DeadEnd, NoSolutionResult } from '../../election/result.js';
import type { Catalogue, Language } from '../../language/language.js';
import { printable, series } from '../../language/names.js';
import { numberStyle } from '../../language/numbers.js';

/** A dead end in words. The names are followed by their seats where those are part of the proof. */
interface Proof {
  parties: string;
  districts: string;
  needed: string;
  available: string;
}

const en = {
  heading: 'No legal allocation exists',
  seats: (count: number) => numberStyle('en').count(count, 'seat', 'seats'),
  kinds: {
    'parties-exceed-districts': (p) =>
      `The upper apportionment gives ${p.needed} to ${p.parties}. The only districts with votes for them, ${p.districts}, can give no more than ${p.available}.`,
    'districts-exceed-parties': (p) =>
      `${p.needed} must be filled in ${p.districts}. The only qualified parties with votes there, ${p.parties}, can take no more than ${p.available}.`,
    'party-minimums': (p) =>
      `The rules guarantee ${p.parties} ${p.needed}, in ${p.districts}. The upper apportionment gives it only ${p.available}.`,
    'district-minimums': (p) =>
      `The rules guarantee ${p.needed} in ${p.districts}, to ${p.parties}. The district has only ${p.available}.`,
    'minimums-exceed-seats': (p) =>
      `The rules guarantee ${p.needed} in all to ${p.districts}${p.parties}. The parliament has only ${p.available}.`,
    'seats-exceed-maximums': (p) =>
      `The parliament has ${p.needed}. The rules allow no more than ${p.available} in all for ${p.districts}${p.parties}.`,
  } satisfies Record<DeadEnd['kind'], (proof: Proof) => string>,
  noList: (p: Proof) =>
    `${p.needed} must be filled in ${p.districts}, but no qualified party has votes there.`,
  noParty: (p: Proof) =>
    `The parliament has ${p.needed}, but no party qualifies with a voter number above zero.`,
  reserved: (seats: string) => `That leaves out ${seats} that the rules guarantee to other lists.`,
  advice: 'Check the votes, the seats and the rules. If they are right, the election authority must decide.',
};

const de: typeof en = {
  heading: 'Es gibt keine gesetzmässige Zuteilung',
  seats: (count) => numberStyle('de').count(count, 'Sitz', 'Sitze'),
  kinds: {
    'parties-exceed-districts': (p) =>
      `Die Oberzuteilung ergibt ${p.needed} für ${p.parties}. Stimmen dafür gibt es nur in ${p.districts}, und dort lassen sich höchstens ${p.available} vergeben.`,
    'districts-exceed-parties': (p) =>
      `Zu besetzen in ${p.districts}: ${p.needed}. Von den zugelassenen Listengruppen haben dort nur ${p.parties} Stimmen, und das reicht für höchstens ${p.available}.`,
    'party-minimums': (p) =>
      `Die Regeln garantieren ${p.parties} ${p.needed}, in ${p.districts}. Die Oberzuteilung ergibt aber nur ${p.available}.`,
    'district-minimums': (p) =>
      `Die Regeln garantieren in ${p.districts} ${p.needed}, für ${p.parties}. Der Wahlkreis hat aber nur ${p.available}.`,
    'minimums-exceed-seats': (p) =>
      `Die Regeln garantieren ${p.districts}${p.parties} zusammen ${p.needed}. Das Parlament hat aber nur ${p.available}.`,
    'seats-exceed-maximums': (p) =>
      `Das Parlament hat ${p.needed}. Die Regeln erlauben für ${p.districts}${p.parties} zusammen aber höchstens ${p.available}.`,
  },
  noList: (p) =>
    `Zu besetzen in ${p.districts}: ${p.needed}. Dort hat aber keine zugelassene Listengruppe Stimmen.`,
  noParty: (p) =>
    `Das Parlament hat ${p.needed}, aber keine Listengruppe ist mit einer Wählerzahl über null zugelassen.`,
  reserved: (seats) => `Nicht mitgezählt, weil anderen Listen garantiert: ${seats}.`,
  advice:
    'Prüfen Sie die Stimmen, die Sitze und die Regeln. Stimmen sie, so muss die Wahlbehörde entscheiden.',
};

const messages: Catalogue<typeof en> = { en, de };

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
  const m = messages[language];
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
