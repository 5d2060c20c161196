import type * as en from '../../en/office/list-checks.js';
import { seatCount, term } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const listCheckWords: typeof en.listCheckWords = {
  tooMany: (party, district, names, seats) =>
    `La lista ${quote(party)} del circondario ${quote(district)} ha ${n(names)} nomi, ma il circondario ha ${seatCount(seats)}. Un nome cumulato va indicato una volta sola.`,
  noLists: (district) =>
    `Il circondario ${quote(district)} non ha liste. Con queste regole non si può aprire lo spoglio senza una lista.`,
  noRegions: `Queste regole ripartiscono i seggi separatamente in ogni ${term.region}. Indicare la ${term.region} di ogni circondario, altrimenti saranno considerati tutti insieme.`,
  byPlurality: (district) =>
    `Il circondario ${quote(district)} non ha liste e vota quindi a maggioranza relativa. Qui non ne saranno immesse le cifre.`,
  byMajority: (district) =>
    `Il circondario ${quote(district)} ha così pochi seggi che vota con il sistema maggioritario. Qui non ne saranno immesse le cifre.`,
  silent: (district) =>
    `Nel circondario ${quote(district)} i candidati non sono più dei seggi: sono eletti tacitamente. Non ne saranno immesse le cifre. Verificare che non manchi alcuna lista né alcun nome.`,
  twiceOnList: (name, party, district) =>
    `${quote(name)} figura più volte sulla lista ${quote(party)} del circondario ${quote(district)}. Se è una sola persona, indicarne il nome una volta sola: i voti divisi potrebbero costarle il seggio.`,
  namesakes: (name, lists) =>
    `${quote(name)} figura su più liste: ${series(
      lists.map(({ party, district }) => `${quote(party)} nel circondario ${quote(district)}`),
      'and',
      4,
    )}. Verificare che si tratti di persone diverse.`,
};
