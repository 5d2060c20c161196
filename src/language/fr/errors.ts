import type * as en from '../en/errors.js';
import { quote as typed } from '../names.js';
import { seatCount, term } from './glossary.js';
import { n, plural, quote, quoteNames, series } from './style.js';

export const documentWords: typeof en.documentWords = {
  place: { sheet: 'feuille', line: 'ligne', row: 'ligne', column: 'colonne', district: term.district },
  kinds: {
    object: 'un objet, de la forme {…}',
    array: 'une énumération, de la forme […]',
    text: 'un texte entre guillemets',
    boolean: 'true ou false',
    name: 'un nom, soit un texte non vide entre guillemets',
    date: 'une date telle que "2023-02-12"',
    wholeNumber: 'un petit nombre entier',
    year: 'une année telle que 1975, sans guillemets',
    color: 'une couleur telle que "#3a8b2f"',
    weight: '0 ou un nombre entre 1e-15 et 1e15',
    printed: 'le nombre de fois que le nom est imprimé, par exemple 1 ou 2',
    percent: 'un pourcentage entre 0 et 100',
    divisor: 'un diviseur supérieur à 0, tel que "12100", "1.02" ou "200/3"',
  },
  quantities: {
    votes: 'un nombre de suffrages',
    population: 'un nombre d’habitants',
    seats: 'un nombre de sièges',
    ballots: 'un nombre de bulletins',
    position: 'une position sur la liste',
  },
  limited: {
    districts: term.districts,
    parties: term.parties,
    cells: `pour le produit circonscriptions × ${term.parties}`,
    lists: term.lists,
    seats: term.seats,
    count: 'pour un nombre de suffrages ou d’habitants',
    decimals: 'décimales',
  },
  missing: (key) => `Il manque "${key}".`,
  wrongKind: (found, kind) => `On trouve ici ${found}, alors qu’il faut ${kind}.`,
  badCount: (found, quantity, least, whole) =>
    `${found} n’est pas ${quantity}. Il faut un nombre ${whole ? 'entier ' : ''}égal ou supérieur à ${least}, sans guillemets.`,
  pastLimit: (limit, what) => `La limite de ${n(limit)} ${what} est dépassée.`,
  unknownKey: (key) => `Clé inconnue : ${typed(key)}.`,
  unknownRule: (key) => `Règle inconnue : ${typed(key)}.`,
  unknownRuleSet: (name) => `Jeu de règles inconnu : ${name}.`,
  unknownValue: (value) => `Valeur inconnue : ${value}.`,
  unknownParty: (name) => `L’élection n’a pas de ${term.party} ${quote(name)}.`,
  unknownDistrict: (name) => `L’élection n’a pas de circonscription ${quote(name)}.`,
  unknownRegion: (name) => `L’élection n’a pas d’${term.region} ${quote(name)}.`,
  unknownLanguage: (code) => `Langue inconnue : ${typed(code)}.`,
  sameInLanguage: (name, first, second) =>
    `Dans cette langue, ${quote(first)} et ${quote(second)} porteraient le même nom, ${quote(name)}. Donnez-leur des noms différents.`,
  suggestion: (name) => `Vouliez-vous dire ${typed(name)} ?`,
  choices: (known) => `Utilisez ${series(known.map(typed), 'or', 14)}.`,
  noList: (party) =>
    `Le groupe ${quote(party)} n’a pas de liste dans cette circonscription. Ajoutez-la sous "votes".`,
  duplicate: (name) => `${quote(name)} figure deux fois, alors qu’une seule est permise.`,
  lookalike: (name, other) =>
    `${quote(name)} et ${quote(other)} ne diffèrent que par des espaces ou par l’encodage des accents. Écrivez-les de la même façon, ou distinguez-les nettement.`,
  personTwice: (person, first) =>
    `La personne ${quote(person)} est déjà candidate pour ${quoteNames(first)}. Nul ne peut figurer sur deux listes, et un nom cumulé ne se saisit qu’une fois, avec tous ses suffrages.`,
  noRegion:
    'Il manque "region". Indiquez un arrondissement pour toutes les circonscriptions, ou pour aucune.',
  noDistricts: 'L’élection est vide : il lui faut au moins une circonscription.',
  noLists: 'L’élection est vide : aucune circonscription n’a de suffrages.',
  format: (found) =>
    `Cette version lit le format 1, et non ${found}. Un format plus récent exige une version plus récente.`,
  seatsOrPopulation:
    'Indiquez "seats" pour chaque circonscription, ou bien "population" pour chaque circonscription et "seats" pour l’ensemble du parlement.',
  noPopulation:
    'Il manque "population". Les sièges sont répartis entre les circonscriptions selon leur population.',
  noSize:
    'Le nombre de sièges du parlement manque. Indiquez "seats" à côté de "districts", ou utilisez --seats.',
  sizeMismatch: (size, total) =>
    `Le parlement compte ${seatCount(size)}, mais les circonscriptions en totalisent ${n(total)}.`,
  wrongLength: (due, found) => `Il faut ici ${plural(due, 'élément', 'éléments')}, et non ${found}.`,
  totalsDiffer: (rows, columns) =>
    `La somme des totaux est de ${n(rows)} pour les lignes, mais de ${n(columns)} pour les colonnes.`,
  belowMinimum: 'Cette valeur est inférieure au minimum.',
  smallAlliance: `Un ${term.alliance} ou un ${term.subAlliance} doit compter au moins deux membres.`,
  boundsCrossed: '"maximumDistrictSeats" est inférieur à "minimumDistrictSeats".',
  remainderForLists: `La méthode du plus fort reste ne peut pas respecter à la fois les totaux des circonscriptions et ceux des ${term.parties}. Ne l’utilisez que pour "districts" et "parties".`,
  notInSystem: (rule, system) =>
    `La règle "${rule}" n’a pas de sens dans le système "${system}". Supprimez-la.`,
  clash: (rule, value, other) =>
    `"${rule}": ${value} est incompatible avec la valeur donnée à "${other}". Modifiez l’une des deux règles.`,
  notComplete: (status) => `Le statut est ${status} ; ce document n’annonce donc aucun siège à vérifier.`,
};

