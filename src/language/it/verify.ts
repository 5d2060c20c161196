import type * as en from '../en/verify.js';
import { quote as literal } from '../names.js';
import { seatCount, Term, term } from './glossary.js';
import { il, n, percent, plural, quote, quoteNames, series } from './style.js';

const voteCount = (votes: number): string => plural(votes, 'voto', 'voti');

export const faultWords: typeof en.faultWords = {
  entry({ region, district, party, candidate }) {
    if (party === undefined)
      return district === undefined ? 'Parlamento' : `${Term.district} ${quote(district)}`;
    if (district === undefined)
      return `${Term.party} ${quote(party)}${region === undefined ? '' : ` nella regione ${quote(region)}`}`;
    return `${candidate === undefined ? Term.list : `${quote(candidate)}, ${term.list}`} ${quote(party)} nel circondario ${quote(district)}`;
  },
  sum: (found, due) => `la somma dei seggi delle sue liste è ${n(found)}, non ${n(due)}.`,
  quotient: (terms, quotient, due, claimed) =>
    `${terms.map(n).join(' ÷ ')} = ${n(quotient)}, il che dà ${seatCount(due)}, non ${n(claimed)}.`,
  outranks: (seat, strength, other, otherSeat, otherStrength) =>
    `la sua pretesa al ${seat}º seggio (${n(strength)}) è più forte di quella di ${other} al ${otherSeat}º seggio (${n(otherStrength)}).`,
  oldSystem: (votes, all, total, due, claimed) =>
    `secondo gli art. 40 e 41, con ${n(votes)} voti su ${n(all)} e ${seatCount(total)} da ripartire ne ottiene ${due.join(' o ')}, non ${claimed}.`,
  belowLeast: (claimed, least) => `ha ${seatCount(claimed)}, ma le regole ne garantiscono ${least}.`,
  aboveMost: (claimed, most) => `ha ${seatCount(claimed)}, ma le regole ne consentono solo ${most}.`,
  noWeight: (claimed) => `ha ${seatCount(claimed)}, ma né voti né abitanti che contino.`,
  byQuota: (due, claimed) =>
    `ha ${seatCount(claimed)}, ma i turni della fase 1 ne danno ${due.join(' o ')}. Il comando "districts" li mostra.`,
  unopposed: (due, claimed) =>
    `qui non decide una votazione, e le sue candidature le danno ${seatCount(due)}, non ${n(claimed)}.`,
  byMajority:
    'vota con il sistema maggioritario, su cui questi voti non decidono; nessuna lista può averne i seggi.',
  moreGuarantees: (unmet) =>
    `il risultato lascia ${series(unmet.map(quoteNames), 'and', 8)} senza il seggio della ${term.guarantee}, ma un’altra ripartizione la rispetta più spesso.`,
  wrongProof: `i pesi che dovrebbero provare il numero minimo di eccezioni alla ${term.guarantee} non valgono per questa lista.`,
  wrongPart: '"parts" non indica ciò che risulta dalle regole e dai seggi.',
  drawnEarlier: `il sorteggio colloca questo ${term.substitute} prima del precedente.`,
  notTiedSubstitute: `figura nel sorteggio dei ${term.substitutes}, ma non è a parità di voti con nessuno.`,
  wrongMarks: `"tiedSubstitutes" non indica esattamente i ${term.substitutes} a parità di voti e senza sorteggio.`,
  noDivisor: 'ha dei seggi, ma il risultato non ne indica il divisore.',
  qualifies: 'ha diritto di partecipare alla ripartizione, ma il risultato lo esclude.',
  missesQuorum: 'non raggiunge il quorum, ma nel risultato partecipa alla ripartizione.',
  noVotes: 'non ha voti, ma nel risultato partecipa alla ripartizione.',
  share: (kind, part, whole, share, needed) =>
    `${{ district: 'Miglior circondario', total: 'Tutti i voti', voters: Term.voterNumbers }[kind]}: ${n(part)} ÷ ${n(whole)} = ${percent(share)}, contro ${il(percent(String(needed)))} richiesto.`,
  electedCount: (due, claimed) => `il numero degli eletti deve essere ${due}, non ${claimed}.`,
  vacant: (due, claimed) => `il numero dei seggi vacanti deve essere ${due}, non ${claimed}.`,
  noSuchCandidate:
    'la lista non ha questa persona con questi voti e dati, oppure il risultato la nomina due volte.',
  notListed: `non figura né tra gli eletti né tra i ${term.substitutes}.`,
  passedOver: (votes, other, otherVotes) =>
    `figura tra gli eletti con ${voteCount(votes)}, ma ${quote(other)} ha la precedenza con ${n(otherVotes)}.`,
  outOfOrder: (votes, other, otherVotes) =>
    `ha ${voteCount(votes)} e subentra quindi prima di ${quote(other)}, che ne ha ${n(otherVotes)}.`,
  noTie: (step) => `per la fase "${step}" è registrato un sorteggio, ma non c’è parità.`,
  noDivisors: 'non esistono divisori che diano questi seggi alle liste.',
  lotLeftOut: (step) => `"lots" omette il sorteggio che ha deciso la fase "${step}".`,
  wrongLot: (step) =>
    `"lots" non dice esattamente chi era nel sorteggio della fase "${step}", né per che cosa.`,
  wonButRefused: 'risulta aver vinto il sorteggio, ma nel risultato non ottiene il seggio in questione.',
  lostButSeated: 'ottiene un seggio da sorteggiare, ma non risulta aver vinto il sorteggio.',
};

export const verdictWords: typeof en.verdictWords = {
  valid: 'Verificato: il risultato è una ripartizione conforme alla legge.',
  superseded:
    'Superato: le regole odierne danno altri seggi. Il risultato è conforme alla legge solo secondo una versione precedente della sua normativa.',
  today: (fault) => `Le regole odierne obiettano quanto segue. ${fault}`,
  invalid: (faults) => `Respinto: il risultato contiene ${plural(faults, 'errore', 'errori')}.`,
  checked: (quotients, elected) =>
    `Controllati: il quorum, tutte le somme, ${plural(quotients, term.quotient, 'quozienti')}${elected > 0 ? ` e ${plural(elected, 'eletto', 'eletti')}` : ''}.`,
  unique: 'Non c’è alcuna parità, quindi nessun’altra ripartizione è conforme alla legge.',
  tie: (tied, winners) => `Il risultato poggia su una parità tra ${tied}. Favorisce ${winners}.`,
  drawn: 'Ciò corrisponde al sorteggio registrato.',
  undrawn:
    'Altri esiti sono ugualmente conformi alla legge, e per questa parità l’elezione non registra alcun sorteggio.',
  amended: (rules) =>
    `Giudicato secondo le regole registrate nel risultato. Da allora la normativa è stata modificata in ${series(rules.map(literal))}.`,
  firstRelease: (rules) =>
    `Giudicato secondo il significato che la sua normativa aveva nella prima versione del programma, i cui risultati non registrano le regole. Secondo le regole odierne, che differiscono in ${series(rules.map(literal))}, il risultato è errato.`,
  foreignRules: (rules) =>
    `Il risultato registra regole che la sua elezione non ha mai avuto: differiscono in ${series(rules.map(literal))}. È stato giudicato secondo quelle dell’elezione.`,
  lapsedLot: (step) =>
    `Il sorteggio per la fase "${step}" non è considerato: secondo le regole odierne non c’è parità.`,
  unchecked: (keys) => `Chiavi sconosciute o qui irrilevanti, quindi non controllate: ${keys}.`,
};
