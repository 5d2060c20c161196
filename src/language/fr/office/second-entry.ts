import type * as en from '../../en/office/second-entry.js';
import { Term } from '../glossary.js';
import { plural, series } from '../style.js';

export const secondEntryWords: typeof en.secondEntryWords = {
  typeAgain:
    'Seconde saisie : recopiez le procès-verbal signé. Vous ne voyez pas la première saisie, seulement les points où la vôtre en diverge.',
  compare: 'Comparer à la première saisie',
  notYet: (names) =>
    `La première saisie est en cours chez ${series(names)}. Dès qu’elle sera transmise, vous pourrez faire la seconde.`,
  takeOver: 'Prendre en charge la première saisie',
  takeOverText:
    'Vous verrez ce qui a déjà été saisi. La seconde saisie devra alors être faite par quelqu’un d’autre.',
  correction: 'Il s’agit d’une rectification. Ressaisissez tout le procès-verbal, dans sa teneur actuelle.',
  keptFromYou:
    'D’autres ont saisi ce cercle. Vous n’en voyez pas les chiffres, afin de pouvoir encore faire une seconde saisie en cas de rectification.',
  takeOverFirst:
    'La première saisie vous est cachée, car vous pouvez faire la seconde. Pour y travailler, prenez-la d’abord en charge.',
  lastForSecond:
    'Personne d’autre que vous ne peut faire ici la seconde saisie. Si vous faites la première, le cercle ne pourra être achevé que lorsque l’administration lui aura attribué un autre compte.',
  lastAccount: (circles) =>
    `Seul ce compte peut faire la seconde saisie de ${series(circles, 'and', 5)}. S’il reçoit un autre rôle, perd le cercle ou est désactivé, il ne restera personne.`,
  typeForMe: 'Exercice : saisir à ma place',
  awaited: 'Une autre personne doit maintenant ressaisir le procès-verbal.',
  differ: (differences) => `Les deux saisies divergent sur ${plural(differences, 'chiffre', 'chiffres')}`,
  decideText: 'Vérifiez chacun dans le procès-verbal signé. Vos décisions sont inscrites au journal.',
  firstHas: (figure) => `Première saisie : ${figure}`,
  secondHas: (figure) => `Seconde saisie : ${figure}`,
  neither: 'Ni l’une ni l’autre',
  remark: 'Remarque éventuelle',
  decide: 'Trancher et transmettre',
  compared: (by, time, differences) =>
    `Seconde saisie par ${by}, ${time} : ${differences === 0 ? 'identique en tous points' : plural(differences, 'divergence', 'divergences')}.`,
  decided: (by, time) => `Tranché par ${by}, ${time}.`,
  first: 'Première',
  second: 'Seconde',
  decision: 'Décision',
  lackClerk: (circles) =>
    `${Term.circles} sans compte pour la seconde saisie : ${series(circles, 'and', 5)}. Chaque cercle a besoin de deux comptes de saisie, et le second ne peut avoir aucun autre rôle.`,
};
