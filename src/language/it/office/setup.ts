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
};
