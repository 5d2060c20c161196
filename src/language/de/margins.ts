import type * as en from '../en/margins.js';
import { term } from './glossary.js';
import { n, plural } from './style.js';

export const marginWords: typeof en.marginWords = {
  about: `Nennt für jede Liste, wie viele zusätzliche ${term.partyVotes} ihr einen Sitz brächten und wie viele weniger sie einen kosten würden, samt den Sitzen, die sich verschieben würden. Zuerst kommen die knappsten Sitze, die ${term.parties} nahe am Quorum und die knappsten Rennen der Kandidierenden.`,
  options: {
    party: `Nur die Listen dieser ${term.party}`,
    district: 'Nur die Listen dieses Wahlkreises',
    closest: 'Wie viele der knappsten Sitze und Rennen erscheinen (Vorgabe: 10)',
    steps:
      'Das Budget der Suche, das Gleichstände aufbrauchen können (Vorgabe: eine Million und 1000 je Liste)',
  },
  progress: 'Abstände',
  meaning: `Jede Zahl ändert nur die ${term.partyVotes} einer Liste und folgt dem ganzen Verfahren. Ein Gleichstand gilt weder als Gewinn noch als Verlust.`,
  lotsStand: 'Ein gezogenes Los gilt, solange sein Gleichstand besteht.',
  only: (lists) => `Geändert werden hier nur die Stimmen von ${lists}.`,
  closestSeats: 'Die knappsten Sitze',
  noSeatMoves: 'Keine Änderung der Stimmen einer einzelnen Liste verschiebt einen Sitz.',
  change: {
    gain: (votes, list) => `${plural(votes, 'Stimme', 'Stimmen')} mehr für ${list}`,
    loss: (votes, list) => `${plural(votes, 'Stimme', 'Stimmen')} weniger für ${list}`,
  },
  partySeats: (changes) => `Sitze insgesamt: ${changes}.`,
  samePartySeats: `Alle ${term.parties} behalten ihre Sitzzahl.`,
  wouldQualify: (party) => `${party} würde das Quorum erreichen.`,
  wouldMiss: (party) => `${party} würde das Quorum verfehlen.`,
  undecided: {
    'lot-required': (change) => `Mit ${change} müsste das Los entscheiden.`,
    'no-solution': (change) => `Mit ${change} gäbe es keine gesetzmässige Verteilung.`,
  },
  nearQuorum: `${term.parties} nahe am Quorum`,
  noneNear: `Keine ${term.party} liegt zwischen der Hälfte und dem Anderthalbfachen des Quorums.`,
  shares: {
    district: (share, district) => `${share} im besten Wahlkreis (${district})`,
    total: (share) => `${share} aller Stimmen`,
    voters: (share) => `${share} aller ${term.voterNumbers}`,
  },
  reaches: (shares) => `Erreicht es mit ${shares}.`,
  misses: (shares) => `Verfehlt es mit ${shares}.`,
  wouldReachWith: (change) => `Mit ${change} wäre es erreicht.`,
  wouldMissWith: (change) => `Mit ${change} wäre es verfehlt.`,
  noListCrosses: 'Keine einzelne Liste kann das ändern.',
  closestCandidates: 'Die knappsten Rennen der Kandidierenden',
  race: (list, elected, substitute) => `${list}: ${elected} ist vor ${substitute} gewählt.`,
  lead: (votes) => `um ${votes}`,
  level: 'gleich',
  parties: `Abstände der ${term.parties}`,
  partiesMeaning: `Die wenigsten Stimmen, alle auf einer Liste, welche die Sitzzahl einer ${term.party} im ganzen Parlament ändern.`,
  lists: 'Abstände aller Listen',
  listsMeaning:
    'Gewinn: die zusätzlichen Stimmen, die einen Sitz bringen, und von wem im Wahlkreis. Verlust: die fehlenden Stimmen, die einen kosten, und an wen.',
  columns: { gain: 'Gewinn', loss: 'Verlust', in: 'in', from: 'von', to: 'an' },
  unsettled: {
    title: 'Nicht geklärt',
    notice: (steps) =>
      `Einige Abstände sind nicht geklärt, weil die Suche ihre ${n(steps)} Schritte aufgebraucht hat. Fragen Sie mit --party oder --district nach weniger Listen, oder erlauben Sie mit --steps mehr Schritte.`,
    closestSeats: (votes) =>
      `Änderungen ab ${plural(votes, 'Stimme', 'Stimmen')} hat die Suche nicht geklärt.`,
    parties: (names) => `Die Abstände dieser Parteien hat die Suche nicht geklärt: ${names}.`,
    lists: 'Von diesen Listen ist nur eine untere Grenze bekannt.',
  },
  notes: {
    none: '– mit keiner Stimmenzahl.',
    'lot-required': '* unterwegs müsste das Los entscheiden, erstmals bei den Stimmen in Klammern.',
    'no-solution':
      '! unterwegs gäbe es keine gesetzmässige Verteilung, erstmals bei den Stimmen in Klammern.',
  },
};
