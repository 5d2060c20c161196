import type * as en from '../../en/office/recount.js';
import { term } from '../glossary.js';
import { plural } from '../style.js';

export const recountWords: typeof en.recountWords = {
  title: 'Dopo il riconteggio',
  order: 'Ordina un riconteggio',
  text: `Le ${term.circles} scelte tornano all’immissione e i seggi dovranno essere ripartiti di nuovo. La prossima versione menzionerà il riconteggio e ne mostrerà le cifre prima e dopo.`,
  reopen: (circles) => `Riapri ${plural(circles, term.circle, term.circles)}`,
  noneChosen: `Selezionare le ${term.circles} da ricontare.`,
};

export const bindingWords: typeof en.bindingWords = {
  declare: (version) => `Registra l’accertamento della versione ${version}`,
  text: 'Registrare la decisione una volta che è stata presa. La data e l’autorità sono pubbliche.',
  date: 'Data della decisione',
  body: 'Autorità che ha deciso',
  declared: (day, body) => `Risultato accertato in data ${day} (${body}).`,
  annul: 'Stralcia l’accertamento',
  annulText: 'Solo per un accertamento registrato in modo errato. Il registro lo conserva.',
  replacing: (version) =>
    `La versione ${version} è stata accertata. Una nuova versione la sostituisce e dovrà essere accertata a sua volta.`,
  already: (version) => `La versione ${version} è già stata accertata.`,
  none: (version) => `La versione ${version} non è stata accertata.`,
  inFuture: 'La decisione non può essere stata presa nel futuro.',
  tooEarly: 'La decisione non può essere stata presa prima del giorno dell’elezione.',
};
