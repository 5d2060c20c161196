import type * as en from '../en/steps.js';
import { swissDates } from '../writing.js';
import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

const VOTERS = 'Chaque électeur dispose d’autant de suffrages que sa circonscription a de sièges.';

export const stepWords: typeof en.stepWords = {
  district: Term.district,
  party: Term.party,
  alliance: Term.alliance,
  name: 'Nom',
  rank: 'Rang',
  population: Term.population,
  votes: Term.partyVotes,
  candidateVotes: 'Suffrages',
  voterNumber: Term.voterNumber,
  quotient: Term.quotient,
  seats: Term.seats,
  total: 'Total',
  divisor: Term.divisor,
  innerDivisor: 'Diviseur pour ses listes',
  allocationDivisor: Term.allocationDivisor,
  electionKey: Term.electionKey,
  districtDivisor: Term.districtDivisor,
  partyDivisor: Term.partyDivisor,
  guarantee: Term.guarantee,
  elected: 'Élus',
  substitutes: Term.substitutes,
  notElected: 'Non élus',
  rules: 'Règles',
  fingerprint: 'Empreinte (SHA-256) de result.json',
  untitled: 'Répartition des sièges',
  rehearsal: 'Exercice : ce résultat n’est pas réel',
  version: (version) => `Version ${version}`,
  ruleSet: (name) => `Jeu de règles : ${name}.`,
  seatCount: (seats) => seatCount(seats),
  vacant: (seats) => `${plural(seats, 'siège vacant', 'sièges vacants')} : la liste a trop peu de candidats`,
  shares: {
    district: 'Meilleure part dans une circonscription',
    total: 'Part de tous les suffrages',
    // Short, so that a terminal has room for the table of parties in one piece.
    voters: 'Part totale',
  },
  decidedBy: {
    open: 'Égalité de suffrages : le sort doit encore fixer l’ordre',
    lot: `Décidé par ${term.lot}`,
    guarantee: `Relevé par la ${term.guarantee}`,
    minimum: 'Relevé au nombre minimal',
    maximum: 'Ramené au nombre maximal',
    'tie-break': 'Égalité, départagée selon les critères de la loi',
  },

  step: (number) => `Étape ${number}`,
  titles: {
    districts: Term.toDistricts,
    voters: `${Term.voterNumbers} des listes`,
    parties: `${Term.upper} : ${term.toParties}`,
    quorum: 'Le quorum',
    alliances: `Sièges des ${term.alliances}`,
    lists: Term.toLists,
  },
  rounded: {
    standard: 'arrondi à l’entier le plus proche',
    down: 'arrondi à l’entier inférieur',
    up: 'arrondi à l’entier supérieur',
    geometric: 'arrondi selon la moyenne géométrique des deux entiers voisins',
    harmonic: 'arrondi selon la moyenne harmonique des deux entiers voisins',
  },
  explain: {
    givenSeats: (size) =>
      `La répartition ${size === 1 ? 'du siège' : `des ${n(size)} sièges`} entre les circonscriptions a été fixée avant l’élection.`,
    districts: (divisor, rounded, size) =>
      `La population de chaque circonscription est divisée par le ${term.allocationDivisor} (${divisor}), et le résultat est ${rounded}. Le diviseur est choisi de manière à attribuer exactement ${seatCount(size)}.`,
    voters: {
      exact: `${VOTERS} Divisés par ce nombre de sièges, les ${term.partyVotes} d’une liste donnent ses ${term.voterNumber}, soit le nombre de ses électeurs.`,
      rounded: `${VOTERS} Divisés par ce nombre de sièges puis arrondis, les ${term.partyVotes} d’une liste donnent ses ${term.voterNumber}, soit le nombre de ses électeurs.`,
      votes: `Les chiffres sont déjà des ${term.voterNumbers}.`,
    },
    parties: (key, rounded) =>
      `Les ${term.voterNumbers} de chaque ${term.party}, toutes circonscriptions confondues, sont divisés par le ${term.electionKey} (${key}), et le résultat est ${rounded}. Son nombre de sièges est ainsi fixé.`,
    quorum: 'Un groupe qui n’atteint pas le quorum n’obtient aucun siège.',
    alliances:
      'Les listes apparentées comptent d’abord comme une seule. Leurs suffrages sont divisés par le diviseur de la circonscription, et le résultat est arrondi à l’entier inférieur ; les sièges ainsi obtenus sont ensuite répartis entre elles au moyen d’un diviseur qui leur est propre.',
    lists: (rounded) =>
      `Lors de la ${term.lower}, les ${term.partyVotes} de chaque liste sont divisés par le ${term.districtDivisor} et par le ${term.partyDivisor}, et le résultat est ${rounded}. Les diviseurs sont choisis de manière que chaque circonscription et chaque groupe obtiennent exactement leurs sièges.`,
    separate: (rounded) =>
      `Les ${term.partyVotes} de chaque liste sont divisés par le diviseur de sa circonscription, et le résultat est ${rounded}. Le diviseur est choisi de manière que la circonscription obtienne exactement ses sièges.`,
    allied: `Pour une liste apparentée, c’est le diviseur de son ${term.alliance} qui s’applique.`,
    remainder:
      'Chacun obtient la partie entière de sa part exacte des sièges. Les sièges restants vont aux plus forts restes.',
    omitted: 'Les groupes qui n’ont pas atteint le quorum sont omis.',
    cells: `Chaque cellule indique les ${term.partyVotes} d’une liste, puis ses sièges.`,
  },
  working: {
    inDistrict: (party, district) => `${party} (${district})`,
    byRemainder: (seats) => `soit ${seats} selon le plus fort reste`,
    roundedTo: (voters) => `arrondi à ${voters}`,
    reaches: (share) => `soit au moins ${n(share)} %`,
    misses: (share) => `soit moins de ${n(share)} %`,
    outOfQuorum: 'Quorum non atteint, donc aucun siège',
    mostVotes: 'Le plus de suffrages, donc le siège',
    notMostVotes: 'Le siège revient à une autre liste',
    noVotes: 'Aucun suffrage, donc aucun siège',
    partyWithoutSeat: 'Le groupe n’a obtenu aucun siège, donc aucun ici',
    allianceWithoutSeat: `Son ${term.alliance} n’a obtenu aucun siège, donc aucun ici`,
    districts: `Population ÷ ${term.allocationDivisor}`,
    voters: `${Term.partyVotes} ÷ sièges de la circonscription`,
    voterSum: `Somme des ${term.voterNumbers} de ses listes`,
    parties: `${Term.voterNumber} ÷ ${term.electionKey}`,
    lists: `${Term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}`,
    separate: `${Term.partyVotes} ÷ diviseur`,
    remainder: 'Son propre chiffre × sièges ÷ total de tous les participants',
  },

  decisions: {
    lot: 'Le sort a décidé',
    drawnBy: (by) => `Tirage effectué par : ${by}.`,
    drawnAt: (at) => `Date du tirage : ${swissDates(at)}.`,
    guarantee: `La ${term.guarantee}`,
    guaranteeRule: 'La liste la plus forte de chaque circonscription y obtient au moins un siège.',
    guaranteeOwed: (lists) => `Un siège a ainsi été obtenu par ${lists}.`,
    guaranteeMarks: (count) =>
      `Dans le tableau des listes, † signale chaque liste dont le quotient, une fois arrondi, ne donnerait aucun siège (${n(count)} au total).`,
    guaranteeMoves: (seats, lists) =>
      `Sans la ${term.guarantee}, ${plural(seats, 'siège serait revenu', 'sièges seraient revenus')} à d’autres : ${lists}.`,
    guaranteeIdle: 'Elle n’a ici décidé d’aucun siège : sans elle, seuls les diviseurs seraient différents.',
    substitutes: `${Term.substitutes} à égalité de suffrages`,
    readings: 'Une interprétation de la loi décide d’un siège',
    tieBreak: 'La loi a départagé des ex æquo',
    tieBreakRule: (lists) =>
      `Les quotients étaient égaux pour ${lists}. L’emporte le plus fort reste, puis le plus grand nombre de ${term.partyVotes}, puis le meilleur candidat suivant.`,
    listOrder: (names) => `${names} ont le même nombre de suffrages. L’ordre de la liste décide.`,
  },
};

export const divisionWords: typeof en.divisionWords = {
  seats: (count) => seatCount(count),
  outcome: {
    rounding: (seats) => `soit ${seats}`,
    lot: (seats) => `une égalité, et le sort a donné ${seats}`,
    guarantee: (seats) => `mais la ${term.guarantee} assure ${seats}`,
    minimum: (seats) => `mais le minimum assure ${seats}`,
    maximum: (seats) => `mais le maximum ne permet que ${seats}`,
    'tie-break': (seats) => `une égalité, et les critères de la loi donnent ${seats}`,
  },
};
