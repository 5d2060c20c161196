import type * as en from '../en/explain.js';
import { seatCount, term } from './glossary.js';
import { n, ordinal, plural } from './style.js';

const gets = (count: number): string =>
  count === 0 ? 'n’obtient aucun siège' : `obtient ${seatCount(count)}`;
const seatsOrNone = (count: number): string => (count === 0 ? 'aucun siège' : seatCount(count));

export const explainWords: typeof en.explainWords = {
  seatsToDistricts: `Étape 1 : ${term.toDistricts}`,
  seatsToParties: `Étape 2 : ${term.toParties}`,
  seatsToLists: `Étape 3 : ${term.toLists}`,
  givenSeats: 'Les sièges des circonscriptions sont fixés d’avance ; l’étape 1 est donc sans objet.',
  divisorNames: { seatsToDistricts: term.allocationDivisor, seatsToParties: term.electionKey },
  amounts: { seatsToDistricts: 'habitants', seatsToParties: term.voterNumbers },
  voterNumbers: `Les ${term.voterNumber} d’un ${term.party} sont la somme des ${term.partyVotes} de ses listes, divisés chaque fois par le nombre de sièges de la circonscription.`,
  roundedVoters: `Les ${term.voterNumber} de chaque liste sont d’abord arrondis.`,
  missed: (parties) => `Quorum non atteint : ${parties}.`,
  firstTry: (name, total, amounts, due, result) =>
    `Comme ${name}, essayez d’abord ${total} ${amounts} ÷ ${seatCount(due)} ${result}.`,
  rounds: {
    standard: 'Divisez par ce nombre et arrondissez à l’entier le plus proche, les demis vers le haut.',
    down: 'Divisez par ce nombre et arrondissez à l’entier inférieur.',
    up: 'Divisez par ce nombre et arrondissez à l’entier supérieur.',
    geometric: 'Divisez par ce nombre et arrondissez selon la moyenne géométrique des deux entiers voisins.',
    harmonic: 'Divisez par ce nombre et arrondissez selon la moyenne harmonique des deux entiers voisins.',
    'largest-remainder': 'Divisez par ce nombre et retenez les parties entières.',
  },
  bounds: 'Chaque circonscription reste entre le minimum et le maximum de sièges que fixent les règles.',
  fits: (due) => `On obtient ${seatCount(due)} au total ; aucune correction n’est nécessaire.`,
  misses: (sum, due) => `On obtient ${seatCount(sum)} au total, au lieu de ${n(due)}.`,
  retry: (raises, name, to) => `${raises ? 'Portez' : 'Abaissez'} le ${name} à ${to}.`,
  sumFits: 'Le total est maintenant juste.',
  remainders: 'Les sièges restants vont aux plus forts restes.',
  surplus: 'Les sièges en trop sont retirés aux plus faibles restes.',

  start: 'Départ',
  starts: {
    biproportional: `Fixez chaque ${term.partyDivisor} à 1 et, pour chaque ${term.districtDivisor}, prenez les ${term.partyVotes} de la circonscription ÷ ses sièges. Le diviseur d’une liste est le produit des deux.`,
    separate: `Pour diviseur de chaque circonscription, prenez ses ${term.partyVotes} ÷ ses sièges.`,
    'hagenbach-bischoff': `Pour diviseur de chaque circonscription, prenez l’entier immédiatement supérieur à ses ${term.partyVotes} ÷ (sièges + 1).`,
  },
  qualifiedOnly: `Seuls comptent les suffrages des ${term.parties} qui atteignent le quorum.`,
  seatless: (parties) => `Sans siège à l’étape 2, donc hors du calcul : ${parties}.`,
  guarantee: 'La liste la plus forte de chaque circonscription obtient au moins un siège.',
  except: (lists) => `Cela ne vaut pas pour ${lists}.`,
  tooMany: (lines) => `Trop de sièges : ${lines}.`,
  tooFew: (lines) => `Trop peu de sièges : ${lines}.`,
  has: (count, due) => `${n(count)} au lieu de ${n(due)}`,

  correction: (number) => `Correction ${number}`,
  lineHas: (name, count, due) => `${name} : ${seatCount(count)} au lieu de ${n(due)}.`,
  change: (raises, side, from, to) =>
    `${raises ? 'Portez' : 'Abaissez'} son ${side === 'party' ? term.partyDivisor : term.districtDivisor} de ${from} à ${to}.`,
  pooled: (divisor) =>
    `Comptez les listes apparentées comme une seule, et fixez le ${term.districtDivisor} à ${divisor}.`,
  shared: (divisors) =>
    `Chaque ${term.alliance} répartit ensuite ses sièges avec son propre diviseur : ${divisors}.`,
  divisorFor: (divisor, names) => `${divisor} pour ${names}`,
  several: {
    each: 'De nombreux totaux sont faux. Corrigez ces diviseurs en une fois, chacun pour soi.',
    group:
      'Modifier un seul diviseur à la fois ne mène ici à rien : un siège ne fait que circuler. Modifiez-en plusieurs ensemble.',
    stalled:
      'Modifier un seul diviseur à la fois ne mène ici à rien, car certains droits sont égaux ou presque. Modifiez les diviseurs ensemble, en prenant les valeurs publiées.',
    lengthy:
      'Il reste trop de corrections pour les montrer une à une. Modifiez les diviseurs ensemble, en prenant les valeurs publiées.',
    tie: 'Aucun choix de diviseurs ne rend tous les totaux justes par le seul arrondi. Modifiez les diviseurs ensemble, en prenant les valeurs publiées, qui font apparaître l’égalité.',
    remainders: 'Dans chaque circonscription, les sièges restants vont aux plus forts restes.',
  },
  raise: (changes) => `Augmentez le diviseur pour ${changes}.`,
  lower: (changes) => `Abaissez le diviseur pour ${changes}.`,
  fromTo: (name, from, to) => `${name} de ${from} à ${to}`,
  takes: (count, names, lists) =>
    `Cela fait ${seatCount(count)} de moins${lists === 1 ? '' : ' en tout'} pour ${names}.`,
  gives: (count, names, lists) =>
    `Cela fait ${seatCount(count)} de plus${lists === 1 ? '' : ' en tout'} pour ${names}.`,
  onBoundary: (names) => `Pour ${names}, les quotients tombent exactement sur un seuil d’arrondi.`,
  equalRemainders: (names) => `Pour ${names}, les restes sont égaux.`,
  lotOpen:
    'Le sort doit les départager. D’ici là, c’est chaque fois le plus petit nombre de sièges qui vaut.',
  lotDrawn: (winners) => `Le sort a désigné ${winners}.`,
  tieBreaks: (names) =>
    `Les quotients sont égaux pour ${names}. L’emporte le plus fort reste de la division initiale, puis le plus grand nombre de ${term.partyVotes}, puis le meilleur candidat suivant.`,
  stillOff: (districts, parties) =>
    `Encore à corriger : ${[districts && plural(districts, term.district, term.districts), parties && plural(parties, term.party, term.parties)].filter(Boolean).join(' et ')}.`,
  settled: 'Tous les totaux sont justes.',
  ending: (corrections) =>
    `C’est la répartition légale, obtenue ${corrections === 0 ? 'sans correction' : `après ${plural(corrections, 'correction', 'corrections')}`}.`,
  otherDivisors:
    'Tous les diviseurs qui rendent chaque total juste donnent les mêmes sièges ; les diviseurs publiés peuvent donc différer.',

  columns: { due: 'Dus', has: 'Obtenus' },
  cells: 'Chaque cellule indique le quotient, puis les sièges. ▲ signale trop de sièges, ▼ trop peu.',
  end: 'Résultat',
  open: '? le sort doit trancher',
};

