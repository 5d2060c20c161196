import type * as en from '../../en/commands/publish.js';
import { term } from '../glossary.js';
import { n, plural, quote, series } from '../style.js';

export const publishWords: typeof en.publishWords = {
  about:
    'Produit le site public : page du résultat, calculateur, classeur, procès-verbal et données ouvertes. Il s’ouvre depuis le disque et peut être hébergé sur n’importe quel serveur web.',
  outOption: 'Le dossier de destination. Les fichiers qui y portent d’autres noms restent intacts',
  languagesOption:
    'Les langues du site, chacune avec sa page, son procès-verbal et son classeur. La première est celle du fichier index.html',
  unknownLanguage: (code, known) =>
    `${quote(code)} n’est pas une langue de ce programme. Choisissez parmi ${series(known)}, en les séparant par des virgules, par exemple --languages fr,de.`,
  languageTwice: (code) => `${quote(code)} figure deux fois. N’indiquez chaque langue qu’une fois.`,
  editionOption: 'Numéroter cette publication, par exemple après une rectification',
  rehearsalOption: 'Tout marquer comme exercice',
  marginsOption: 'Calculer les sièges les plus disputés, quel que soit le nombre de listes',
  comparisonOption: 'Omettre ce qu’aurait donné une autre méthode',
  forceOption: 'Remplacer les fichiers de même nom qui ne proviennent pas de publish',
  noFolder: 'Indiquez le dossier de destination avec --out.',
  notComplete:
    'Seul un résultat complet peut être publié : celui-ci exige un tirage au sort ou n’a pas de solution.',
  interim: 'Un dépouillement inachevé n’est pas un résultat définitif. Avec --interim, ajoutez --rehearsal.',
  notPublished: 'Rien n’a été publié.',
  undrawn: 'Le résultat repose sur une égalité pour laquelle l’élection ne consigne aucun tirage au sort.',
  tooLarge: (cells, most) =>
    `Le produit circonscriptions × ${term.parties} atteint ${n(cells)} et dépasse la limite de ${n(most)} fixée pour la page, le classeur et le procès-verbal. « allocate --json » fournit le fichier du résultat.`,
  longName: (name, most) =>
    `Le nom ${quote(name)} dépasse la limite de ${n(most)} caractères fixée pour une page ou un procès-verbal. Abrégez-le.`,
  foreign: (names) =>
    `Ce dossier contient ${names}, en dehors de tout site produit par publish. Rien n’a été modifié. Choisissez un autre dossier, ou ajoutez --force pour remplacer ces fichiers.`,
  unwritable: (cause) => `Impossible d’écrire le site ici (${cause}). Le contenu existant reste inchangé.`,
  causes: {
    EEXIST: 'c’est un fichier, et non un dossier',
    ENOTDIR: 'une partie du chemin est un fichier',
    EISDIR: 'un dossier porte le nom de l’un de ses fichiers',
    EACCES: 'accès refusé',
    EROFS: 'le disque est en lecture seule',
    ENOSPC: 'le disque est plein',
  },
  slow: 'Cette élection est volumineuse. La page et le procès-verbal peuvent prendre une minute.',
  making: (file) => `Création du fichier ${file}`,
  working: 'Calcul des sièges les plus disputés',
  marginsLeftOut: (most) =>
    `Les sièges les plus disputés sont omis, car l’élection compte plus de ${n(most)} listes. Ajoutez --margins pour les calculer malgré tout.`,
  marginsStopped:
    'Les sièges les plus disputés sont omis : l’élection compte tant d’égalités que leur recherche a été interrompue.',
  published: (seats, page) => `${plural(seats, 'siège publié', 'sièges publiés')}. Ouvrez ${page}`,
};
