import type * as en from '../../en/office/recount.js';
import { term } from '../glossary.js';
import { plural } from '../style.js';

export const recountWords: typeof en.recountWords = {
  title: 'Après le recomptage',
  order: 'Ordonner un recomptage',
  text: `Les ${term.circles} choisis retournent à la saisie, et il faudra refaire la répartition. La prochaine version mentionnera le recomptage et donnera leurs chiffres avant et après.`,
  reopen: (circles) => `Rouvrir ${plural(circles, term.circle, term.circles)}`,
  noneChosen: `Cochez les ${term.circles} à recompter.`,
};

export const bindingWords: typeof en.bindingWords = {
  declare: (version) => `Consigner la validation de la version ${version}`,
  text: 'Consignez la décision une fois qu’elle est prise. Sa date et son auteur sont publics.',
  date: 'Date de la décision',
  body: 'Autorité qui a décidé',
  declared: (day, body) => `Résultat validé le ${day} (${body}).`,
  annul: 'Annuler la validation',
  annulText: 'Seulement pour une validation mal consignée. Le journal en garde la trace.',
  replacing: (version) =>
    `La version ${version} a été validée. Une nouvelle version la remplace et devra être validée à son tour.`,
  already: (version) => `La version ${version} a déjà été validée.`,
  none: (version) => `La version ${version} n’a pas été validée.`,
  inFuture: 'La décision ne peut pas avoir été prise dans le futur.',
  tooEarly: 'La décision ne peut pas avoir été prise avant le jour de l’élection.',
};
