import type * as en from '../../en/files/deliveries.js';
import { term } from '../glossary.js';
import { quote, series } from '../style.js';

const some = (names: string[]): string => series(names.map(quote), 'and', 3);

export const deliveryWords: typeof en.deliveryWords = {
  lacks: {
    canton: () =>
      'eCH-0252 exige le canton. Indiquez les règles d’un canton avec --rules, ou utilisez --canton, par exemple --canton VS.',
    date: () =>
      'eCH-0252 exige la date du scrutin. Indiquez --date, par exemple --date 2027-03-07, ou ajoutez "date" à l’élection.',
    seats: (districts) =>
      `eCH-0252 exige le nombre de sièges pour ${some(districts)}, et la population ne suffit pas à le fixer. La commande « districts » en montre la raison.`,
    lists: (districts) =>
      `eCH-0252 exige une liste dans chaque circonscription. Ajoutez-en pour ${some(districts)}.`,
    candidates: (districts) =>
      `eCH-0252 exige les candidats de chaque liste. Ajoutez-les, avec leurs suffrages, pour ${some(districts)}.`,
    candidateVotes: (circles) =>
      `eCH-0252 exige les suffrages des candidats dans chaque ${term.circle}. Ajoutez-les pour ${some(circles)}.`,
    ballots: (circles) =>
      `eCH-0252 exige les électeurs inscrits ainsi que les bulletins rentrés, blancs et nuls. Ajoutez un tableau avec ces colonnes pour ${some(circles)}.`,
    sums: (circles) =>
      `eCH-0252 exige des chiffres cohérents. Pour ${some(circles)}, les candidats d’une liste ont plus de suffrages que la liste, ou les listes en ont plus que les bulletins valables n’ont de lignes. Corrigez-les.`,
    counts: (circles) =>
      `eCH-0252 n’admet que des nombres entiers de sept chiffres au plus ; ce n’est pas le cas pour ${some(circles)}. Fournissez les chiffres par commune.`,
    shortName: (names) =>
      `eCH-0252 admet au plus 100 caractères pour un nom et 255 pour un titre. Abrégez ${some(names)}.`,
    fewerDistricts: () => 'eCH-0252 admet au plus 999 circonscriptions.',
  },
  unsplit: (circles) =>
    `Pour ${some(circles)}, les données ne distinguent pas les bulletins modifiés des bulletins non modifiés pour chaque liste et chaque candidat. En eCH-0252, les chiffres manquants valent 0, avec une mention qui le signale.`,
  noDetails: (candidates) =>
    `eCH-0252 est écrit sans la date de naissance ou le sexe de ${some(candidates)}, qui manquent dans les données. Certains destinataires, comme OneGov, le refusent alors. Les dates se lisent sous la forme 31.01.1970 ou 1970-01-31.`,
  withheld:
    'Les fichiers publics en eCH-0252 n’indiquent ni la date de naissance ni le sexe. Certains destinataires, comme OneGov, exigent les deux, et donc la livraison complète : celle de la commande « convert » ou du bureau électoral.',
  noNumbers: (circles) =>
    `eCH-0252 est écrit sans le numéro OFS de la commune pour ${some(circles)}. Les destinataires ne reconnaissent une commune qu’à son numéro.`,
  majority: (districts) =>
    `En eCH-0252, l’élection de ${some(districts)} figure comme élection majoritaire, sans résultats.`,
  noElected:
    'Le résultat n’est pas encore complet ; les fichiers eCH-0252 ne contiennent donc ni sièges obtenus ni élus.',
  leftOut: 'Le site n’a pas de fichiers eCH-0252. Pour les obtenir :',
  twoFiles:
    'eCH-0252 demande deux fichiers. Donnez à --out le nom de l’un d’eux, par exemple --out result.xml.',
  cantonOption: 'Pour eCH : le canton, par exemple VS (par défaut : celui du fichier ou des règles)',
  dateOption: 'Pour eCH : la date du scrutin, par exemple 2027-03-07 (par défaut : celle du fichier)',
  badCanton: (value) => `--canton doit être le sigle d’un canton, par exemple VS, et non ${quote(value)}.`,
  badDate: (value) => `--date doit être une date, par exemple 2027-03-07, et non ${quote(value)}.`,
};

export const nominationWords: typeof en.nominationWords = {
  noDate: `eCH-0157 exige la date du scrutin. Indiquez --date, par exemple --date 2027-03-07, ou ajoutez "date" à l’élection.`,
  noLists: 'eCH-0157 exige une élection proportionnelle avec des listes et leurs candidats.',
  tooLong: (text, most) =>
    `eCH-0157 admet au plus ${most} caractères là où doit figurer ${quote(text)}. Raccourcissez ce texte.`,
  noDetails: (candidates) =>
    `eCH-0157 exige la date de naissance, le sexe et le prénom, et l’une de ces données manque pour ${some(candidates)}. Le fichier est écrit sans elles, et un système de vote électronique le refusera. Donnez les candidats dans un tableau qui les contient.`,
  namesSplit:
    'Le nom de famille est ce qui précède la virgule, ou sinon tout sauf le dernier mot. Vérifiez les noms.',
  leftOut: (districts) => `eCH-0157 est écrit sans ${some(districts)}, où l’on n’élit pas de listes.`,
  emptyList: 'Bulletin sans dénomination',
};
