import type * as en from '../en/term.js';
import { swissDates } from '../writing.js';
import { Term, term } from './glossary.js';
import { n, plural, quote, series } from './style.js';

const meant = (near?: string): string => (near === undefined ? '' : ` Si intendeva ${quote(near)}?`);

export const termWords: typeof en.termWords = {
  fields: {
    date: 'Data',
    event: 'Evento',
    district: 'Circondario',
    party: Term.list,
    candidate: 'Nome',
    id: 'Identificativo',
    position: 'Posizione sulla lista',
    forGood: 'Definitivamente',
    reason: 'Motivo',
    birthYear: 'Anno di nascita',
    occupation: 'Professione',
    residence: 'Domicilio',
    origin: 'Luogo di attinenza',
  },
  events: {
    leaves: 'lascia',
    declines: 'rinuncia',
    fills: 'occupa un seggio vacante',
    drawn: 'vince il sorteggio',
  },
  noCandidates:
    'Questo risultato non nomina candidati e non può quindi dire chi è in carica. Ripartire i seggi con i candidati e i loro voti.',
  notWhole: (party) =>
    `Il risultato non elenca tutti i candidati di ${quote(party)} tra gli eletti o i ${term.substitutes}. Usare il risultato così com’è.`,
  beforeElection: (day) => `Questa data precede il giorno dell’elezione (${swissDates(day)}).`,
  nothingToDecline: (name) =>
    `Quel giorno ${quote(name)} non ha un seggio a cui rinunciare. Un ${term.substitute} che si ritira lascia.`,
  noOpenSeat: (name) =>
    `Quel giorno ${quote(name)} non ha qui alcun seggio vacante. Un seggio resta vacante solo se nessuno può subentrare.`,
  sitsAlready: (name, district) =>
    `${quote(name)} è già in carica per ${quote(district)}. Se si tratta di un omonimo, dargli un proprio identificativo.`,
  waitsElsewhere: (name, party, district) =>
    `${quote(name)} è ${term.substitute} di ${quote(party)} in ${quote(district)}. Registrare prima che lascia quella lista. Se si tratta di un omonimo, dargli un proprio identificativo.`,
  noTie: (name) =>
    `Quel giorno ${quote(name)} non è in parità con nessun altro ${term.substitute}. Non occorre un sorteggio.`,
  namesakes: (name) =>
    `Su questa lista più persone si chiamano ${quote(name)}. Indicare l’identificativo o la posizione sulla lista.`,
  goneAlready: (name) => `Quel giorno ${quote(name)} ha già lasciato.`,
  otherList: (name, party) => `${quote(name)} appartiene alla lista ${quote(party)}.`,
  unknownPerson: (name, near) =>
    `Quel giorno nessuno di nome ${quote(name)} è in carica per questa lista o vi figura.${meant(near)}`,
  noHeader:
    'Non è stata trovata alcuna mutazione. Una tabella deve avere le colonne "Data", "Evento", "Circondario", "Lista" e "Nome".',
  passedOver: 'Tralasciato: questo foglio non contiene una tabella di mutazioni.',
  footnote: 'Tralasciato come nota a piè di pagina.',
  columnTwice: 'Questa colonna compare due volte. Tenere quella giusta.',
  noColumn: 'Questa cella non si trova sotto alcuna intestazione.',
  unknownColumn: (near) => `Questa colonna è sconosciuta.${meant(near)}`,
  columnLeftOut: 'Tralasciato: questa colonna è sconosciuta.',
};

