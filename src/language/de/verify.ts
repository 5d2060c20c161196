import type * as en from '../en/verify.js';
import { seatCount, Term, term } from './glossary.js';
import { n, plural, quote, quoteNames, series } from './style.js';

export const faultWords: typeof en.faultWords = {
  entry({ region, district, party, candidate }) {
    if (party === undefined)
      return district === undefined ? 'Parlament' : `${Term.district} ${quote(district)}`;
    if (district === undefined)
      return `${Term.party} ${quote(party)}${region === undefined ? '' : ` in ${quote(region)}`}`;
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
  byQuota: (due, claimed) =>
    `Die Runden von Schritt 1 ergeben ${due.join(' oder ')}, nicht ${seatCount(claimed)}. "districts" zeigt sie.`,
  unopposed: (due, claimed) =>
    `Hier entscheidet kein Urnengang, und ihre Namen ergeben ${seatCount(due)}, nicht ${n(claimed)}.`,
  byMajority: 'Wählt im Majorz, was diese Stimmen nicht entscheiden; keine Liste darf diese Sitze haben.',
  moreGuarantees: (unmet) =>
    `Das Ergebnis lässt ${series(unmet.map(quoteNames), 'and', 8)} ohne den Sitz aus der ${term.guarantee}, aber eine andere Zuteilung erfüllt sie öfter.`,
  wrongProof: `Die Gewichte, welche die kleinste Zahl von Ausnahmen von der ${term.guarantee} beweisen sollen, stimmen für diese Liste nicht.`,
  wrongPart: '"parts" sagt dazu nicht, was aus Regeln und Sitzen folgt.',
  drawnEarlier: `Das Los stellt diese ${term.substitute} vor die vorangehende.`,
  notTiedSubstitute: `Steht im Los der ${term.substitutes}, hat aber mit keiner anderen gleich viele Stimmen.`,
  wrongMarks: `"tiedSubstitutes" nennt nicht genau die ${term.substitutes} mit gleicher Stimmenzahl und ohne Los.`,
  noDivisor: 'Hat Sitze, aber das Ergebnis nennt keinen Divisor dazu.',
  qualifies: 'Nimmt an der Verteilung teil, wird im Ergebnis aber ausgeschlossen.',
  missesQuorum: 'Verfehlt das Quorum, nimmt im Ergebnis aber an der Verteilung teil.',
  noVotes: 'Hat keine Stimmen, nimmt im Ergebnis aber an der Verteilung teil.',
  share: (kind, part, whole, percent, needed) =>
    `${{ district: 'Bester Wahlkreis', total: 'Alle Stimmen', voters: term.voterNumbers }[kind]}: ${n(part)} ÷ ${n(whole)} = ${percent} %, verlangt ${needed} %.`,
  electedCount: (due, claimed) => `Die Zahl der Gewählten muss ${due} sein, nicht ${claimed}.`,
  vacant: (due, claimed) => `Die Zahl der unbesetzten Sitze muss ${due} sein, nicht ${claimed}.`,
  noSuchCandidate:
    'Die Liste hat keine solche Person mit diesen Stimmen und Angaben, oder sie ist zweimal genannt.',
  notListed: `Steht weder bei den Gewählten noch bei den ${term.substitutes}.`,
  passedOver: (votes, other, otherVotes) =>
    `Ist mit ${n(votes)} Stimmen gewählt, aber ${quote(other)} geht mit ${n(otherVotes)} vor.`,
  outOfOrder: (votes, other, otherVotes) =>
    `Ist mit ${n(votes)} Stimmen ${term.substitute} vor ${quote(other)} mit ${n(otherVotes)}.`,
  noTie: (step) => `Für den Schritt "${step}" ist ein Los vermerkt, aber es besteht kein Gleichstand.`,
  noDivisors: 'Es gibt keine Divisoren, die den Listen diese Sitze geben.',
  lotLeftOut: (step) => `In "lots" fehlt das Los, das den Schritt "${step}" entschieden hat.`,
  wrongLot: (step) => `"lots" sagt nicht genau, wer beim Schritt "${step}" im Los war und worum es ging.`,
  wonButRefused: 'Hat laut Vermerk das Los gewonnen, erhält im Ergebnis aber keinen ausgelosten Sitz.',
  lostButSeated: 'Erhält einen ausgelosten Sitz, hat laut Vermerk das Los aber nicht gewonnen.',
};

export const verdictWords: typeof en.verdictWords = {
  valid: 'Bestätigt: Das Ergebnis ist eine gesetzmässige Zuteilung.',
  superseded:
    'Überholt: Die heutigen Regeln ergeben andere Sitze. Gesetzmässig ist das Ergebnis nur nach einer früheren Fassung seines Regelwerks.',
  today: (fault) => `Nach den heutigen Regeln ist Folgendes einzuwenden. ${fault}`,
  invalid: (faults) => `Abgelehnt: Das Ergebnis hat ${n(faults)} Fehler.`,
  checked: (quotients, elected) =>
    `Geprüft: das Quorum, alle Summen, ${plural(quotients, term.quotient, 'Quotienten')}${elected > 0 ? ` und ${n(elected)} Gewählte` : ''}.`,
  unique: 'Es besteht kein Gleichstand, also ist keine andere Zuteilung gesetzmässig.',
  tie: (tied, winners) =>
    `Das Ergebnis beruht auf einem Gleichstand zwischen ${tied}. Es begünstigt ${winners}.`,
  drawn: 'Das entspricht dem vermerkten Los.',
  undrawn: 'Andere Ausgänge sind gleich gesetzmässig, und die Wahl vermerkt dafür kein Los.',
  amended: (rules) =>
    `Beurteilt nach den Regeln, die das Ergebnis festhält. Das Regelwerk wurde seither in ${series(rules.map(quote))} geändert.`,
  firstRelease: (rules) =>
    `Beurteilt nach dem, was sein Regelwerk in der ersten Version bedeutete, deren Ergebnisse ihre Regeln nicht festhalten. Nach den heutigen Regeln, die in ${series(rules.map(quote))} abweichen, ist das Ergebnis falsch.`,
  foreignRules: (rules) =>
    `Das Ergebnis nennt Regeln, die seine Wahl nie hatte: Sie weichen in ${series(rules.map(quote))} ab. Beurteilt wurde es nach denen der Wahl.`,
  lapsedLot: (step) =>
    `Das Los für den Schritt "${step}" bleibt unbeachtet: Nach den heutigen Regeln besteht kein Gleichstand.`,
  unchecked: (keys) => `Nicht geprüft, weil unbekannt oder hier ohne Belang: ${keys}.`,
};
