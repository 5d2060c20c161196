import type * as en from '../../en/files/deliveries.js';
import { term } from '../glossary.js';
import { quote, series } from '../style.js';

const some = (names: string[]): string => series(names.map(quote), 'and', 3);

export const deliveryWords: typeof en.deliveryWords = {
  lacks: {
    canton: () =>
      'eCH-0252 richiede il Cantone. Indicare la normativa di un Cantone con --rules, oppure usare --canton, ad esempio --canton GR.',
    date: () =>
      'eCH-0252 richiede il giorno dell’elezione. Usare --date, ad esempio --date 2027-03-07, o aggiungere "date" all’elezione.',
    seats: (districts) =>
      `eCH-0252 richiede i seggi di ${some(districts)}, e la popolazione non basta a stabilirli. Il comando "districts" ne mostra il motivo.`,
    lists: (districts) =>
      `eCH-0252 richiede una lista in ogni circondario. Aggiungere quelle di ${some(districts)}.`,
    candidates: (districts) =>
      `eCH-0252 richiede i candidati di ogni lista. Aggiungerli, con i loro voti, per ${some(districts)}.`,
    candidateVotes: (circles) =>
      `eCH-0252 richiede i voti dei candidati in ogni ${term.circle}. Aggiungerli per ${some(circles)}.`,
    ballots: (circles) =>
      `eCH-0252 richiede gli aventi diritto di voto e le schede rientrate, bianche e nulle. Aggiungere una tabella con queste colonne per ${some(circles)}.`,
    sums: (circles) =>
      `eCH-0252 richiede cifre che tornino. Per ${some(circles)} i candidati di una lista hanno più voti della lista, o le liste più voti di quante righe abbiano le schede valide. Correggere le cifre.`,
    counts: (circles) =>
      `eCH-0252 ammette solo numeri interi fino a sette cifre, e per ${some(circles)} ve ne sono altri. Indicare le cifre per comune.`,
    shortName: (names) =>
      `eCH-0252 ammette nomi fino a 100 caratteri e un titolo fino a 255. Abbreviare ${some(names)}.`,
    fewerDistricts: () => 'eCH-0252 ammette al massimo 999 circondari.',
  },
  unsplit: (circles) =>
    `Per ${some(circles)} i dati non distinguono per ogni lista e candidato le schede modificate da quelle invariate. In eCH-0252 le cifre mancanti figurano come 0, con un’annotazione che lo segnala.`,
  noDetails: (candidates) =>
    `eCH-0252 viene scritto senza la data di nascita o il sesso di ${some(candidates)}, che mancano nei dati. Alcuni destinatari, come OneGov, in tal caso lo rifiutano. Le date si leggono nella forma 31.01.1970 o 1970-01-31.`,
  withheld:
    'I file pubblici in eCH-0252 non indicano né la data di nascita né il sesso. Alcuni destinatari, come OneGov, li esigono entrambi, e quindi la fornitura completa: quella del comando «convert» o dell’ufficio elettorale.',
  noNumbers: (circles) =>
    `eCH-0252 viene scritto senza il numero UST del comune per ${some(circles)}. I destinatari riconoscono un comune solo dal suo numero.`,
  majority: (districts) =>
    `In eCH-0252 l’elezione di ${some(districts)} figura come elezione maggioritaria, senza risultati.`,
  noElected:
    'Non c’è ancora un risultato completo, perciò eCH-0252 è scritto senza seggi ottenuti e senza eletti.',
  leftOut: 'Il sito non ha file eCH-0252. Per averli:',
  twoFiles:
    'eCH-0252 richiede due file. Indicare con --out il nome di uno di essi, ad esempio --out result.xml.',
  cantonOption: 'Per eCH: il Cantone, ad esempio GR (predefinito: quello del file o della normativa)',
  dateOption: 'Per eCH: il giorno dell’elezione, ad esempio 2027-03-07 (predefinito: quello del file)',
  badCanton: (value) => `--canton deve essere la sigla di un Cantone, ad esempio GR, non ${quote(value)}.`,
  badDate: (value) => `--date deve essere un giorno, ad esempio 2027-03-07, non ${quote(value)}.`,
};

export const nominationWords: typeof en.nominationWords = {
  noDate: `eCH-0157 richiede il giorno dell’elezione. Indicare --date, ad esempio --date 2027-03-07, o aggiungere "date" all’elezione.`,
  noLists: 'eCH-0157 richiede un’elezione proporzionale con le liste e i loro candidati.',
  tooLong: (text, most) =>
    `eCH-0157 ammette al massimo ${most} caratteri dove deve figurare ${quote(text)}. Accorciare il testo.`,
  noDetails: (candidates) =>
    `eCH-0157 richiede la data di nascita, il sesso e il nome, e uno di questi dati manca per ${some(candidates)}. Il file è scritto senza, e un sistema di voto elettronico lo rifiuterà. Indicare i candidati in una tabella che li contiene.`,
  namesSplit:
    'Come cognome è stato preso ciò che precede la virgola, o altrimenti tutto tranne l’ultima parola. Verificare i nomi.',
  leftOut: (districts) => `eCH-0157 è scritto senza ${some(districts)}, dove non si eleggono liste.`,
  emptyList: 'Scheda senza intestazione',
};
