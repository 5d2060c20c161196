import type * as en from '../../en/office/recount.js';
import { term } from '../glossary.js';
import { plural } from '../style.js';

export const recountWords: typeof en.recountWords = {
  title: 'Nach der Nachzählung',
  order: 'Nachzählung anordnen',
  text: `Die gewählten ${term.circles} gehen an die Erfassung zurück, und die Sitze müssen neu zugeteilt werden. Die nächste Fassung nennt die Nachzählung und zeigt die Zahlen vorher und nachher.`,
  reopen: (circles) => `${plural(circles, term.circle, term.circles)} wieder öffnen`,
  noneChosen: `Kreuzen Sie die ${term.circles} an, die nachzuzählen sind.`,
};

export const bindingWords: typeof en.bindingWords = {
  declare: (version) => `Fassung ${version} als erwahrt festhalten`,
  text: 'Halten Sie den Beschluss fest, sobald er gefasst ist. Öffentlich sind sein Datum und die Behörde.',
  date: 'Datum des Beschlusses',
  body: 'Beschliessende Behörde',
  declared: (day, body) => `Erwahrt am ${day} (${body}).`,
  annul: 'Erwahrung streichen',
  annulText: 'Nur für eine falsch festgehaltene Erwahrung. Das Journal behält sie.',
  replacing: (version) =>
    `Fassung ${version} ist erwahrt. Eine neue Fassung ersetzt sie und braucht eine eigene Erwahrung.`,
  already: (version) => `Fassung ${version} ist schon erwahrt.`,
  none: (version) => `Fassung ${version} ist nicht erwahrt.`,
  inFuture: 'Der Beschluss kann nicht in der Zukunft gefasst worden sein.',
  tooEarly: 'Der Beschluss kann nicht vor dem Wahltag gefasst worden sein.',
};
