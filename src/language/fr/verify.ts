import type * as en from '../en/verify.js';
import { quote as typed } from '../names.js';
import { seatCount, Term, term, voteCount } from './glossary.js';
import { n, ordinal, percent, plural, quote, quoteNames, series } from './style.js';

// A fault follows a district, a party, a list or a person, so it has no pronoun and nothing that agrees.
export const faultWords: typeof en.faultWords = {
  entry({ region, district, party, candidate }) {
    if (party === undefined)
      return district === undefined ? 'Parlement' : `${Term.district} ${quote(district)}`;
    if (district === undefined)
      return `${Term.party} ${quote(party)}${region === undefined ? '' : `, arrondissement ${quote(region)}`}`;
    return `${candidate === undefined ? Term.list : `${quote(candidate)}, ${term.list}`} ${quote(party)}, ${term.district} ${quote(district)}`;
  },
  sum: (found, due) => `les sièges de ses listes totalisent ${n(found)}, et non ${n(due)}.`,
  quotient: (terms, quotient, due, claimed) =>
    `${terms.map(n).join(' ÷ ')} = ${n(quotient)}, ce qui donne ${seatCount(due)}, et non ${n(claimed)}.`,
  outranks: (seat, strength, other, otherSeat, otherStrength) =>
    `son droit à un ${ordinal(seat)} siège (${n(strength)}) l’emporte sur le droit à un ${ordinal(otherSeat)} siège (${n(otherStrength)}) que fait valoir ${other}.`,
  oldSystem: (votes, all, total, due, claimed) =>
    `selon les quotients et les critères des art. 40 et 41, pour ${seatCount(total)} à répartir, ${n(votes)} suffrages sur ${n(all)} en donnent ${due.join(' ou ')}, et non ${claimed}.`,
  belowLeast: (claimed, least) =>
    `a ${seatCount(claimed)}, alors que les règles lui en garantissent ${least}.`,
  aboveMost: (claimed, most) =>
    `a ${seatCount(claimed)}, alors que les règles ne lui en permettent que ${most}.`,
  noWeight: (claimed) => `a ${seatCount(claimed)}, mais ni suffrages ni population qui comptent.`,
  byQuota: (due, claimed) =>
    `a ${seatCount(claimed)}, alors que l’étape 1 lui en donne ${due.join(' ou ')}. La commande « districts » en montre le détail.`,
  unopposed: (due, claimed) =>
    `aucun scrutin ne décide ici, et ses candidatures lui valent ${seatCount(due)}, et non ${n(claimed)}.`,
  byMajority:
    'l’élection y a lieu au système majoritaire, et ces suffrages n’en décident pas ; aucune liste ne peut donc avoir ces sièges.',
  moreGuarantees: (unmet) =>
    `le résultat prive ${series(unmet.map(quoteNames), 'and', 8)} du siège qu’assure la ${term.guarantee}, alors qu’une autre répartition la respecte plus souvent.`,
  wrongProof: `les poids censés prouver qu’il est dérogé le moins possible à la ${term.guarantee} ne valent pas pour cette liste.`,
  wrongPart: '"parts" n’en dit pas ce qui découle des règles et des sièges.',
  drawnEarlier: 'le sort classe cette personne avant celle qui la précède.',
  notTiedSubstitute: `figure dans le tirage entre ${term.substitutes}, mais n’est à égalité de suffrages avec personne.`,
  wrongMarks: `"tiedSubstitutes" ne nomme pas exactement les ${term.substitutes} à égalité que le sort n’a pas départagés.`,
  noDivisor: 'a des sièges, mais le résultat ne lui donne pas de diviseur.',
  qualifies: 'remplit les conditions, mais le résultat l’exclut de la répartition.',
  missesQuorum: 'n’atteint pas le quorum, mais le résultat l’admet à la répartition.',
  noVotes: 'n’a pas de suffrages, mais le résultat l’admet à la répartition.',
  share: (kind, part, whole, share, needed) =>
    `${{ district: 'Meilleure circonscription', total: 'Tous les suffrages', voters: Term.voterNumbers }[kind]} : ${n(part)} ÷ ${n(whole)} = ${percent(share)}, pour un quorum de ${n(needed)} %.`,
  electedCount: (due, claimed) => `le nombre d’élus doit être de ${due}, et non de ${claimed}.`,
  vacant: (due, claimed) => `le nombre de sièges vacants doit être de ${due}, et non de ${claimed}.`,
  noSuchCandidate:
    'la liste n’a personne de ce nom avec ces suffrages et ces indications, ou le résultat cite cette personne deux fois.',
  notListed: `ne figure ni parmi les élus ni parmi les ${term.substitutes}.`,
  passedOver: (votes, other, otherVotes) =>
    `figure parmi les élus avec ${voteCount(votes)}, alors que la priorité revient à ${quote(other)}, qui en a ${n(otherVotes)}.`,
  outOfOrder: (votes, other, otherVotes) =>
    `a ${voteCount(votes)} et doit donc, parmi les ${term.substitutes}, précéder ${quote(other)}, qui en a ${n(otherVotes)}.`,
  noTie: (step) => `un tirage au sort est consigné pour l’étape "${step}", où il n’y a pas d’égalité.`,
  noDivisors: 'il n’existe pas de diviseurs qui donnent ces sièges aux listes.',
  lotLeftOut: (step) => `"lots" omet le tirage au sort qui a décidé de l’étape "${step}".`,
  wrongLot: (step) =>
    `"lots" ne dit pas exactement qui a pris part au tirage au sort de l’étape "${step}", ni pour quoi.`,
  wonButRefused: 'a gagné le tirage consigné, mais le résultat ne lui donne aucun des sièges en jeu.',
  lostButSeated: 'obtient l’un des sièges en jeu sans avoir gagné le tirage consigné.',
};

