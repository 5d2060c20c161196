import type * as en from '../../en/office/setup.js';
import { Term, term } from '../glossary.js';
import { plural, quote } from '../style.js';

export const setupWords: typeof en.setupWords = {
  checks: 'Controlli durante lo spoglio',
  check: {
    additionalVotes: Term.additionalVotes,
    unchangedBallots: 'Schede invariate e modificate',
    secondEntry: 'Seconda immissione',
  },
  checkHint: {
    additionalVotes: `Sommati ai ${term.candidateVotes}, devono dare i ${term.partyVotes} di ogni lista.`,
    unchangedBallots: 'Se i verbali le riportano.',
    secondEntry: `Un’altra persona digita di nuovo ogni verbale. Per ogni ${term.circle} occorrono due account.`,
  },
  languages: 'Lingue del sito pubblico',
  languagesHint: 'Ognuna ha le proprie pagine, un verbale e una cartella di lavoro.',
  firstLanguage: 'Lingua principale',
  firstLanguageHint: 'Quella della pagina iniziale e di protocol.pdf.',
  translations: 'Nomi in ogni lingua',
  translationsHint: 'Un campo vuoto lascia il nome com’è. Nei file e nei dati aperti vale sempre quel nome.',
  nameIn: (name, language) => `${name} (${language})`,
  parties: Term.parties,
  party: (place) => `${Term.party} ${place}`,
  addParties: `Aggiungi ${term.parties}`,
  partyTwice: (name) => `Due ${term.parties} si chiamano ${quote(name)}.`,
  districtName: 'Nome del circondario',
  region: Term.region,
  addDistricts: 'Aggiungi circondari',
  removeDistrict: 'Rimuovi questo circondario',
  districtSummary: (circles, lists, people) =>
    `${plural(circles, 'sezione', 'sezioni')} · ${plural(lists, term.list, term.lists)} · ${plural(people, 'candidato', 'candidati')}`,
  circle: (place) => `${Term.circle} ${place}`,
  addCircles: 'Aggiungi sezioni',
  lists: Term.lists,
  listOf: (party) => `${Term.list} ${party}`,
  listsHint: `Selezionare i ${term.parties} che hanno una lista qui. I candidati vanno nell’ordine della lista, un nome cumulato una volta sola.`,
  number: 'N.',
  numberOf: (name) => `Numero di ${name}`,
  candidate: (party, place) => `${party}, posizione ${place}`,
  addCandidates: 'Aggiungi candidati',
  birthYear: 'Anno',
  birthYearOf: (name) => `Anno di nascita di ${name}`,
  incumbent: 'uscente',
  moveUp: (name) => `Sposta in alto ${name}`,
  remove: (name) => `Rimuovi ${name}`,
  add: 'Aggiungi',
  names: 'Nomi',
  oneALine: 'Uno per riga.',
  emptyName: 'Un nome è vuoto. Inserirlo o rimuoverne la riga.',
  warningsStand: (warnings) =>
    `La preparazione presenta ${plural(warnings, 'avvertimento', 'avvertimenti')}.`,
  correct: 'Rettifica…',
  correctOne: (name) => `Rettifica ${quote(name)}`,
  correctName: 'Rettifica il nome',
  rightSpelling: 'Grafia corretta',
  correctText:
    'Solo per un nome scritto in modo errato: i suoi voti gli restano. Il vecchio nome e il motivo restano nel registro.',
  correctLate:
    'I seggi dovranno poi essere ripartiti di nuovo, e a un risultato pubblicato dovrà seguire una nuova versione.',
  correctedNames: 'Nomi rettificati',
  corrected: (before, name, by, time) => `Da ${quote(before)} a ${quote(name)} (${by}, ${time}):`,

  within: (whose, text) => `${whose}: ${text}`,
  withoutFiles: 'Senza file si parte da una preparazione vuota.',
  startEmpty: 'Inizia senza file',
  sizeHint: 'Solo se i circondari ricevono i seggi in base alla popolazione.',
  choose: 'Scegli…',
  address: (path) => `L’indirizzo pubblico è ${path}. Segue il titolo fino all’apertura dello spoglio.`,
  basis: 'I seggi dei circondari',
  bases: { seats: 'Sono dati', population: 'Risultano dalla popolazione' },
  partiesFirst: `Aggiungere qui sopra i ${term.parties}. Poi selezionare qui quelli che hanno una lista.`,
  circlesHint: 'Chi riceve i risultati in formato eCH-0252 riconosce un comune solo dal suo numero UST.',
  showDetails: 'Mostra numeri, professioni e luoghi dei candidati',
  unticked: (people) =>
    `Questa lista scompare al salvataggio, con ${plural(people, 'candidato', 'candidati')}. Selezionarla di nuovo per conservarla.`,
  fromOrigin: (place) => `attinente di ${place}`,
  printedTimes: (times) => `stampato ${times} volte`,
  columns: {
    name: 'Nome o cognome',
    firstName: 'Nome proprio',
    number: 'Numero',
    birthYear: 'Anno di nascita',
    incumbent: 'Uscente',
    printed: 'Stampato',
    occupation: 'Professione',
    residence: 'Domicilio',
    origin: 'Attinenza',
    municipality: 'N. UST',
    size: 'Seggi o popolazione',
  },
  orColumns: 'Oppure incollare celle da un foglio di calcolo, con o senza intestazioni.',
  pastedRows: (rows) => `${plural(rows, 'riga', 'righe')}. Controllare che cosa contiene ogni colonna.`,
  column: (place) => `Colonna ${place}`,
  leaveOut: 'Escludi',
  noNameInRow: (row) => `La riga ${row} non ha un nome. Scegliere la colonna che contiene i nomi.`,
  notYesOrNo: (row, text) =>
    `Riga ${row}: ${quote(text)} non dice se la persona è uscente. Scrivere sì o no, oppure escludere la colonna.`,

  dropEdits: 'Scarta le modifiche',
  dropEditsText: 'Tutto ciò che è stato modificato dall’ultimo salvataggio andrà perso.',
  overtaken:
    'Nel frattempo qualcun altro ha modificato la preparazione. Annullare per vedere quella versione, oppure sostituirla con la propria.',
  keepMine: 'Continua con la mia',
  tooLate:
    'Nel frattempo lo spoglio è stato aperto, e queste modifiche non si possono più salvare. La direzione può emendare la preparazione.',
  withoutClerk: (circles, names) =>
    `${plural(circles, 'sezione non ha', 'sezioni non hanno')} un account per l’immissione: ${names}.`,
  withoutTwoClerks: (circles, names) =>
    `${plural(circles, 'sezione non ha', 'sezioni non hanno')} i due account necessari per la seconda immissione: ${names}.`,
  withoutNumber: (circles, names) =>
    `${plural(circles, 'sezione non ha', 'sezioni non hanno')} il numero UST, necessario per eCH-0252: ${names}.`,
  openText: 'Apparirà la pagina pubblica. Da allora la preparazione cambia solo con un emendamento motivato.',
  noDistricts: 'L’elezione non ha ancora alcun circondario.',
  annulText: `Solo per un ${term.lot} registrato in modo errato. Resta nel registro.`,
  replaceLot: `Sostituisci il ${term.lot}…`,
  noLotDate: (text) => `${quote(text)} non è una data per il ${term.lot}.`,
  lotTooEarly: (drawn, day) =>
    `Il ${term.lot} non può aver avuto luogo il ${drawn}: il giorno dell’elezione è il ${day}.`,

  frozen: 'Lo spoglio è aperto. I nomi si rettificano uno per uno, tutto il resto con un emendamento.',
  amend: 'Emenda…',
  amendSetup: 'Emenda la preparazione',
  amendHint:
    'Aggiungere ciò che è stato dimenticato, o correggere le regole. Prima di salvare si vede quali sezioni sono interessate.',
  goBack: (circles, names) =>
    `${plural(circles, 'sezione torna', 'sezioni tornano')} all’immissione, con le cifre già immesse: ${names}.`,
  noneGoBack:
    'Nessuna sezione torna all’immissione. Una nuova sezione ha bisogno di account, che l’amministrazione assegna.',
  nothingAmended: 'Non è cambiato nulla.',
  checksStay: 'I controlli e le lingue restano quelli dell’apertura dello spoglio.',
  circleStays: (name) =>
    `${quote(name)} conserva il nome e il circondario. Rettificare a parte un nome scritto in modo errato, oppure rimuovere la sezione e aggiungerne una nuova.`,
  circleHasFigures: (name) =>
    `${quote(name)} non sarebbe più scrutinata, ma ha delle cifre. L’immissione deve prima cancellarle.`,
  votesWouldGo: (circle) =>
    `${quote(circle)} ha voti per una lista o una persona che scomparirebbe. Rettificare a parte un nome scritto in modo errato, oppure far prima azzerare quei voti.`,
  publishedStays: (name) => `Il risultato è pubblicato, quindi ${quote(name)} non può essere rimosso.`,
  lotStays: `Il risultato è pubblicato, quindi il ${term.lot} tra i circondari resta valido.`,
  withdraw: 'Ritira l’elezione',
  withdrawText:
    'Solo per un’elezione aperta per errore. Scompare da tutti gli elenchi e dal sito pubblico, con tutte le sue cifre, e resta solo nel registro. L’operazione è irreversibile.',
  publishedElection: 'Un’elezione pubblicata non può essere ritirata.',
};
