import type * as en from '../en/outcomes.js';
import { seatCount, term } from './glossary.js';

export const lotWords: typeof en.lotWords = {
  required: 'Il faut tirer au sort',
  causes: {
    districts: 'Plusieurs circonscriptions ont exactement le même droit à un siège.',
    parties: `Plusieurs ${term.parties} ont exactement le même droit à un siège.`,
    lists:
      'Les sièges peuvent être répartis entre les listes de plusieurs manières, toutes également légales.',
    guarantee: `La ${term.guarantee} ne peut pas valoir pour toutes ces listes, et il y a plusieurs manières équivalentes de la respecter le plus souvent possible. Les listes que le sort désigne en bénéficient.`,
    substitutes: `Des ${term.substitutes} d’une même liste ont le même nombre de suffrages.`,
    candidates: 'Des candidats sont à égalité de suffrages pour le dernier siège de leur liste.',
  },
  list: (party, place) => `${party} (${place})`,
  position: (place) => `n° ${place} sur la liste`,
  draw: (group, min, max, among) =>
    `${group}${min === max ? min : `${min} ou ${max}`} de ces ex æquo ${max < 2 ? 'obtient' : 'obtiennent'} le siège en jeu : ${among}.`,
  onlySome:
    'Certains de ces choix ne permettent aucune répartition. Si le vôtre est refusé, refaites le tirage.',
  ordered: (names) => `Le sort les a classés dans cet ordre : ${names}.`,
  unordered: (lists) =>
    `Pour ${lists}, des ${term.substitutes} ont le même nombre de suffrages. Ils figurent dans l’ordre de la liste jusqu’au tirage au sort. Cela ne change aucun siège.`,
  drawn: (tied, winners) => `Un tirage au sort a départagé ${tied}. Il a désigné ${winners}.`,
};

export const deadEndWords: typeof en.deadEndWords = {
  heading: 'Aucune répartition légale n’est possible',
  seats: (count) => seatCount(count),
  kinds: {
    'parties-exceed-districts': (p) =>
      `La ${term.upper} donne ${p.needed} pour ${p.parties}. Or les seules circonscriptions où ces listes ont des suffrages (${p.districts}) ne peuvent fournir que ${p.available}.`,
    'districts-exceed-parties': (p) =>
      `Il y a ${p.needed} à pourvoir pour ${p.districts}. Or les seuls groupes admis à la répartition qui y ont des suffrages (${p.parties}) ne peuvent recevoir que ${p.available}.`,
    'party-minimums': (p) =>
      `Les règles garantissent ${p.needed} au groupe ${p.parties} (${p.districts}). Or la ${term.upper} ne lui donne que ${p.available}.`,
    'district-minimums': (p) =>
      `Dans la circonscription ${p.districts}, les règles garantissent ${p.needed} pour ${p.parties}. Or elle ne compte que ${p.available}.`,
    'minimums-exceed-seats': (p) =>
      `Les règles garantissent en tout ${p.needed} pour ${p.districts}${p.parties}. Or le parlement ne compte que ${p.available}.`,
    'seats-exceed-maximums': (p) =>
      `Le parlement compte ${p.needed}. Or les règles ne permettent en tout que ${p.available} pour ${p.districts}${p.parties}.`,
  },
  noList: (p) =>
    `Il y a ${p.needed} à pourvoir pour ${p.districts}, mais aucun groupe admis à la répartition n’y a de suffrages.`,
  noParty: (p) =>
    `Le parlement compte ${p.needed}, mais aucun groupe admis à la répartition n’a de ${term.voterNumbers}.`,
  reserved: (seats) => `Ce calcul laisse de côté ${seats} que les règles garantissent à d’autres listes.`,
  advice:
    'Vérifiez les suffrages, les sièges et les règles. S’ils sont exacts, il appartient à l’autorité électorale de trancher.',
};