export const verdictWords: typeof en.verdictWords = {
  valid: 'Confirmé : ce résultat est une répartition légale.',
  superseded:
    'Dépassé : les règles actuelles donnent d’autres sièges. Ce résultat n’est une répartition légale que selon une version antérieure de son jeu de règles.',
  today: (fault) => `Les règles actuelles y opposent ceci. ${fault}`,
  invalid: (faults) => `Rejeté : ce résultat comporte ${plural(faults, 'erreur', 'erreurs')}.`,
  checked: (quotients, elected) =>
    `Ont été vérifiés : le quorum, tous les totaux${elected > 0 ? ',' : ' et'} ${plural(quotients, term.quotient, 'quotients')}${elected > 0 ? ` et ${plural(elected, 'élu', 'élus')}` : ''}.`,
  unique: 'Il n’y a pas d’égalité ; aucune autre répartition n’est donc légale.',
  tie: (tied, winners) => `Le résultat repose sur une égalité entre ${tied}. Il favorise ${winners}.`,
  drawn: 'Cela correspond au tirage au sort consigné.',
  undrawn:
    'D’autres issues sont tout aussi légales, et l’élection ne consigne aucun tirage au sort pour cette égalité.',
  amended: (rules) =>
    `Le résultat a été jugé selon les règles qu’il consigne. Depuis, le jeu de règles a été modifié quant à ${series(rules.map(typed))}.`,
  firstRelease: (rules) =>
    `Le résultat a été jugé selon le sens qu’avait son jeu de règles dans la première version du programme, dont les résultats ne consignent pas leurs règles. Selon les règles actuelles, qui diffèrent quant à ${series(rules.map(typed))}, il est faux.`,
  foreignRules: (rules) =>
    `Le résultat consigne des règles que son élection n’a jamais eues : elles diffèrent quant à ${series(rules.map(typed))}. Il a été jugé selon celles de l’élection.`,
  lapsedLot: (step) =>
    `Le tirage au sort de l’étape "${step}" n’est pas pris en compte : selon les règles actuelles, il n’y a pas d’égalité.`,
  unchecked: (keys) => `Éléments inconnus ou sans objet ici, donc non vérifiés : ${keys}.`,
};
