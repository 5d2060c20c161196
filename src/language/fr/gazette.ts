import type * as en from '../en/gazette.js';
import { seatCount, Term, term, voteCount } from './glossary.js';
import { n, percent, plural, series } from './style.js';

export const gazetteWords: typeof en.gazetteWords = {
  title: 'Résultat de l’élection',
  parties: Term.toParties,
  won: (votes, seats) => `${plural(votes, 'suffrage de parti', term.partyVotes)}, ${seatCount(seats)}`,
  missedQuorum: 'quorum non atteint',
  district: (name, seats) => `${Term.district} ${name} (${seatCount(seats)})`,
  list: (party, number) => `${Term.list} ${number === undefined ? '' : `${number}, `}${party}`,
  votes: (votes) => voteCount(votes),
  elected: 'Personnes élues',
  appeal: 'Voies de recours',
  noAppeal: '[Indiquer ici les voies de recours : délai, autorité et forme.]',
  appealOption:
    'Un fichier texte indiquant les voies de recours, pour le texte du bulletin officiel. À répéter pour chaque langue, comme fr=recours.txt',
  oneAppealEach: (languages) =>
    `Indiquez au plus un fichier par langue du bulletin officiel : ${series(languages)}.`,
};

export const officeGazetteWords: typeof en.officeGazetteWords = {
  title: 'Bulletin officiel et avis d’élection',
  about:
    'Le texte du bulletin officiel donne le résultat avec tous les candidats, en texte brut à modifier et à coller.',
  draft: 'Jusqu’à la publication du résultat, il porte la mention de projet.',
  appeal: (language) => `Voies de recours (${language})`,
  appealHint: 'Dans vos propres termes : délai, autorité et forme. Le texte est conservé sur cet appareil.',
  tooLong: (most) => `Cela dépasse ${n(most)} caractères. Abrégez ici, puis complétez le texte obtenu.`,
  open: (language) => `Ouvrir le texte du bulletin officiel (${language})`,
  save: 'Enregistrer dans un fichier',
  elected: 'Les élus, en tableau pour un publipostage',
};

export const closenessWords: typeof en.closenessWords = {
  title: 'Les écarts les plus faibles',
  tooLarge:
    'Les sièges les plus disputés n’ont pas pu être calculés pour une élection de cette taille, ou avec autant d’égalités.',
  under: (gaps) =>
    `${gaps === 0 ? 'Aucun écart n’est' : plural(gaps, 'écart est', 'écarts sont')} sous le seuil du recomptage.`,
  threshold: (article, share, votes) =>
    `La loi (${article}) le fixe à ${percent(share)} des suffrages exprimés, ou à ${voteCount(votes)}. Elle ne dit pas quel écart compte : l’autorité en décide.`,
  measured: `L’écart d’une liste est ici rapporté aux ${term.partyVotes} de sa circonscription, celui d’un candidat à ces suffrages ÷ les sièges.`,
  narrow: 'sous le seuil',
  lead: (votes) => (votes === 0 ? 'Égalité de suffrages' : `${voteCount(votes)} d’écart`),
};
