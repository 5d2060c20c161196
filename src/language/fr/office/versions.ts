import type * as en from '../../en/office/versions.js';
import { quote } from '../style.js';

export const versionWords: typeof en.versionWords = {
  lotsPublished: 'Ces tirages font partie d’une version publiée. Ils ne peuvent être ni annulés ni refaits.',
  lotPublished: 'Publié et définitif.',
  drawnBefore:
    'Une partie de cette égalité a déjà été tirée au sort, et ce tirage demeure. N’indiquez que les gagnants des nouvelles égalités.',
  othersStand: 'Les tirages antérieurs demeurent. Seule cette égalité est nouvelle.',
  annulNewer: 'Les tirages publiés demeurent.',
  taken: (path) =>
    `${quote(path)} existe déjà, et une version publiée n’est jamais écrasée. Rien n’a été publié.`,
  outdated:
    'Cette édition du programme répartit les sièges autrement que celle qui les a répartis. Refaites la répartition.',
  allocateAgain: 'Refaire la répartition',
  allocateAgainText:
    'Ce qui est publié demeure. Vous verrez ce qui change avant de publier la rectification.',
  faulty: (version) => `La version ${version} échoue à l’audit.`,
  toCorrect:
    'Le journal est intact. Il est possible de refaire la répartition et de publier une rectification.',
  faultyResult: 'Cette édition du programme tire un autre résultat de ses suffrages.',
  faultyFile: (name) => `Son fichier ${name} est endommagé dans la base de données.`,
  draftChanged: 'Quelque chose a changé depuis que vous avez ouvert le projet. Relisez-le avant de publier.',
};
