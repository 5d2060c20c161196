import type * as en from '../en/ballots.js';
import { Term } from './glossary.js';

export const ballotWords: typeof en.ballotWords = {
  nav: 'Beteiligung',
  title: 'Wahlbeteiligung und Wahlzettel',
  turnout: (share) => `Die Wahlbeteiligung betrug ${share}.`,
  about: `Die Beteiligung misst die eingegangenen Wahlzettel an den Stimmberechtigten. ${Term.emptyVotes} sind Linien gültiger Wahlzettel, die für keine Liste zählen.`,
  byDistrict: 'Wahlzettel nach Wahlkreis',
  byMunicipality: 'Die Gemeinden',
  annex: 'Anhang: die Gemeinden',
  aboutMunicipalities: `${Term.partyVotes} jeder Liste, Wahlkreis für Wahlkreis.`,
  municipality: 'Gemeinde',
  download: 'Diese Zahlen als CSV',
  turnoutColumn: 'Beteiligung',
};
