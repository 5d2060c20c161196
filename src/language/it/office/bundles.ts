import type * as en from '../../en/office/bundles.js';
import { n, plural, quote, series } from '../style.js';

export const bundleWords: typeof en.bundleWords = {
  countByBallots: 'Spoglio per schede',
  byBallotsText:
    'Le schede invariate vengono solo contate, quelle modificate si digitano a mazzi. I totali digitati finora vengono cancellati.',
  countByTotals: 'Immettere i totali',
  byTotalsText:
    'Il modulo chiede le somme di un verbale concluso. Le cifre digitate finora vengono cancellate.',
  sorted: 'Invariate, bianche e nulle',
  inBundles: 'Nei mazzi',
  bundles: 'Mazzi di schede modificate',
  noBundles: 'Non vi è ancora alcun mazzo.',
  newBundle: 'Nuovo mazzo',
  bundle: (number) => `Mazzo ${number}`,
  ballot: (place) => `Scheda ${place}`,
  ballots: (count) => `${plural(count, 'scheda', 'schede')}`,
  heading: 'Intestazione',
  noHeading: 'Senza intestazione',
  states: {
    typing: 'in digitazione',
    sampled: 'campione da controllare',
    checked: 'controllato',
    discarded: 'scartato',
  },
  checkSample: 'Controlla un campione',

  coverSheet: 'Stampa la copertina',
  cover: {
    count: 'Numero di schede',
    typedBy: 'Digitato da',
    checkedBy: 'Campione controllato da',
    text: 'Scrivere su ogni scheda il suo numero nel mazzo e mantenere quest’ordine. Le cancellature dell’ufficio vanno fatte con un colore a parte.',
  },
  close: 'Chiudi il mazzo',
  closeText: (count) =>
    `Ricontare: il mazzo deve avere ${plural(count, 'scheda', 'schede')}. Viene poi estratto un campione, che un’altra persona controlla.`,
  take: 'Riprendi il mazzo per correggerlo',
  takeText: 'La digitazione passa a Lei. Dopo la nuova chiusura va controllato un nuovo campione.',
  discard: 'Scarta il mazzo',
  discardText: 'Le sue schede non contano più, e il suo numero non viene riutilizzato.',
  typist: (name) => `Digitato da ${name}.`,
  checked: (name, time) => `Il campione è stato controllato da ${name}, ${time}.`,
  awaitsOther: 'Il campione va controllato da una persona che non ha digitato in questo mazzo.',
  compare: 'Estrarre queste schede dal mazzo e confrontare ciascuna con la carta.',
  agrees: 'Come sulla carta',
  differs: 'Diverge',
  recordCheck: 'Registra il controllo',
  oneIsEnough: 'Una sola scheda errata rimanda indietro l’intero mazzo.',
  sentBack: (name, places) =>
    `${name} ha trovato una divergenza al n. ${series(places)}. Confrontare l’intero mazzo con la carta, poi chiuderlo di nuovo.`,

  entry: 'Riga o numero del candidato',
  keys: {
    name: 'scrive il nome con questo numero',
    strike: 'cancella o ripristina la riga 3; 0 sono tutte le righe stampate',
    again: 'ripete il nome della riga 3; da solo, l’ultimo nome scritto',
    heading: 'intesta la scheda alla lista 2; 0 per nessuna; due volte, parte anche dalla sua lista stampata',
    place: 'mette i nomi seguenti sotto la riga 3',
    nobody: 'scrive un nome illeggibile o che non figura in alcuna lista',
    undo: 'annulla l’ultimo passo',
    next: 'salva la scheda e passa alla successiva',
  },
  votes: (count) => `${plural(count, 'nome', 'nomi')}`,
  saveBallot: 'Salva la scheda',
  removeBallot: 'Togli questa scheda',
  removeText: 'È l’ultima del mazzo, che ne avrà una in meno.',
  dropEdits: 'Scarta queste modifiche',
  faults: {
    number: (typed) => `Il numero ${typed} non designa un candidato preciso.`,
    line: (typed) => `La scheda non ha una riga ${typed}.`,
    list: (typed) => `Nessuna lista ha il numero ${typed}.`,
    open: (typed) => `La digitazione di ${typed} non è conclusa.`,
    unsaved: () => 'Questa scheda non è ancora salvata.',
  },
  goOn: 'Premere due volte − per continuare.',
  nobody: 'Un nome fuori dalle liste',
  handwritten: 'a mano',
  byVoter: 'cancellato dall’elettore',
  strikes: {
    'not-nominated': 'da cancellare: non candidato',
    repeated: 'da cancellare: troppe volte',
    surplus: 'da cancellare: in soprannumero',
  },
  strikeOnPaper: (lines) => `Da cancellare sulla carta: ${series(lines)}.`,
  orderDecides: 'L’ordine è determinante: le righe devono stare come sulla carta.',
  kinds: {
    unchanged: 'Questa scheda è invariata.',
    blank: 'Questa scheda è bianca.',
    invalid: 'Questa scheda non ha più alcun nome ed è nulla.',
  },
  replaces: (place) => `Ciò sostituisce la scheda ${place}, già salvata.`,
  enterAgain: 'Premere di nuovo Invio per salvarla così, oppure − per tornarvi.',
  allSaved: 'Tutte le schede sono salvate.',
  waiting: (count) => `Ancora da inviare: ${n(count)}.`,
  unfinished: (place) => `La scheda ${place} ha modifiche non salvate. Salvarle con Invio oppure scartarle.`,
  notAllSent: 'Il server non ha ancora tutte le schede. Chiudere il mazzo non appena sono salvate.',

  sampleSize: 'Schede nel campione di un mazzo',
  sampleHint:
    'Nello spoglio per schede, un’altra persona ne confronta altrettante con la carta per ogni mazzo.',

  practice: {
    start: 'Esercitati a digitare schede',
    title: 'Esercizio con le schede',
    paper: 'La carta',
    next: 'Poi: aprire il mazzo e digitarne le schede. Controllare il campione con il secondo account, quindi trasmettere la sezione.',
    done: 'Era l’ultima scheda. Chiudere il mazzo.',
  },

  electronic: 'Schede elettroniche',
  electronicText:
    'Caricare una sola volta, per l’intera elezione, la consegna eCH-0222 del sistema di voto elettronico. Ogni sezione riceve la sua somma, accanto alla carta. Una nuova consegna sostituisce la precedente.',
  deliver: 'Leggi la consegna',
  takeTrial: 'Contarla benché sia una prova',
  removeDelivery: 'Togli la consegna',
  removeDeliveryText: 'Nessuna sezione avrà più schede elettroniche.',
  delivered: (count, by, time) => `${plural(count, 'scheda', 'schede')}, consegna letta da ${by}, ${time}.`,
  isTrial: 'Provengono da una consegna di prova.',
  paperOnly: (count) =>
    `Digitare solo le schede cartacee. Quelle elettroniche si aggiungono da sole: ${n(count)}.`,
  included: (count) => `Schede elettroniche comprese in queste cifre: ${n(count)}.`,
  paperAlone: 'Mostra solo le schede cartacee, come sono state digitate',

  notByBallots: 'In questa sezione lo spoglio non avviene per schede.',
  hasBundles: 'La sezione ha dei mazzi. Scartarli prima.',
  oneVote: 'Secondo queste regole ogni persona ha un solo voto; non vi sono righe da digitare.',
  numberTwice: (number) => `Due liste hanno il numero ${number}.`,
  notNext: (next) => `Il prossimo mazzo ha il numero ${next}.`,
  bundleIs: (state) => `Lo stato del mazzo non lo consente: ${state}.`,
  othersBundle: (name) => `Questo mazzo è digitato da ${name}.`,
  typedElsewhere: (place) =>
    `Nel frattempo la scheda ${place} è stata salvata diversamente, forse su un altro dispositivo.`,
  otherSize: (size) => `Il server non ha esattamente le schede da 1 a ${size} di questo mazzo.`,
  notInSample: (place) => `La scheda ${place} non fa parte del campione.`,
  unchecked: (numbers) => `Questi mazzi non sono ancora chiusi e controllati: ${series(numbers, 'and', 10)}.`,
  outdated: (numbers) =>
    `Le liste sono state modificate dopo la chiusura di questi mazzi: ${series(numbers, 'and', 10)}. Riprendere ciascuno, confrontarlo con la carta e chiuderlo di nuovo.`,
  notReceived: (counted, received) =>
    `Le schede ordinate e i mazzi danno ${n(counted)}, ma ne sono rientrate ${n(received)}.`,
  numberStays: (circle, number, name) =>
    `Delle schede di ${quote(circle)} sono state immesse con il numero ${number} per ${quote(name)}, che non varrebbe più. Mantenere quel numero e darne un altro a chi si aggiunge, oppure far prima scartare quei mazzi. Rettificare a parte un nome scritto in modo errato.`,
  deliveryOutdated:
    'Le liste sono state modificate dopo la lettura delle schede elettroniche. La consegna va caricata di nuovo.',
  trial: 'Questa è una consegna di prova, mentre lo spoglio è reale.',
  unknownCircle: (name, district) =>
    `La consegna ha schede per ${quote(name)} in ${quote(district)}. Questo numero o nome non vi designa una sezione precisa.`,
  approvedAlready: (names) =>
    `Ciò modificherebbe sezioni approvate: ${series(names, 'and', 10)}. Riaprirle prima.`,

  sentences: {
    'choose-method': (by, what) => `${by} ha scelto il modo di spoglio di ${quote(what)}.`,
    'open-bundle': (by, what) => `${by} ha aperto ${quote(what)}.`,
    'type-ballot': (by, what) => `${by} ha digitato ${quote(what)}.`,
    'close-bundle': (by, what) => `${by} ha chiuso ${quote(what)}.`,
    'check-bundle': (by, what) => `${by} ha controllato il campione di ${quote(what)}.`,
    'take-bundle': (by, what) => `${by} ha ripreso ${quote(what)} per correggerlo.`,
    'discard-bundle': (by, what) => `${by} ha scartato ${quote(what)}.`,
    'deliver-ballots': (by, what) => `${by} ha modificato le schede elettroniche di ${quote(what)}.`,
  },
};