export const lawWords: typeof en.lawWords = {
  noSeat: (district) =>
    `La circonscription ${quote(district)} est trop petite pour obtenir un siège. Fixez la règle "minimumDistrictSeats" à 1, ou réunissez cette circonscription à une autre.`,
  noTopUp: (district, least) =>
    `Les sièges restants ne suffisent pas à porter la circonscription ${quote(district)} au minimum de ${seatCount(least)}, et la loi ne dit pas qui doit en céder un. Indiquez "seats" pour chaque circonscription.`,
  noAllocation: 'Avec ces gagnants, aucune répartition ne respecte les totaux. Refaites le tirage.',
  whichRegion: (winner) =>
    `${quoteNames(winner)} est à égalité dans plusieurs arrondissements. Ajoutez "region".`,
  unordered: (missing) =>
    `Il manque ${quoteNames(missing)}. Nommez tous les ${term.substitutes} qui ont ce nombre de suffrages, dans l’ordre du tirage.`,
  regionUnknown: (district) =>
    `Les arrondissements se déduisent du nom des circonscriptions, mais la loi ne connaît pas ${quote(district)}. Corrigez ce nom, ou attribuez son arrondissement à chaque circonscription.`,
  noTie: (step) =>
    `Il n’y a pas d’égalité à l’étape "${step}" ; le sort n’a donc rien à trancher. Supprimez ce tirage.`,
  notTied: (winner) =>
    `${quoteNames(winner)} ne fait pas partie des ex æquo. Relancez le calcul sans ce tirage pour les connaître.`,
  ambiguous: (winner) =>
    `${quoteNames(winner)} correspond à plusieurs candidats ex æquo. Ajoutez "id" ou "position".`,
  winsTwice: (winner) => `${quoteNames(winner)} figure deux fois, mais ne peut gagner qu’une fois.`,
  wrongCount: (group, min, max, found) =>
    `Ce tirage ne donne pas une issue légale : le nombre de gagnants${quoteNames(group) && ` pour ${quoteNames(group)}`} doit être de ${min === max ? min : `${min} ou ${max}`}, et non de ${found}.`,
};

export const listChoiceWords: typeof en.listChoiceWords = {
  district: (name) => `Il n’y a pas de circonscription ${name}.`,
  party: (name) => `Il n’y a pas de ${term.party} ${name}.`,
  near: (name) => `Vouliez-vous dire ${name} ?`,
  choices: (names) => `Choisissez ${series(names, 'or')}.`,
  noList: (party, district) => `Le groupe ${party} n’a pas de liste dans la circonscription ${district}.`,
};

export const marginOptionWords: typeof en.marginOptionWords = {
  noList: (names) =>
    `L’élection n’a pas de liste pour ${names.map(quote).join(' dans la circonscription ')}.`,
  badClosest: (found) => `On trouve ici ${found}, alors qu’il faut un nombre entier égal ou supérieur à 0.`,
  badProgress: (found) => `On trouve ici ${found}, alors qu’il faut une fonction.`,
};

export const modelFileWords: typeof en.modelFileWords = {
  tooLarge: (limit) =>
    `Le modèle des moindres carrés dépasse la limite de ${n(limit)} contraintes fixée pour un fichier .lp. La comparaison elle-même n’a pas une telle limite.`,
};
