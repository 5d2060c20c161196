import type * as en from '../../en/office/term.js';
import { term } from '../glossary.js';
import { quote } from '../style.js';

export const officeTermWords: typeof en.officeTermWords = {
  term: 'Législature',
  parliamentToday: 'Le parlement aujourd’hui',
  toResult: 'Voir le résultat de l’élection',
  data: 'Les mêmes données en JSON',
  publicPage: 'Page publique',
  record: 'Saisir une mutation',
  recorded: 'Mutations saisies',
  number: 'No',
  effect: 'Effet',
  person: 'Personne',
  openSeat: 'Siège vacant',
  choose: 'Choisir…',
  nobody: 'Aucun choix pour l’instant',
  waiting: term.substitute,
  someone: (event) => `Quelqu’un ${event}`,
  idHint: 'Seulement pour l’homonyme d’une personne qui siège ou qui vient ensuite',
  forGood: 'Définitivement : la personne ne sera plus sollicitée lors d’une autre vacance',
  notPublic: 'Facultatif. Le public ne le voit pas',
  preview: 'Afficher les conséquences',
  confirm: 'Enregistrer',
  strike: 'Biffer',
  strikeOut: (number) => `Biffer la mutation ${number}`,
  struck: (by, at, reason) => `Biffée par ${by}, ${at} : ${reason}`,
  notice: 'Avis pour le bulletin officiel',
  noSeatChanges: 'Aucun siège ne change de titulaire.',
  noLonger: (fact) => `Ne vaut plus : ${fact}`,
  exhausted: (list) => `${list} n’a plus de ${term.substitute}.`,
  notPublished: 'La législature commence dès qu’un résultat est publié.',
  damaged: 'Le résultat publié est endommagé. Publiez d’abord une rectification.',
  struckAlready: 'Cette mutation est déjà biffée.',
  newVersion: (number) =>
    `La version ${number} du résultat a été publiée entre-temps. Revoyez les conséquences.`,
  impossible: (number, name, cause) =>
    `La mutation ${number}, qui concerne ${quote(name)}, serait alors impossible. ${cause}`,
  lotFirst: (number) =>
    `La mutation ${number} suppose un tirage au sort qui n’est pas saisi. Saisissez d’abord qui l’a gagné.`,
  conflict: (cause) =>
    `Le résultat rectifié ne concorde pas avec les mutations saisies. ${cause} Biffez cette mutation avant de publier, après les suivantes qui en dépendent.`,
};
