import type { Quorum, Rounding, Rules } from '../../election/rules.js';
import type { Catalogue, Language } from '../../language/language.js';
import { series } from '../../language/names.js';

const en = {
  systems: {
    biproportional: 'Biproportional method: first seats to parties, then to their lists in the districts.',
    separate: 'Each district is allocated alone.',
    'hagenbach-bischoff': 'The old system: each district alone by Hagenbach-Bischoff, with alliances.',
  } satisfies Record<Rules['system'], string>,
  noQuorum: 'No quorum.',
  quorum: (shares: string) => `Quorum: ${shares}.`,
  shares: {
    district: 'of the votes in one district',
    total: 'of all votes',
    voters: 'of all voter numbers',
  } satisfies Record<keyof Quorum, string>,
  voterNumbers: {
    rounded: "Each list's voter number is rounded.",
    votes: 'The figures count voters, and are summed as they are.',
  },
  guarantee: "Each district's strongest list is guaranteed a seat.",
  minimum: (seats: number) => `Least seats of a district: ${seats}.`,
  maximum: (seats: number) => `Most seats of a district: ${seats}.`,
  listOrder: 'Between candidates with equal votes, the order of the list decides.',
  rounding: (steps: string, rounding: string) => `Seats to ${steps}: ${rounding}.`,
  steps: { districts: 'districts', parties: 'parties', lists: 'lists' },
  roundings: {
    standard: 'standard rounding (Sainte-Laguë)',
    down: "rounding down (D'Hondt)",
    up: 'rounding up (Adams)',
    geometric: 'rounding at the geometric mean (Huntington-Hill)',
    harmonic: 'rounding at the harmonic mean (Dean)',
    'largest-remainder': 'largest remainder (Hare)',
  } satisfies Record<Rounding, string>,
};

const de: typeof en = {
  systems: {
    biproportional:
      'Doppelproporz: zuerst Sitze an die Listengruppen, dann an ihre Listen in den Wahlkreisen.',
    separate: 'Jeder Wahlkreis wird für sich verteilt.',
    'hagenbach-bischoff':
      'Das alte System: jeder Wahlkreis für sich nach Hagenbach-Bischoff, mit Listenverbindungen.',
  },
  noQuorum: 'Kein Quorum.',
  quorum: (shares) => `Quorum: ${shares}.`,
  shares: {
    district: 'der Stimmen in einem Wahlkreis',
    total: 'aller Stimmen',
    voters: 'aller Wählerzahlen',
  },
  voterNumbers: {
    rounded: 'Die Wählerzahl jeder Liste wird gerundet.',
    votes: 'Die Zahlen sind bereits Wählerzahlen und werden unverändert addiert.',
  },
  guarantee: 'Majorzbedingung: Die stärkste Liste jedes Wahlkreises erhält mindestens einen Sitz.',
  minimum: (seats) => `Mindestzahl der Sitze eines Wahlkreises: ${seats}.`,
  maximum: (seats) => `Höchstzahl der Sitze eines Wahlkreises: ${seats}.`,
  listOrder: 'Bei gleicher Stimmenzahl von Kandidierenden entscheidet die Reihenfolge auf der Liste.',
  rounding: (steps, rounding) => `Sitze an ${steps}: ${rounding}.`,
  steps: { districts: 'Wahlkreise', parties: 'Listengruppen', lists: 'Listen' },
  roundings: {
    standard: 'Standardrundung (Sainte-Laguë)',
    down: "Abrundung (D'Hondt)",
    up: 'Aufrundung (Adams)',
    geometric: 'Rundung am geometrischen Mittel (Huntington-Hill)',
    harmonic: 'Rundung am harmonischen Mittel (Dean)',
    'largest-remainder': 'grösste Reste (Hare)',
  },
};

const messages: Catalogue<typeof en> = { en, de };

export function describeRounding(rounding: Rounding, language: Language): string {
  return messages[language].roundings[rounding];
}

/** The rules as sentences: the system, the quorum, and whatever else differs from the defaults. */
export function describeRules(rules: Rules, language: Language): string[] {
  const m = messages[language];
  const shares = Object.entries(rules.quorum).map(
    ([kind, share]) => `${share} % ${m.shares[kind as keyof Quorum]}`,
  );
  const steps = (['districts', 'parties', 'lists'] as const).filter(
    (step) => step !== 'parties' || rules.system === 'biproportional',
  );
  const roundings = [...new Set(steps.map((step) => rules.rounding[step]))].filter(
    (rounding) => rounding !== 'standard',
  );
  return [
    m.systems[rules.system],
    shares.length > 0 ? m.quorum(series(shares, language, 'or')) : m.noQuorum,
    rules.voterNumbers !== 'exact' && m.voterNumbers[rules.voterNumbers],
    rules.winnerGuarantee && m.guarantee,
    rules.minimumDistrictSeats > 0 && m.minimum(rules.minimumDistrictSeats),
    rules.maximumDistrictSeats !== null && m.maximum(rules.maximumDistrictSeats),
    ...roundings.map((rounding) => {
      const named = steps.filter((step) => rules.rounding[step] === rounding).map((step) => m.steps[step]);
      return m.rounding(series(named, language), m.roundings[rounding]);
    }),
    rules.candidateTies === 'list-order' && m.listOrder,
  ].filter((sentence) => sentence !== false);
}
