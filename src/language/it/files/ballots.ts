import type * as en from '../../en/files/ballots.js';
import { seatCount, term } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const ballotFileWords: typeof en.ballotFileWords = {
  noNominations:
    'Le schede si spogliano in base alle candidature. Indicare anche queste: eCH-0157, o un’elezione senza voti.',
  onlyNominations: 'Queste sono candidature, senza voti. Indicare anche le schede: una tabella, o eCH-0222.',
  oneParliament: (names) =>
    `Queste elezioni sono state prese per i circondari di un solo parlamento: ${series(names.map(quote), 'and', 30)}. Se non lo sono, scegliere con --election.`,
  noBallotFile: 'Questo file non è né una tabella di schede né una fornitura secondo eCH-0222.',
  noBallots: 'Questo file non contiene schede.',
  noColumn: {
    district: `Manca la colonna ${quote('Circondario')}.`,
    list: `Manca la colonna ${quote('Lista')}.`,
    lines: `Manca la colonna ${quote('Righe')}.`,
  },
  otherColumn: (label) =>
    `Una tabella di schede non ha posto per questa colonna ${quote(label)}. Le sue colonne sono Circondario, Comune, Lista, Numero e Righe, ciascuna una volta. Eliminarla, o tralasciarla con --ignore.`,
  columnLeftOut: 'Questa colonna non fa parte di una tabella di schede ed è stata tralasciata.',
  noHeader: (cell) =>
    `${quote(cell)} si trova in una colonna senza titolo. Tenere le righe di una scheda in una sola cella, separate da spazi.`,
  cutOff: 'Questa riga ha troppo poche celle. Il file è forse troncato?',
  badCount: (cell) => `${quote(cell)} non è un numero di schede. Usare cifre.`,
  headingAlone: `Una scheda con intestazione e senza righe è nulla, ed è stata contata come tale. Per una lista così come è stampata, scrivere ${quote('invariata')}.`,
  tooManyCircles: (most) => `È superato il limite di ${n(most)} ${term.circles}.`,
  besideVotes: (circle, file) =>
    `${quote(circle)} ha qui delle schede, e dei voti in ${file}. Indicare le une o gli altri. Le candidature non hanno voti.`,
  noCandidateVotes: (circle) =>
    `${quote(circle)} ha dei totali senza i voti dei candidati, mentre le schede del suo circondario li danno. Aggiungerli, altrimenti potrebbero risultare elette le persone sbagliate.`,
  sameBallots: (file) => `Questo file ha le stesse schede di ${file}. Uno è forse una copia dell’altro?`,
  deliveredTwice: (file) =>
    `Questa fornitura ha delle ${term.circles} presenti anche in ${file}, e le loro schede sono state sommate. Se una sostituisce l’altra, indicare solo la più recente.`,
  noneOfOurs: (ids) =>
    `Queste schede riguardano elezioni diverse da quelle delle candidature: ${series(ids.map(quote), 'and', 5)}. I file vanno davvero insieme?`,
  otherElection: (id, ballots) =>
    `L’elezione ${quote(id)} non figura nelle candidature ed è stata tralasciata. Le sue schede: ${n(ballots)}.`,
  unknownList: (id) =>
    `Le candidature non hanno una lista con l’identificazione ${quote(id)}. I file vanno davvero insieme?`,
  unknownCandidate: (id) =>
    `Le candidature non hanno un candidato con l’identificazione ${quote(id)}. I file vanno davvero insieme?`,
  tooManyLines: (lines, seats) =>
    `Questa scheda ha ${n(lines)} righe, ma il circondario ha ${seatCount(seats)}. I file vanno davvero insieme?`,
  notAsPrinted: (party) =>
    `Questa scheda è contrassegnata come invariata, ma le candidature stampano altre righe per ${quote(party)}. I file vanno davvero insieme?`,
  repeatsStruck: `Alcune schede riportano un nome più spesso di quanto la regola "cumulation" consenta, e le ripetizioni sono state cancellate. Un sistema di voto elettronico lo impedisce: verificare le regole.`,
};
