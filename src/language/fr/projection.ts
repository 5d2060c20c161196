import type * as en from '../en/projection.js';
import { seatCount, Term } from './glossary.js';
import { n, ordinal, percent, plural, quote, series } from './style.js';

const some = (names: string[]): string => series(names.map(quote), 'and', 25);

export const projectionWords: typeof en.projectionWords = {
  about:
    'Estime les communes non encore dépouillées d’après l’évolution des autres depuis l’élection précédente, simule de nombreux résultats complets et répartit les sièges de chacun selon les règles de l’élection.\nLes deux élections doivent être fournies par commune. Dans un tableau, une commune dont toutes les cellules de suffrages sont vides n’est pas encore dépouillée. Lorsque tout est dépouillé, on obtient le résultat légal.',
  options: {
    previous: 'L’élection précédente, par commune. À répéter si elle tient en plusieurs fichiers',
    seed: 'Valeur initiale du générateur aléatoire (par défaut : 1)',
    draws: 'Nombre de résultats complets à simuler (par défaut : 1000)',
    lists: 'Afficher aussi les chances de chaque liste',
  },
  needsPrevious: 'Indiquez l’élection précédente avec --previous FICHIER.',
  notWhole: (found, least, most) =>
    `On trouve ici ${found}, alors qu’il faut un nombre entier entre ${least} et ${most}.`,
  noMatch: (matched, all) =>
    `L’élection précédente ne contient que ${plural(matched, 'commune', 'communes')} sur les ${n(all)} de celle-ci. Toutes deux doivent être fournies par commune, avec les mêmes numéros ou les mêmes noms.`,
  notices: {
    newPlaces: (names) =>
      `Communes absentes de l’élection précédente, estimées d’après les autres de leur circonscription : ${some(names)}.`,
    gonePlaces: (names) =>
      `Communes ne figurant que dans l’élection précédente, tenues pour fusionnées ou renommées : ${some(names)}.`,
    missingPlaces: (names) =>
      `Il semble manquer des communes dans le dépouillement ; les chiffres ne valent que pour celles qui y figurent. Ajoutez celles qui sont encore attendues, en laissant leurs cellules vides. Seulement dans l’élection précédente : ${some(names)}.`,
    zeros: (names) =>
      `Communes tenues pour non dépouillées, car tous leurs suffrages valent 0 : ${some(names)}. Là où personne ne vote, indiquez 0 électeur inscrit.`,
    newParties: (names) =>
      `${names.length > 1 ? 'Nouveaux groupes' : 'Nouveau groupe'} depuis l’élection précédente : ${some(names)}.`,
    endedParties: (names) =>
      `${names.length > 1 ? 'Ne sont plus en lice et n’ont' : 'N’est plus en lice et n’a'} pas de successeur : ${some(names)}.`,
    jointList: (list, members) =>
      `D’après son nom, la liste ${quote(list)} remplace ${some(members)} là où ces groupes n’ont pas de liste.`,
    guessedLists: (districts) =>
      `Le dépouillement n’indique pas quelles listes sont en lice pour ${some(districts)}. Sont retenues celles de l’élection précédente et celles qui se présentent dans la plupart des circonscriptions.`,
  },
  doubts: {
    noVotes: (party) => `${quote(party)} a une liste dans la circonscription, mais aucun suffrage ici.`,
    voters: (found, expected) =>
      `Ses suffrages correspondent à environ ${n(found)} votants, alors qu’on en attend environ ${n(expected)}.`,
    current: (name) => `Vérifiez ${quote(name)}.`,
    previous: (name) => `Vérifiez ${quote(name)} dans l’élection précédente.`,
    setAside: {
      current: 'La commune est tenue pour non dépouillée.',
      previous: 'D’autres communes de sa circonscription la remplacent.',
    },
    kept: 'Ses chiffres sont pris tels quels.',
    more: (names) => `À vérifier aussi : ${some(names)}.`,
    some: (names) => `Les chiffres de ${some(names)} sont douteux.`,
  },
  interim:
    'Chaque commune des fichiers a des chiffres, mais le dépouillement n’est pas définitif. Voici les sièges selon les chiffres provisoires.',
  title: 'Une projection, non un résultat',
  counted: (municipalities, all, share) =>
    `${plural(municipalities, 'commune dépouillée', 'communes dépouillées')} sur ${n(all)}, soit ${percent(share)} des électeurs inscrits.`,
  tooEarly: (municipalities, share) =>
    `Le dépouillement est trop peu avancé pour une projection. Celle-ci commence à ${n(municipalities)} communes ou à ${n(share)} % des électeurs inscrits.`,
  onlyDeadEnds: 'Aucune simulation n’admet de répartition légale ; il n’y a donc pas de projection.',
  complete: 'Tout est dépouillé. Voici les sièges selon la loi.',
  ranges: 'Neuf fois sur dix, le chiffre définitif se situe dans sa fourchette.',
  drawn: (draws, seed) =>
    `D’après ${plural(draws, 'simulation', 'simulations')}, avec la valeur initiale ${seed}.`,
  deadEnds: (deadEnds) =>
    `Simulations sans répartition légale, exclues du calcul des chances : ${n(deadEnds)}.`,
  columns: {
    range: 'Fourchette',
    quorum: `${Term.quorum} atteint`,
    open: 'Indécis',
    contenders: 'Qui peut les obtenir',
    chances: `${Term.seats} : chances`,
  },
  open: 'Sièges encore indécis',
  openMeaning: (open, all) =>
    `${seatCount(open)} sur ${n(all)}. Chacun des autres a au moins 95 % de chances de revenir à sa liste.`,
  noneOpen: 'Chaque siège a au moins 95 % de chances de revenir à sa liste.',
  contender: (party, seat, chance) => `${party} (${ordinal(seat)} siège) ${chance}`,
  lists: 'Les chances de chaque liste',
};

export const previousWords: typeof en.previousWords = {
  successor: 'Un parti de l’élection précédente et celui qui prend sa place (répétable)',
  badSuccessor: (value) => `--successor doit être de la forme ANCIEN=NOUVEAU, et non ${quote(value)}.`,
  twoSuccessors: (party) => `--successor désigne deux successeurs pour ${quote(party)}. N’en indiquez qu’un.`,
  idleSuccessor: '--successor nécessite --previous.',
  read: (summary) => `Élection précédente : ${summary}.`,
};
