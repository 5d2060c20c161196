import type * as en from '../en/gazette.js';
import { seatCount, Term, term } from './glossary.js';
import { n, percent, plural, series } from './style.js';

export const gazetteWords: typeof en.gazetteWords = {
  title: 'Risultato dell’elezione',
  parties: Term.toParties,
  won: (votes, seats) => `${plural(votes, 'voto di partito', term.partyVotes)}, ${seatCount(seats)}`,
  missedQuorum: 'quorum non raggiunto',
  district: (name, seats) => `${Term.district} ${name} (${seatCount(seats)})`,
  list: (party, number) => `${Term.list} ${number === undefined ? '' : `${number}, `}${party}`,
  votes: (votes) => plural(votes, 'voto', 'voti'),
  elected: Term.elected,
  appeal: 'Rimedi giuridici',
  noAppeal: '[Indicare qui i rimedi giuridici: termine, autorità e forma.]',
  appealOption:
    'Un file di testo con i rimedi giuridici indicati dall’autorità, per il testo del foglio ufficiale. Da ripetere per ogni lingua, come fr=recours.txt',
  oneAppealEach: (languages) =>
    `Indicare al massimo un file per ogni lingua del foglio ufficiale: ${series(languages)}.`,
};

export const officeGazetteWords: typeof en.officeGazetteWords = {
  title: 'Foglio ufficiale e avvisi di elezione',
  about:
    'Il testo per il foglio ufficiale riporta il risultato con tutti i candidati, come testo semplice da modificare e incollare.',
  draft: 'Fino alla pubblicazione del risultato è contrassegnato come bozza.',
  appeal: (language) => `Rimedi giuridici (${language})`,
  appealHint: 'Con parole proprie: termine, autorità e forma. Il testo resta salvato su questo dispositivo.',
  tooLong: (most) => `Sono più di ${n(most)} caratteri. Abbreviare qui e completare poi il testo ottenuto.`,
  open: (language) => `Apri il testo per il foglio ufficiale (${language})`,
  save: 'Salva come file',
  elected: 'Gli eletti, in una tabella per la stampa unione',
};

export const closenessWords: typeof en.closenessWords = {
  title: 'Gli scarti più piccoli',
  tooLarge:
    'Non è stato possibile calcolare i seggi più contesi per un’elezione così grande, o con così tante parità.',
  under: (gaps) =>
    `${gaps === 0 ? 'Nessuno scarto è' : plural(gaps, 'scarto è', 'scarti sono')} sotto la soglia per un riconteggio.`,
  threshold: (article, share, votes) =>
    `La legge (${article}) la fissa allo ${percent(share)} dei voti espressi, o a ${plural(votes, 'voto', 'voti')}. Non dice quale scarto conti: lo decide l’autorità.`,
  measured: `Qui lo scarto di una lista è rapportato ai ${term.partyVotes} del suo circondario, quello di un candidato a questi voti ÷ i seggi.`,
  narrow: 'sotto la soglia',
  lead: (votes) => (votes === 0 ? 'Parità di voti' : `${plural(votes, 'voto', 'voti')} di scarto`),
};
