import type * as en from '../../en/office/second-entry.js';
import { Term } from '../glossary.js';
import { plural, series } from '../style.js';

export const secondEntryWords: typeof en.secondEntryWords = {
  typeAgain:
    'Seconda immissione: digitare il verbale firmato. Della prima immissione si vede solo dove la seconda diverge.',
  compare: 'Confronta con la prima immissione',
  notYet: (names) =>
    `Della prima immissione si ${names.length === 1 ? 'occupa' : 'occupano'} ${series(names)}. Non appena è trasmessa, si può eseguire la seconda.`,
  takeOver: 'Assumi la prima immissione',
  takeOverText:
    'Vedrà quanto è stato digitato finora. La seconda immissione dovrà poi essere eseguita da un’altra persona.',
  correction: 'Si tratta di una rettifica. Digitare di nuovo l’intero verbale, così come si presenta ora.',
  keptFromYou:
    'Questa sezione è stata immessa da altri. Le cifre restano nascoste, affinché in caso di rettifica sia ancora possibile eseguire la seconda immissione.',
  takeOverFirst:
    'La prima immissione resta nascosta a chi può eseguire la seconda. Per lavorarvi occorre dapprima assumerla.',
  lastForSecond:
    'Nessun altro può eseguire qui la seconda immissione. Assumendo la prima, la sezione potrà essere conclusa solo quando l’amministrazione le avrà assegnato un altro account.',
  lastAccount: (circles) =>
    `Solo questo account può eseguire la seconda immissione di ${series(circles, 'and', 5)}. Se riceve un altro ruolo, perde la sezione o viene disattivato, non resta nessuno.`,
  typeForMe: 'Prova: digita al posto mio',
  awaited: 'Ora un’altra persona deve digitare di nuovo il verbale.',
  differ: (differences) => `Le due immissioni divergono in ${plural(differences, 'cifra', 'cifre')}`,
  decideText: 'Controllare ogni cifra nel verbale firmato. Le decisioni sono annotate nel registro.',
  firstHas: (figure) => `Prima immissione: ${figure}`,
  secondHas: (figure) => `Seconda immissione: ${figure}`,
  neither: 'Nessuna delle due',
  remark: 'Eventuale osservazione',
  decide: 'Decidi e trasmetti',
  compared: (by, time, differences) =>
    `Seconda immissione di ${by}, ${time}: ${differences === 0 ? 'tutte le cifre coincidono' : plural(differences, 'divergenza', 'divergenze')}.`,
  decided: (by, time) => `Deciso da ${by}, ${time}.`,
  first: 'Prima',
  second: 'Seconda',
  decision: 'Decisione',
  lackClerk: (circles) =>
    `${Term.circles} senza un account per la seconda immissione: ${series(circles, 'and', 5)}. Per ogni sezione occorrono due account di immissione, e il secondo non può avere altri ruoli.`,
};
