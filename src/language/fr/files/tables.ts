import type * as en from '../../en/files/tables.js';
import { quote as typed } from '../../names.js';
import { term } from '../glossary.js';
import { n, quote, series, sheetOrFile } from '../style.js';

const names = (all: string[]): string => series(all.map(quote), 'and', 15);
const rowNumbers = (all: number[]): string =>
  `${all.length > 1 ? 'lignes' : 'ligne'} ${series(all.map(String), 'and', 8)}`;

export const tableWords: typeof en.tableWords = {
  brokenQuotes:
    'Un guillemet ouvre ici une cellule sans la refermer correctement. À l’intérieur d’une telle cellule, il doit être doublé.',
  tooManyCells: (rows, cells) =>
    `Le tableau dépasse la limite de ${n(rows)} lignes ou de ${n(cells)} cellules.`,
  notAWorkbook:
    'Cette archive n’est pas un classeur. Enregistrez votre tableau au format XLSX, ODS ou CSV, et décompressez tout autre fichier ZIP.',
  noSuchSheet: (name, all) => `Il n’y a pas de feuille ${quote(name)}, seulement ${names(all)}.`,
  sheetPassedOver:
    'Cette feuille est ignorée : elle n’a pas de tableau de suffrages, de sièges ou de candidats.',
  noTable:
    'Aucun tableau n’a été trouvé. Il faut un en-tête tel que "Circonscription;Sièges;Parti A;Parti B", avec des virgules, des points-virgules ou des tabulations entre les cellules.',
  noRows: 'Le tableau a un en-tête, mais aucune ligne.',
  noLabels:
    'Aucune colonne ne nomme les circonscriptions. Intitulez-en une « Circonscription », ou indiquez --column district=TITRE.',
  noColumn: (role, others = []) =>
    `Aucun titre n’est connu comme celui des ${role === 'party' ? term.lists : 'suffrages'}.${others.length > 0 ? ` Titres inconnus : ${names(others)}.` : ''} Indiquez --column ${role}=TITRE.`,
  noSuchLabel: (option, label) =>
    `--${option} désigne ${quote(label)}, mais aucun tableau n’a de colonne ou de ligne de ce nom.`,
  twoColumns: (headers) =>
    `Les colonnes ${names(headers)} semblent contenir la même chose. Choisissez-en une avec --column RÔLE=TITRE, ou écartez-en une avec --ignore.`,
  severalYears: (labels) =>
    `${names(labels)} semblent désigner un même ${term.party}. Écartez les intitulés superflus avec --ignore, ou indiquez --keep pour chaque groupe distinct.`,
  whichLayout: `On ne voit pas si les lignes sont des circonscriptions ou des ${term.parties}. Intitulez leur colonne « Circonscription » ou « Parti », ou indiquez --layout districts ou --layout parties.`,
  asPopulation: (header) => `La colonne ${quote(header)} est lue comme la population.`,
  maybeDistrict: (header) =>
    `La colonne ${quote(header)} nomme peut-être les circonscriptions des communes. Si oui, indiquez --column district=${typed(header)} ; sinon, écartez-la avec --ignore.`,
  totalsChecked: (labels) =>
    `Les totaux sont justes et sont écartés${labels.length > 0 ? ` : ${series(labels.map(quote), 'and', 5)}` : ''}.`,
  asDistrict: (header) => `La colonne ${quote(header)} est lue comme la circonscription.`,
  asRegion: (header) =>
    `La colonne ${quote(header)} est lue comme l’${term.region} : chacun fait l’objet de sa propre répartition. Si elle ne fait que décrire les circonscriptions, indiquez --ignore ${typed(header)}.`,
  asCandidates: (header) => `La colonne ${quote(header)} est lue comme le nom des candidats.`,
  asListVotes: (header) =>
    `La colonne ${quote(header)} a la même valeur sur toutes les lignes d’une liste ; elle est lue une seule fois, comme ses suffrages.`,
  subtotalsAsDistricts: (districts) =>
    `Les circonscriptions sont ${names(districts)}. Les lignes qu’elles totalisent sont lues comme leurs communes.`,
  listNumbers: (one, other, party) =>
    `Les numéros des listes varient selon la circonscription et ne font pas partie du nom : ${quote(one)} et ${quote(other)} désignent tous deux ${quote(party)}.`,
  asParties: (header) => `La colonne ${quote(header)} est lue comme le nom des listes.`,
  asMunicipalities: (header) =>
    `La colonne ${quote(header)} est lue comme les communes, additionnées par circonscription.`,
  asSeats: (header) => `La colonne ${quote(header)} est lue comme les sièges des circonscriptions.`,
  asNoList: (marks) => `Lu comme une cellule vide, donc sans liste : ${names(marks)}.`,
  latestYear: (header, label) =>
    `La colonne ${quote(header)} distingue plusieurs élections, et seule la dernière est lue : ${quote(label)}. --ignore ${typed(label)} donne la précédente.`,
  tableForEach: (labels) => `Chacun de ces noms a son propre tableau : ${names(labels)}.`,
  sameParty: (labels, party) =>
    `Lu comme ${quote(party)} : ${names(labels)}. --keep fait d’un libellé un ${term.party} à part.`,
  totalsAsVotes: `Le total sous les candidats d’une liste est lu comme ses ${term.partyVotes}. Vérifiez qu’il comprend les ${term.additionalVotes}.`,
  whoseTable:
    'Les autres tableaux de ce genre portent chacun sur une circonscription, mais rien ne nomme celle-ci. Écrivez son nom au-dessus ou sur la feuille, ou écartez le tableau avec --ignore.',
  seatsFromWon: 'Les sièges de chaque circonscription sont la somme de ceux que ses listes ont obtenus.',
  severalRows: (header, labels, column) =>
    `Les mêmes noms reviennent, et la colonne ${header ? quote(header) : column} distingue leurs lignes : ${series(labels.map(quote), 'and', 4)}.${header && ` Si ce sont des listes, indiquez --column party=${typed(header)} ; s’il faut les additionner, --column municipality=${typed(header)}.`}`,
  maybeSeats: (headers) =>
    `Aucun titre n’est connu comme celui des sièges des circonscriptions, mais les chiffres de ${names(headers)} pourraient l’être. Si oui, indiquez --column seats=${typed(headers[0]!)} ; sinon, ajoutez une colonne « Sièges ».`,
  interim: (name, status) =>
    `Le dépouillement${name === '' ? '' : ` pour ${quote(name)}`} n’est pas terminé : le tableau indique ${quote(status)}. --interim prend les suffrages déjà comptés.`,
  cutOff:
    'Le fichier semble tronqué à cette ligne. Procurez-vous-le à nouveau. Si la ligne est complète, terminez-la par un saut de ligne.',
  checkLastCell:
    'Le fichier se termine sans saut de ligne, et sa dernière cellule est vide ou inhabituellement petite. Vérifiez qu’il n’est pas tronqué.',
  interimTitle: (title) =>
    `Le titre indique ${quote(title)}. Les chiffres sont lus comme définitifs : si le dépouillement continue, indiquez --interim.`,
  groupedColumns: (column, above) =>
    `${quote(column)} est-elle une commune de la circonscription ${quote(above)} ? Si oui, intitulez les deux lignes d’en-tête ${quote('Circonscription')} et ${quote('Commune')} et mettez les sièges dans une ligne ${quote('Sièges')} en dessous, ou donnez à chaque colonne sa circonscription dans un plan de lecture. Sinon, supprimez la ligne du haut et donnez à chaque colonne ses sièges.`,
  twoRegions: (district) =>
    `La circonscription ${quote(district)} est ici dans un autre arrondissement que sur une ligne précédente.`,
  noCommonMark: (header) =>
    `Sous ${quote(header)}, aucune liste de cette circonscription n’a la même marque qu’une autre. Donnez une marque commune aux listes d’un ${term.alliance}, ou écartez la colonne avec --ignore ${typed(header)}.`,
  alliancesAstray: (header) =>
    `La colonne ${quote(header)} ne peut pas être lue lorsque chaque liste a sa propre colonne. Faites-en une ligne, avec une marque commune sous les listes apparentées, ou écartez-la avec --ignore ${typed(header)}.`,
  ignoreTable: (title) => `--ignore ${typed(title)} écarte ce tableau.`,
  tablePassedOver: 'L’un de ses tableaux est ignoré : il ne contient ni suffrages, ni sièges, ni candidats.',
  leftOut: (labels) => `${labels.length > 1 ? 'Intitulés écartés' : 'Intitulé écarté'} : ${names(labels)}.`,
  unknownNames: (labels) =>
    `Sans traduction, car l’élection n’a ni titre, ni circonscription, ni liste, ni arrondissement de ce nom : ${names(labels)}.`,
  noParties: (labels) => `Chiffres lus comme n’étant pas ceux d’une liste : ${names(labels)}.`,
  notesLeftOut: (rows) =>
    `${rows.length > 1 ? 'Titres ou notes écartés' : 'Titre ou note écarté'} : ${rowNumbers(rows)}.`,
  shortRows: (rows) =>
    `Moins de cellules que dans l’en-tête : ${rowNumbers(rows)}. Les dernières sont tenues pour vides ; vérifiez qu’il n’en manque aucune.`,
  remainder: (label) =>
    `${quote(label)} compte comme un seul ${term.party}. S’il en réunit plusieurs, il peut obtenir des sièges qu’aucun d’eux n’aurait eus : indiquez les chiffres de chacun.`,
  repeatedPopulation:
    'Toutes les communes d’une circonscription ont la même population ; elle est donc lue une seule fois, comme celle de la circonscription.',
  namesakes: (name) =>
    `Le nom ${quote(name)} figure plusieurs fois sur la liste, avec des suffrages différents ; il est lu comme désignant plusieurs personnes.`,
  quantities: {
    votes: 'un nombre de suffrages',
    population: 'un nombre d’habitants',
    seats: 'un nombre de sièges',
    count: 'un décompte',
  },
  notACount: (cell, quantity) =>
    `${quote(cell)} n’est pas ${quantity}. Utilisez des chiffres, avec ou sans séparateur de milliers.`,
  formula: (_cell, quantity) =>
    `Cette formule n’a pas de résultat enregistré, alors qu’il faut ici ${quantity}. Ouvrez le classeur dans un tableur et réenregistrez-le.`,
  notWhole: (cell, quantity) => `${quote(cell)} n’est pas ${quantity} : il faut un nombre entier.`,
  ambiguousMark: (cell) =>
    `Le tableau ne permet pas de savoir si, dans ${quote(cell)}, le signe sépare les milliers ou les décimales. Pour les milliers, indiquez --decimal ${cell.includes(',') ? 'point' : 'comma'} ; sinon, --decimal ${cell.includes(',') ? 'comma' : 'point'}.`,
  noSeat: 'Une circonscription doit avoir au moins un siège.',
  notYesOrNo: (cell) => `${quote(cell)} ne signifie ni oui ni non.`,
  twoAlliances: (party) =>
    `La liste ${quote(party)} est ici dans un autre ${term.alliance} que sur une ligne précédente.`,
  noName: 'Il manque ici un nom.',
  noCandidateVotes: (name) => `Il manque les suffrages pour ${quote(name)}. S’il n’y en a pas, écrivez 0.`,
  namelessRow: 'Ces chiffres n’ont pas de nom et ne sont pas non plus le total. Ajoutez le nom.',
  namelessColumn:
    'Ces chiffres n’ont pas d’en-tête et ne sont pas non plus le total. Ajoutez l’en-tête. Si les cellules sont séparées par des virgules, mettez entre guillemets les noms et les nombres qui en contiennent une.',
  notTheSum: (total, sum) =>
    `Le total est de ${n(total)}, mais la somme des chiffres donne ${n(sum)}. Corrigez l’un ou l’autre. Si le total englobe plus que ce que montre le tableau, écartez-le avec --ignore.`,
  votesTwice: (name, first) =>
    `Les suffrages${name === '' ? '' : ` pour ${quote(name)}`} figurent déjà dans ${sheetOrFile(first)}. Ne lisez qu’un des tableaux (--sheet choisit une feuille), ou écartez avec --ignore les colonnes qui ne sont pas des listes.`,
};
