import type * as en from '../en/gazette.js';
import { seatCount, Term, term } from './glossary.js';
import { n, percent, plural, series } from './style.js';

export const gazetteWords: typeof en.gazetteWords = {
  title: 'Ergebnis der Wahl',
  parties: Term.toParties,
  won: (votes, seats) => `${plural(votes, 'Parteistimme', term.partyVotes)}, ${seatCount(seats)}`,
  missedQuorum: 'Quorum nicht erreicht',
  district: (name, seats) => `${Term.district} ${name} (${seatCount(seats)})`,
  list: (party, number) => `${Term.list} ${number === undefined ? '' : `${number}, `}${party}`,
  votes: (votes) => plural(votes, 'Stimme', 'Stimmen'),
  elected: Term.elected,
  appeal: 'Rechtsmittelbelehrung',
  noAppeal: '[Hier die Rechtsmittelbelehrung einfügen: Frist, Instanz und Form.]',
  appealOption:
    'Eine Textdatei mit der Rechtsmittelbelehrung der Behörde, für den Text des Amtsblatts. Für jede Sprache wiederholen, wie fr=recours.txt',
  oneAppealEach: (languages) =>
    `Nennen Sie höchstens eine Datei für jede Sprache des Amtsblatts: ${series(languages)}.`,
};

export const officeGazetteWords: typeof en.officeGazetteWords = {
  title: 'Amtsblatt und Wahlanzeigen',
  about:
    'Der Text für das Amtsblatt enthält das Ergebnis mit allen Kandidierenden, als reiner Text zum Bearbeiten und Einfügen.',
  draft: 'Bis zur Veröffentlichung ist er als Entwurf gekennzeichnet.',
  appeal: (language) => `Rechtsmittelbelehrung (${language})`,
  appealHint: 'In Ihren Worten: Frist, Instanz und Form. Der Text bleibt auf diesem Gerät gespeichert.',
  tooLong: (most) =>
    `Das sind mehr als ${n(most)} Zeichen. Kürzen Sie hier, und ergänzen Sie den Rest im fertigen Text.`,
  open: (language) => `Text für das Amtsblatt öffnen (${language})`,
  save: 'Als Datei speichern',
  elected: 'Die Gewählten als Tabelle für einen Serienbrief',
};

export const closenessWords: typeof en.closenessWords = {
  title: 'Wie knapp es ist',
  tooLarge:
    'Die knappsten Sitze liessen sich für eine so grosse Wahl oder bei so vielen Gleichständen nicht berechnen.',
  under: (gaps) =>
    `${gaps === 0 ? 'Kein Abstand liegt' : plural(gaps, 'Abstand liegt', 'Abstände liegen')} unter der Schwelle für eine Nachzählung.`,
  threshold: (article, share, votes) =>
    `Nach ${article} beträgt sie ${percent(share)} der abgegebenen Stimmen oder ${plural(votes, 'Stimme', 'Stimmen')}. Welcher Abstand zählt, sagt das Gesetz nicht; das entscheidet die Behörde.`,
  measured: `Hier wird der Abstand einer Liste an den ${term.partyVotes} ihres Wahlkreises gemessen, der einer Person an diesen Stimmen ÷ Sitze.`,
  narrow: 'unter der Schwelle',
  lead: (votes) => (votes === 0 ? 'Gleich viele Stimmen' : `${plural(votes, 'Stimme', 'Stimmen')} Abstand`),
};