export const memberWords: typeof en.memberWords = {
  afterAll: 'Il parlamento dopo tutte le mutazioni',
  onDay: (day) => `Il parlamento in data ${day}`,
  summary: (sitting, size, open) =>
    `${plural(sitting, 'seggio', 'seggi')} su ${n(size)} ${sitting === 1 ? 'è occupato' : 'sono occupati'}${open > 0 ? ` e ${n(open)} ${open === 1 ? 'è vacante' : 'sono vacanti'}` : ''}.`,
  lot: (list, names) =>
    `Un sorteggio deve decidere chi subentra in ${list}: ${series(names.map(quote), 'or')}.`,
  stopped: (change) =>
    `La mutazione ${n(change)} presuppone questo sorteggio. Né essa né le successive sono considerate.`,
  exhausted: (count, lists) =>
    `${plural(count, 'lista non ha', 'liste non hanno')} più ${term.substitutes}: ${lists}.`,
  open: 'Seggi vacanti',
  moves: 'Mutazioni',
  members: 'Membri',
  substitutes: 'I prossimi di ogni lista',
  columns: {
    district: 'Circondario',
    list: Term.list,
    name: 'Nome',
    since: 'Dal',
    inPlaceOf: 'Al posto di',
    next: 'Seguito della procedura',
    date: 'Data',
    change: 'Mutazione',
    nextInLine: 'Per primo',
    waiting: Term.substitutes,
  },
  noList: 'senza lista',
  byLot: (names) => `${names}, per sorteggio`,
  origin: (place) => `attinente di ${place}`,
  givenUp: (name, list) => `Il seggio di ${name} in ${list} diventa vacante.`,
  notTaken: (name) => `${name} non assume la carica.`,
  movesUp: (name, list) => `${name} subentra in ${list}`,
  takesSeat: (name, list) => `${name} occupa un seggio vacante in ${list}`,
  replacing: (name) => `al posto di ${name}`,
  noListSeat: 'Il seggio non appartiene ad alcuna lista.',
  next: {
    lot: `Un sorteggio deve decidere tra ${term.substitutes} a parità di voti`,
    nomination: 'I firmatari della lista propongono qualcuno; altrimenti vota il circondario',
    signatory:
      'Il seggio spetta ai firmatari della lista nell’ordine delle firme; altrimenti vota il circondario',
    'substitute-deputy':
      'Il seggio spetta a un deputato supplente della lista; altrimenti si propone qualcuno; altrimenti vota il circondario',
    'by-election': 'Nel circondario si tiene un’elezione complementare',
    unknown: 'Qui non conosciamo il seguito della procedura: si veda la legge',
  },
  statutes: {
    'national-council':
      'Tre quinti dei firmatari della lista, o la direzione del partito, propongono qualcuno; altrimenti vota il Cantone',
    aargau: 'Otto firmatari della lista propongono qualcuno; altrimenti vota il circondario',
    'basel-landschaft':
      'Dieci firmatari della lista propongono qualcuno; altrimenti il circondario elegge con il sistema maggioritario',
    nidwalden:
      'La maggioranza dei firmatari della lista propone qualcuno entro 30 giorni; altrimenti il circondario elegge con il sistema maggioritario',
    schaffhausen:
      'La maggioranza dei firmatari della lista, o la direzione del partito, propone qualcuno; altrimenti vota il circondario',
    schwyz: 'Nel circondario si tiene un’elezione complementare, a maggioranza relativa',
  },
  quiet: (months) => `Negli ultimi ${months} mesi prima della prossima elezione non si vota.`,
  noticeTitle: 'Avviso di subentro',
  noticeVacancy: (name, party, district) =>
    `Il seggio di ${name}, della lista ${party} nel circondario ${district}, è divenuto vacante.`,
  noticeElected: (person, votes, day) =>
    `Subentra ${person}, che con ${votes} voti segue sulla lista. La sua elezione è proclamata in data ${day}.`,
  noticeBasis: (law) => `Base legale: ${law}.`,
  command: {
    about:
      'Dice chi è in carica, chi subentra per primo su ogni lista e quali seggi sono vacanti, in base a un risultato e alle mutazioni della legislatura.',
    on: 'Il giorno, come 1.5.2028 (predefinito: dopo tutte le mutazioni)',
    notices: 'Stampa l’avviso di ogni subentro, per il foglio ufficiale',
    twoFiles: 'Indicare il risultato e al massimo un file di mutazioni.',
    jsonOrNotices: 'Indicare --json oppure --notices, non entrambi.',
    noNotices: 'Nessuno è subentrato.',
    recordLot: 'Registrare la persona sorteggiata come mutazione con l’evento "drawn".',
    unverified: 'Questo risultato non supera "verify". Perciò non se ne ricava alcun membro.',
  },
};