export const storyWords: typeof en.storyWords = {
  outcome: (list, count) => `${list} : ${seatsOrNone(count)}`,
  votes: (votes, share, due, ideal) =>
    `La liste compte ${votes} ${term.partyVotes}, soit ${share} de ceux de sa circonscription. Sur ${seatCount(due)}, cette part en ferait ${ideal}.`,
  outside: 'Sa circonscription ne prend pas part aux étapes 2 et 3 ; il n’y a donc rien à diviser.',
  noVotes: 'Une liste sans suffrages n’obtient pas de siège.',
  missed: (party) =>
    `Le groupe ${party} n’atteint pas le quorum ; aucune de ses listes n’obtient donc de siège.`,
  upper: (own, party, all, count) =>
    `Ses ${term.voterNumber} (${own}) s’ajoutent à ceux des autres circonscriptions. Avec un total de ${all}, le groupe ${party} ${gets(count)}.`,
  where: 'L’étape 3 détermine seulement dans quelles circonscriptions.',
  allied: (allies) =>
    `Elle est apparentée avec ${allies} : leurs suffrages sont mis en commun, puis leurs sièges répartis.`,
  seatlessAlliance: 'Ensemble, elles n’obtiennent aucun siège.',
  byRemainder:
    'Chaque liste obtient la partie entière de sa part, et les sièges restants vont aux plus forts restes.',
  guaranteed:
    'Étant la plus forte des listes admises à la répartition dans sa circonscription, elle est assurée d’un siège.',

  history: 'Comment on en est arrivé là',
  start: (division) => `Au départ : ${division}.`,
  step: (number, cause, division) => `Correction ${number}, ${cause} : ${division}.`,
  lineHad: (name, count, due) => `car on comptait ${seatCount(count)} au lieu de ${n(due)} pour ${name}`,
  together: 'où plusieurs diviseurs changent ensemble',
  pooled: 'où les listes apparentées sont réunies',
  unmoved: 'Aucune correction n’a modifié ses sièges.',
  published: (division) => `Avec les diviseurs publiés : ${division}.`,

  surprise: (strong, weak) =>
    `Pourquoi la liste ${strong} a ici plus de suffrages que la liste ${weak}, mais moins de sièges`,
  list: (party, division) => `${party} : ${division}.`,
  standing: (party, votes, count) => `${party} : ${votes} ${term.partyVotes}, ${seatsOrNone(count)}.`,
  seatless: (party) =>
    `Sur l’ensemble des circonscriptions, le groupe ${party} a trop peu d’électeurs pour un siège ; aucune de ses listes n’en obtient donc.`,
  divisors: (strong, high, weak, low) =>
    `Les deux listes ont le même ${term.districtDivisor}. La différence tient aux ${term.partyDivisors} : ${high} pour ${strong}, contre ${low} pour ${weak}.`,
  purpose:
    'Ceux-ci assurent à chaque groupe exactement les sièges que lui valent ses électeurs de toutes les circonscriptions.',
  atStart: (strong, weak) => `Lorsqu’ils valaient tous 1, ${strong}, et ${weak}.`,
  had: (party, count, due) =>
    `le groupe ${party} avait ${seatCount(count)}${count === due ? ', comme il se doit' : ` au lieu de ${n(due)}`}`,
  claims: `Les sièges d’un groupe vont là où ses droits sont les plus forts, toutes circonscriptions confondues, compte tenu de chaque ${term.districtDivisor}.`,
  refused: (party, seat, rank, count) =>
    `Pour le groupe ${party}, le droit à un ${ordinal(seat)} siège ici vient au ${ordinal(rank)} rang, or le groupe n’a que ${seatCount(count)}.`,
  granted: (party, seat, rank, count) =>
    `Pour le groupe ${party}, le droit à un ${ordinal(seat)} siège ici vient au ${ordinal(rank)} rang, et le groupe a ${seatCount(count)}.`,
  notLost: (party, count) =>
    `Les suffrages donnés au groupe ${party} ne sont pas perdus : ils comptent pleinement pour ${count === 1 ? 'son siège' : `ses ${seatCount(count)}`}, quelle que soit la circonscription.`,
  alliances: `Les sièges vont d’abord aux ${term.alliances} et aux listes isolées. Une liste peut ainsi obtenir un siège grâce aux suffrages de ses alliées.`,
};
