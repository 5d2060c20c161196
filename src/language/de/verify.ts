import type * as en from '../en/verify.js';
import { quote } from '../names.js';
import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

export const faultWords: typeof en.faultWords = {
  entry({ district, party, candidate }) {
    if (party === undefined)
      return district === undefined ? 'Parlament' : `${Term.district} ${quote(district)}`;
    if (district === undefined) return `${Term.party} ${quote(party)}`;
    return `${candidate === undefined ? '' : `${quote(candidate)}, `}${Term.list} ${quote(party)} in ${quote(district)}`;
  },
  sum: (found, due) => `Die Sitze der Listen ergeben ${n(found)}, nicht ${n(due)}.`,
  quotient: (terms, quotient, due, claimed) =>
    `${terms.map(n).join(' ÷ ')} = ${n(quotient)}, das ergibt ${seatCount(due)}, nicht ${n(claimed)}.`,
  outranks: (seat, strength, other, otherSeat, otherStrength) =>
    `Der Anspruch auf den ${seat}. Sitz (${n(strength)}) ist stärker als jener von ${other} auf den ${otherSeat}. Sitz (${n(otherStrength)}).`,
  oldSystem: (votes, all, total, due, claimed) =>
    `${n(votes)} von ${n(all)} Stimmen ergeben nach Art. 40 und 41 bei ${total} zu verteilenden Sitzen ${due.join(' oder ')}, nicht ${claimed}.`,
  belowLeast: (claimed, least) => `Hat ${seatCount(claimed)}, die Regeln garantieren aber ${least}.`,
  aboveMost: (claimed, most) => `Hat ${seatCount(claimed)}, die Regeln erlauben aber nur ${most}.`,
  noWeight: (claimed) => `Hat ${seatCount(claimed)}, aber keine Stimmen oder Einwohner, die zählen.`,
  noDivisor: 'Hat Sitze, aber das Ergebnis nennt keinen Divisor dazu.',
  qualifies: 'Nimmt an der Verteilung teil, wird im Ergebnis aber ausgeschlossen.',
  missesQuorum: 'Verfehlt das Quorum, nimmt im Ergebnis aber an der Verteilung teil.',
  noVotes: 'Hat keine Stimmen, nimmt im Ergebnis aber an der Verteilung teil.',
  share: (kind, part, whole, percent, needed) =>
    `${{ district: 'Bester Wahlkreis', total: 'Alle Stimmen', voters: term.voterNumbers }[kind]}: ${n(part)} ÷ ${n(whole)} = ${percent} %, verlangt ${needed} %.`,
  electedCount: (due, claimed) => `Die Zahl der Gewählten muss ${due} sein, nicht ${claimed}.`,
  vacant: (due, claimed) => `Die Zahl der unbesetzten Sitze muss ${due} sein, nicht ${claimed}.`,
  noSuchCandidate: 'Die Liste hat keine solche Person mit diesen Stimmen, oder sie ist zweimal genannt.',
  notListed: `Steht weder bei den Gewählten noch bei den ${term.substitutes}.`,
  passedOver: (votes, other, otherVotes) =>
    `Ist mit ${n(votes)} Stimmen gewählt, aber ${quote(other)} geht mit ${n(otherVotes)} vor.`,
  outOfOrder: (votes, other, otherVotes) =>
    `Ist mit ${n(votes)} Stimmen ${term.substitute} vor ${quote(other)} mit ${n(otherVotes)}.`,
  noTie: (step) => `Für den Schritt "${step}" ist ein Los vermerkt, aber es besteht kein Gleichstand.`,
  wonButRefused: 'Hat laut Vermerk das Los gewonnen, erhält im Ergebnis aber keinen ausgelosten Sitz.',
  lostButSeated: 'Erhält einen ausgelosten Sitz, hat laut Vermerk das Los aber nicht gewonnen.',
};

export const verdictWords: typeof en.verdictWords = {
  valid: 'Bestätigt: Das Ergebnis ist eine gesetzmässige Zuteilung.',
  invalid: (faults) => `Abgelehnt: Das Ergebnis hat ${n(faults)} Fehler.`,
  checked: (quotients, elected) =>
    `Geprüft: das Quorum, alle Summen, ${plural(quotients, term.quotient, 'Quotienten')}${elected > 0 ? ` und ${n(elected)} Gewählte` : ''}.`,
  unique: 'Es besteht kein Gleichstand, also ist keine andere Zuteilung gesetzmässig.',
  tie: (tied, winners) =>
    `Das Ergebnis beruht auf einem Gleichstand zwischen ${tied}. Es begünstigt ${winners}.`,
  drawn: 'Das entspricht dem vermerkten Los.',
  undrawn: 'Andere Ausgänge sind gleich gesetzmässig, und die Wahl vermerkt dafür kein Los.',
  unchecked: (keys) => `Nicht geprüft, weil unbekannt: ${keys}.`,
};
