import { seatCount, Term, term } from './glossary.js';
import { n, percent, plural, series } from './style.js';

export const gazetteWords = {
  title: 'Result of the election',
  parties: Term.toParties,
  won: (votes: number, seats: number) =>
    `${plural(votes, 'party vote', term.partyVotes)}, ${seatCount(seats)}`,
  missedQuorum: 'quorum not reached',
  district: (name: string, seats: number) => `${Term.district} ${name} (${seatCount(seats)})`,
  list: (party: string, number?: string) =>
    `${Term.list} ${number === undefined ? '' : `${number}, `}${party}`,
  votes: (votes: number) => plural(votes, 'vote', 'votes'),
  elected: Term.elected,
  appeal: 'Right of appeal',
  noAppeal: '[Add the notice of appeal here: the time limit, the authority and the form.]',
  appealOption:
    "A text file with the office's notice of appeal, for the gazette's text. Repeat it for each language, as fr=recours.txt",
  oneAppealEach: (languages: readonly string[]) =>
    `Give one file at most for each of the gazette's languages: ${series(languages)}.`,
};

export const officeGazetteWords = {
  title: 'Gazette and letters',
  about: "The gazette's text has the result with all candidates, as plain text to edit and paste.",
  draft: 'Until the result is published, it is marked as a draft.',
  appeal: (language: string) => `Notice of appeal (${language})`,
  appealHint: 'In your own words: the time limit, the authority and the form. It is kept on this device.',
  tooLong: (most: number) =>
    `That is more than ${n(most)} characters. Shorten it here, and add the rest to the finished text.`,
  open: (language: string) => `Open the gazette's text (${language})`,
  save: 'Save as a file',
  elected: 'The elected, as a table for a mail merge',
};

export const closenessWords = {
  title: 'How close it is',
  tooLarge: 'The closest seats could not be worked out for an election of this size, or with so many ties.',
  under: (gaps: number) =>
    gaps === 0
      ? 'No gap is under the threshold for a recount.'
      : `${plural(gaps, 'gap is', 'gaps are')} under the threshold for a recount.`,
  threshold: (article: string, share: string, votes: number) =>
    `${article} sets it at ${percent(share)} of the votes cast, or ${plural(votes, 'vote', 'votes')}. It does not say which gap counts: that is for the office to decide.`,
  measured: `Here a list's gap is measured against the ${term.partyVotes} of its district, and a candidate's against those votes ÷ the seats.`,
  narrow: 'under the threshold',
  lead: (votes: number) => (votes === 0 ? 'Equal votes' : `${plural(votes, 'vote', 'votes')} apart`),
};
