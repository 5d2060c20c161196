import type * as en from '../../en/files/count.js';
import { quote as literal } from '../../names.js';
import type { Spot } from '../../writing.js';
import { documentWords } from '../errors.js';
import { seatCount, term } from '../glossary.js';
import { earlierSpot, n, plural, quote, series } from '../style.js';

const at = (place: Spot, from?: Spot): string => earlierSpot(documentWords.place, place, from);

export const countWords: typeof en.countWords = {
  twice: (name, first, place) =>
    `${quote(name)} compare due volte (la prima: ${at(first, place)}). Mantenere la voce giusta${first.sheet === place.sheet ? '' : ', o scegliere con --sheet'}.`,
  otherSeats: (district, seats, first) =>
    `${district === '' ? 'Il circondario' : quote(district)} ha qui ${seatCount(seats)}, ma ${n(first.value)} altrove (${at(first.place)}). Indicare i seggi dell’intero circondario. Se sono i seggi ottenuti dalle liste, tralasciarli con --ignore.`,
  otherValue: (value, first) =>
    `${n(value)} differisce dal valore ${n(first.value)} indicato altrove per la stessa cosa (${at(first.place)}).`,
  unmatched: (name, party, first, near) =>
    `${quote(name)} non corrisponde chiaramente a un candidato della lista ${quote(party)} (${at(first)}). ${near ? `Si intendeva ${quote(near)}?` : 'Scrivere il nome allo stesso modo, e indicare l’identificativo o il numero degli omonimi.'}`,
  uncounted: (name, party) =>
    `Mancano i voti di ${quote(name)} sulla lista ${quote(party)}. Se non ne ha, scrivere 0.`,
  onlyNames:
    'Dove nessun file contiene i voti dei candidati, questi sono tralasciati e nessuno è indicato come eletto.',
  otherCandidates: (party) => `I candidati di ${quote(party)} non sono quelli delle candidature.`,
  sameName: (written, name) => `Il nome ${quote(written)} è letto come ${quote(name)}.`,
  alike: (one, other) =>
    `${quote(one)} e ${quote(other)} contano come due ${term.parties}. Se sono uno solo, scriverli allo stesso modo.`,
  alikeDistricts: (one, other) =>
    `${quote(one)} ha una sola lista, che manca in ${quote(other)}. Se sono lo stesso circondario, scriverli allo stesso modo.`,
  onlyZeros: (name) =>
    `${name === '' ? 'La tabella' : quote(name)} ha solo zeri. Verificare che lo spoglio sia avvenuto.`,
  notTheSum: (what, value, sum) =>
    `${quote(what)} ha qui ${n(value)}, ma la somma dei comuni del circondario è ${n(sum)}.`,
  noList: (party, district) =>
    `Nel circondario ${quote(district)}, ${quote(party)} ha candidati ma non ${term.partyVotes}. Aggiungere la tabella dei ${term.partyVotes}. Se i nomi sono quelli delle liste, usare --column party=TITOLO.`,
  noVotes: (district) => `Nessuna tabella indica voti per ${quote(district)}.`,
  noVotesAtAll:
    'Non sono stati trovati voti. Aggiungere una tabella con i voti di ogni lista in ogni circondario.',
  noSeats: (district) => `Mancano i seggi di ${quote(district)}.`,
  noPopulation: (district) => `Manca la popolazione di ${quote(district)}.`,
  noSeatsAtAll:
    'Mancano i seggi dei circondari. Aggiungere una colonna «Seggi», oppure una colonna «Popolazione» e --seats N, qui o in un secondo foglio o file.',
  noSeatsAlone: 'Manca il numero dei seggi. Usare --seats N, o aggiungere una colonna «Seggi».',
  noPopulationAtAll:
    'Manca la popolazione. Aggiungere una colonna «Popolazione», o indicarla con --column population=TITOLO.',
  suggestion: (name) => `È lo stesso di ${quote(name)}? In tal caso scriverli allo stesso modo.`,
  unfinished: (counted, all, open) =>
    `Lo spoglio non è concluso: ${plural(counted, 'sezione scrutinata', 'sezioni scrutinate')} su ${n(all)}; ${open.length === 1 ? 'manca' : 'mancano'} ancora ${series(open.map(quote), 'and', 5)}.`,
  provisional: 'Il file indica le sue cifre come provvisorie.',
  noFinalResult: 'Non c’è ancora un risultato finale. Con --interim si usano i voti scrutinati finora.',
  interimOnly: 'Questi voti non danno un risultato finale.',
  choose: (choices) => `Vi sono più elezioni: ${choices.join('; ')}. Sceglierne una con --election.`,
  noSuchElection: (wanted, choices) =>
    `${literal(wanted)} non designa esattamente un’elezione. Scegliere tra: ${choices.join('; ')}. Indicarla con --election.`,
  choice: (number, name, districts) =>
    `${number} per ${quote(name)} (${plural(districts, 'circondario', 'circondari')})`,
  majority: (names) =>
    `${names.length === 1 ? 'Ignorata perché è un’elezione' : 'Ignorate perché sono elezioni'} con il sistema maggioritario: ${series(names.map(quote), 'and', 5)}.`,
  noProportional:
    'Il file non contiene elezioni con il sistema proporzionale. In quelle con il sistema maggioritario non vi sono liste a cui assegnare seggi.',
};
