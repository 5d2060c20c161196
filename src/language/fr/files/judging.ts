import type * as en from '../../en/files/judging.js';
import { quote as typed } from '../../names.js';
import { term } from '../glossary.js';
import { quote, series } from '../style.js';

const names = (all: string[]): string => series(all.map(quote), 'and', 15);
const values = (all: string[]): string => series(all.map(typed), 'and', 15);
const titled = (title?: string): string =>
  title === undefined ? 'Ce tableau' : `Le tableau ${quote(title)}`;

export const reasonWords: typeof en.reasonWords = {
  label: 'L’intitulé est celui d’un indicateur.',
  noParty: 'L’intitulé désigne peut-être des suffrages qui ne comptent pour aucune liste.',
  year: 'Le chiffre est une année.',
  constant: 'Le chiffre est partout le même.',
  numbering: 'Les chiffres se suivent comme une numérotation.',
  flat: 'Les chiffres ne varient pas avec les suffrages.',
  fractions: 'Les chiffres ont des décimales, comme des parts ou des diviseurs.',
  differences: 'Certains chiffres sont négatifs, comme des écarts.',
  multiple: 'Les chiffres sont des multiples du nombre de sièges.',
  perVoter:
    'Les chiffres suivent les suffrages divisés par les sièges, comme des électeurs, des bulletins ou des diviseurs.',
  towering: 'Les chiffres sont partout aussi grands que tous les autres réunis.',
  companion: (label) =>
    `Il semble s’agir d’un autre chiffre pour ${quote(label)}, par exemple celui d’une élection antérieure.`,
  companions: 'Il semble s’agir d’autres chiffres des listes, par exemple ceux d’une élection antérieure.',
  earlier: 'Cela ressemble à une liste d’une élection précédente.',
  partOf: (label) => `Cela ressemble à une partie de ${quote(label)}.`,
  sumOf: (labels) => `C’est partout la somme des valeurs ${names(labels)}.`,
  sumOfAll: 'C’est la somme de tout le reste.',
  sumOfRows: (first, last) => `C’est la somme des lignes ${quote(first)} à ${quote(last)}.`,
  subtotal: 'C’est le sous-total d’une seule ligne.',
  nearSum: 'C’est partout presque la somme de tout le reste.',
  allSeats:
    'C’est autant que tout le reste réuni, et ces suffrages ne correspondent pas à une circonscription.',
  voterNumbers: `Les chiffres sont les ${term.voterNumbers}.`,
  seatsWon: 'La somme des chiffres est égale au nombre de sièges.',
  shares: 'La somme des chiffres fait 100 %.',
  alliance: `Certaines listes y portent la même marque, comme pour un ${term.alliance}.`,
  caption: `Le titre annonce d’autres chiffres que des ${term.partyVotes}.`,
  hidden: 'Ces cellules sont masquées dans le classeur.',
  hiddenInTotal: 'Ces cellules sont masquées dans le classeur, mais comprises dans le total.',
};

export const judgeWords: typeof en.judgeWords = {
  out: (labels, reason) =>
    `Sans effet sur le calcul : ${names(labels)}. ${reason} --keep permet de reprendre un intitulé.`,
  note: (labels, reason) =>
    `Repris en l’état : ${names(labels)}. ${reason} --ignore permet d’écarter un intitulé.`,
  doubt: (labels, reason) =>
    `Faut-il inclure ${names(labels)} dans la répartition ? ${reason} Si non, indiquez --ignore ${values(labels)} ; si oui, --keep ${values(labels)}.`,
  harmless: (labels, reason) =>
    `${names(labels)} n’est peut-être pas une liste, mais ne change aucun siège selon ces règles. ${reason} --ignore permet de l’écarter.`,
  hiddenRows: {
    out: () => 'Les lignes masquées, à partir d’ici, sont écartées.',
    note: (word) => `Les lignes masquées, à partir d’ici, sont lues. --ignore ${word} les écarte.`,
    doubt: (word) =>
      `Cette ligne est masquée, et peut-être d’autres aussi. Écartez tout ce qui est masqué avec --ignore ${word}, ou conservez-le avec --keep ${word}.`,
  },
  hiddenSheet: (sheet) =>
    `Cette feuille est masquée et contient un tableau. Écartez-la avec --ignore ${typed(sheet)}, ou conservez-la avec --keep ${typed(sheet)}.`,
  alliance: (label) =>
    `Sous ${quote(label)}, certaines listes portent la même marque. S’il s’agit d’${term.alliances} ou de ${term.subAlliances}, indiquez --keep ${typed(label)} ; sinon, --ignore ${typed(label)}.`,
  mayBe: (name) => `C’est peut-être la même chose que ${quote(name)}.`,
  sameParty: (label, name) =>
    `${quote(label)} est-il une liste de ${quote(name)} ? Les deux ne se présentent jamais dans la même circonscription. Si oui, écrivez-les de la même façon, ou donnez-leur un seul nom dans un plan de lecture. Si non, indiquez --keep ${typed(label)}.`,
  twoParties: (label, name) =>
    `${quote(label)} et ${quote(name)} comptent comme deux ${term.parties}. Selon ces règles, les réunir ne changerait aucun siège.`,
  slip: (label, name) =>
    `${quote(label)} est-il une faute de frappe pour ${quote(name)} ? Si oui, écrivez-les de la même façon, ou donnez-leur un seul nom dans un plan de lecture. Si non, indiquez --keep ${typed(label)}.`,
  rivals: (labels) =>
    `Pour chaque nom, plusieurs colonnes peuvent contenir les suffrages : ${names(labels)}. Écartez les autres avec --ignore, ou ajoutez une colonne « Total ».`,
  seatsWon: (title) => `${titled(title)} contient les sièges obtenus, et non des suffrages.`,
  shares: (title) => `${titled(title)} contient des parts, et non des suffrages.`,
  otherFigures: (title) =>
    `${titled(title)} semble contenir d’autres chiffres que des ${term.partyVotes}. Écartez-le avec --ignore ${typed(title)}, ou lisez-les comme des suffrages avec --keep ${typed(title)}.`,
  asVotes: (reason) =>
    `Les chiffres de ce tableau sont lus comme des suffrages, mais n’en sont peut-être pas. ${reason}`,
  summary:
    'Ce tableau ne mentionne aucune circonscription ; tenu pour une récapitulation des autres, il est écarté.',
};
