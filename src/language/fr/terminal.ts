import type * as en from '../en/terminal.js';
import { seatCount, Term, term } from './glossary.js';
import { ordinal, plural } from './style.js';

export const terminalWords: typeof en.terminalWords = {
  ruleSet: (name) => `Jeu de règles ${name}.`,
  outcome: (seats, parties) => `${seatCount(seats)} : ${parties}`,
  columns: {
    district: Term.district,
    party: Term.party,
    population: Term.population,
    votes: Term.partyVotes,
    voters: Term.voterNumber,
    share: Term.voterShare,
    guaranteed: 'Sièges garantis',
    quorum: Term.quorum,
    seats: Term.seats,
    divisor: Term.divisor,
    total: 'Total',
    partyDivisor: Term.partyDivisor,
    candidate: 'Nom',
    candidateVotes: 'Suffrages',
    standing: 'Résultat',
  },
  allocation: (divisor) =>
    `${Term.allocationDivisor} : ${divisor}. Le quotient d’une circonscription est sa population ÷ le ${term.allocationDivisor}.`,
  byRemainder: 'Les sièges sont répartis selon le plus fort reste, sans diviseur.',
  upper: `${Term.upper} : ${term.toParties}`,
  parties: `Sièges par ${term.party}`,
  met: 'atteint',
  missed: 'manqué',
  electionKey: (key) =>
    `${Term.electionKey} : ${key}. Le quotient d’un groupe s’obtient en divisant ses ${term.voterNumber} par ce nombre.`,
  voterNumber: `Les ${term.voterNumber} d’une liste sont ses ${term.partyVotes} ÷ les sièges de la circonscription.`,
  missedBy: (party, shares) => `Le groupe ${party} n’atteint pas le quorum, avec ${shares}.`,
  shares: {
    district: (share, district) => `au mieux ${share} (${district})`,
    total: (share) => `${share} de tous les suffrages`,
    voters: (share) => `${share} de tous les ${term.voterNumbers}`,
  },
  lower: `${Term.lower} : ${term.toLists}`,
  cells: `Chaque cellule indique les ${term.partyVotes}, puis les sièges.`,
  seatless: (parties) => `Sans siège, donc hors du tableau : ${parties}.`,
  marks: {
    lot: `* par ${term.lot}`,
    open: '° le sort doit encore fixer l’ordre',
    guarantee: `! par la ${term.guarantee}`,
    bound: '! par un minimum ou un maximum',
    'tie-break': '= par un critère de départage',
  },
  howToCheck: {
    biproportional: `Pour vérifier un siège : ${term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}, puis arrondir.`,
    separate: `Pour vérifier un siège : ${term.partyVotes} ÷ diviseur, puis arrondir.`,
    'hagenbach-bischoff': `Pour vérifier un siège : ${term.partyVotes} ÷ diviseur, puis arrondir à l’entier inférieur. Au sein d’un ${term.alliance}, prendre le diviseur de celui-ci.`,
  },
  alliance: term.alliance,
  subAlliance: term.subAlliance,
  elected: `Personnes élues et ${term.substitutes}`,
  isElected: `${term.elected}(e)`,
  lotOpen: 'ordre à fixer',
  recordOrder:
    'Consignez le tirage sous "lots", avec l’étape "substitutes" et toutes ces personnes comme "winners", dans l’ordre tiré.',
  byLot: `par ${term.lot}`,
  substitute: (rank) => `${ordinal(rank)} ${term.substitute}`,
  vacant: (seats) => plural(seats, 'siège vacant', 'sièges vacants'),
  lots: 'Tirages au sort',
  inQuestion: 'Ex æquo',
  range: (min, max) => `${min} ou ${max}`,
  more: (count) => `… et ${plural(count, 'autre', 'autres')} ; --json en donne la liste complète.`,
  outcomes: (count) =>
    `Tirez au sort l’une de ces ${count} issues. Chacune indique à qui reviennent les sièges en jeu :`,
  conditions:
    'Les issues sont trop nombreuses pour être énumérées. Tirez les gagnants au sort en respectant toutes ces conditions :',
  record:
    'Consignez ensuite les gagnants dans le fichier de l’élection et relancez le calcul. Si le sort désigne l’issue 1, ajoutez :',
  recordAll:
    'Consignez ensuite tous les gagnants dans le fichier de l’élection, sous cette forme, et relancez le calcul :',
  appendLot: 'Le fichier contient déjà "lots" : ajoutez ce tirage à la suite.',
  convert:
    'Seul un fichier JSON peut contenir des tirages. « doppelproporz convert FICHIER --out election.json » en crée un à partir de tout autre format.',
  noCandidates:
    'Selon l’art. 41, les suffrages des candidats suivants décident avant le sort. S’ils manquent dans le fichier, ajoutez-les d’abord.',
};
