import type * as en from '../../en/calculator/grid.js';
import { seatCount, Term, term } from '../glossary.js';
import { plural, quote } from '../style.js';

export const gridWords: typeof en.gridWords = {
  title: 'Modifier des suffrages',
  lead: `Chaque cellule contient les ${term.partyVotes} d’une liste et, en dessous, ses sièges. Modifiez un chiffre : les sièges suivent aussitôt.`,
  keys: 'Les flèches passent d’une cellule à l’autre, Esc quitte le tableau. Vous pouvez aussi coller une plage de cellules depuis un tableur.',
  guarantee: `« clause » signale un siège que la liste la plus forte de la circonscription doit à la ${term.guarantee}.`,
  district: Term.district,
  basis: { seats: Term.seats, population: Term.population },
  districtDivisor: Term.districtDivisor,
  partyDivisor: Term.partyDivisor,
  allSeats: 'Total des sièges',
  districtName: (number) => `Nom de la circonscription ${number}`,
  partyName: (number) => `Nom du parti ${number}`,
  votesOf: (party, district) => `Suffrages pour ${party} dans la circonscription ${district}`,
  newDistrict: (number) => `Circonscription ${number}`,
  newParty: (number) => `Parti ${number}`,
  addDistrict: 'Ajouter une circonscription',
  addParty: 'Ajouter un parti',
  shown: { districts: 'Circonscriptions affichées', parties: 'Partis affichés' },
  seats: (count) => seatCount(count),
  seatWord: (count) => (count < 2 ? term.seat : term.seats),
  was: (figure) => `avant : ${figure}`,
  tied: 'égalité',
  decidedBy: {
    lot: 'sort',
    guarantee: 'clause',
    minimum: 'minimum',
    maximum: 'maximum',
    'tie-break': 'égalité',
  },
  dock: {
    label: 'Calcul et modifications',
    hint: 'Choisissez une cellule pour en voir le calcul.',
    busy: 'Calcul en cours…',
    empty: 'Saisissez les sièges de chaque circonscription et les suffrages de chaque liste.',
    unchanged: 'Aucun siège ne change.',
    samePartySeats: 'Chaque parti conserve son total.',
    moved: (lists) => `Les sièges changent pour ${plural(lists, term.list, term.lists)}.`,
    problems: (count) => `Pas de résultat : ${plural(count, 'saisie est', 'saisies sont')} à corriger.`,
    show: 'Afficher',
    undo: 'Annuler',
    redo: 'Rétablir',
    reset: 'Tout réinitialiser',
    keep: 'Comparer à partir d’ici',
    remove: (name) => `Supprimer ${name}`,
  },
};

export const typingWords: typeof en.typingWords = {
  notVotes: (text, decimals) =>
    `${quote(text)} n’est pas un nombre de suffrages. Saisissez ${decimals ? 'un nombre tel que 1234,5' : 'un nombre entier'} entre 0 et 10¹⁵, ou rien si le parti n’a pas de liste.`,
  notWhole: (text, least) =>
    `${quote(text)} ne convient pas. Saisissez un nombre entier égal ou supérieur à ${least}.`,
  notPercent: (text) =>
    `${quote(text)} n’est pas un pourcentage. Saisissez un nombre entre 0 et 100, ou rien.`,
  noName: 'Le nom manque.',
  noRegion: 'Indiquez l’arrondissement de cette circonscription, ou laissez tous les arrondissements vides.',
  noSize: 'Indiquez le nombre de sièges du parlement.',
  missing: {
    seats: 'Indiquez le nombre de sièges de cette circonscription.',
    population: 'Indiquez la population de cette circonscription.',
  },
};

export const arithmeticWords: typeof en.arithmeticWords = {
  terms: {
    district: `Population ÷ ${term.allocationDivisor}, puis arrondi.`,
    party: `${Term.voterNumber} de toutes les circonscriptions ÷ ${term.electionKey}, puis arrondi.`,
    biproportional: `${Term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}, puis arrondi.`,
    separate: `${Term.partyVotes} ÷ ${term.districtDivisor}, puis arrondi.`,
    'hagenbach-bischoff': `${Term.partyVotes} ÷ diviseur de la circonscription ou de l’${term.alliance}, puis arrondi à l’entier inférieur.`,
  },
  total: (votes, seats) => `${votes} ${term.partyVotes}, ${seatCount(seats)}`,
  noList: 'pas de liste ici. Saisissez des suffrages pour en créer une',
  noPartySeat: `aucun siège, car le ${term.party} n’en obtient pas à la ${term.upper}`,
  missesQuorum: `aucun siège, car le ${term.party} n’atteint pas le quorum`,
  reaches: (shares) => `Il obtient ${shares}.`,
  shares: {
    district: (share, district) => `${share} des suffrages dans sa meilleure circonscription (${district})`,
    total: (share) => `${share} de tous les suffrages`,
    voters: (share) => `${share} de tous les ${term.voterNumbers}`,
  },
  elected: (names) => `Personnes élues : ${names}.`,
  vacant: (seats) => `Sièges sans candidat : ${seats}.`,
};
