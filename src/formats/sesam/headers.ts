// Open-data portals reword SESAM's headers: "Listen-Nr" becomes "Listennummer" or "nr_liste". Two headers mean the
// same if they have the same notions, in any order and spelling.
import { plainName } from '../../language/spelling.js';

/** Spellings as `plainName` gives them. The first that fits counts, so a word stands before those within it. */
const NOTIONS = Object.entries({
  '': 'anzahl|anz|aus|der|des|die|von|pro|im',
  unchanged: 'unverandert(?:en?|er)?|unverand|unv',
  changed: 'verandert(?:en?|er)?|verand',
  invalid: 'ungultig(?:en?|er)?',
  valid: 'gultig(?:en?|er)?',
  blank: 'leer(?:en?|er)?',
  voters: '(?:stimm|wahl)berechtigten?',
  ballots: '(?:wahl|stimm)zetteln?|wz',
  circle: 'wahlkreis(?:es)?',
  day: 'wahl(?:termin|datum|tag)|datum',
  election: 'wahl',
  candidate: 'kandid(?:at(?:innen|in|en)?|ierenden?)|kand',
  additional: 'zusatz',
  votes: 'stimmen(?:zahl)?',
  total: 'total|gesamt|insgesamt',
  number: 'nummer|nr',
  list: 'listen?',
  seats: 'sitz(?:zahl|e)|mandate',
  party: 'partei',
  short: 'kurzel|kurz(?:bezeichnung|name)?|abkurzung',
  surname: '(?:nach|familien)name',
  name: 'bezeichnung|name|titel',
  born: 'jahrgang|geburtsjahr',
  with: 'mit',
  without: 'ohne',
}).map(([notion, spellings]) => [notion, new RegExp(`^(?:${spellings})`)] as const);

/** Each column that is read, and what it is also called with a word more or less. */
const HEADERS: [usual: string, ...others: string[]][] = [
  ['Wahlbezeichnung', 'Wahl'],
  ['Wahltermin'],
  ['Anzahl Sitze', 'Sitze Wahlkreis'],
  ['Wahlkreis-Nr'],
  ['Wahlkreisbezeichnung', 'Wahlkreis'],
  ['Stimmberechtigte', 'Stimmberechtigte Total'],
  ['Wahlzettel', 'Wahlzettel Total'],
  ['Leere Wahlzettel'],
  ['Ungültige Wahlzettel'],
  ['Total der gültigen Wahlzettel', 'Gültige Wahlzettel'],
  ['Unveränderte Wahlzettel'],
  ['Veränderte Wahlzettel mit Bezeichnung', 'Veränderte Wahlzettel mit Listenbezeichnung'],
  ['Veränderte Wahlzettel ohne Bezeichnung', 'Veränderte Wahlzettel ohne Listenbezeichnung'],
  ['Leere Stimmen'],
  ['Listen-Nr'],
  ['Parteikurzbezeichnung', 'Listenkurzbezeichnung'],
  ['Parteibezeichnung', 'Listenbezeichnung', 'Partei'],
  ['Anzahl Sitze Liste', 'Sitze Partei'],
  ['Unveränderte Wahlzettel Liste'],
  ['Veränderte Wahlzettel Liste'],
  ['Kandidatenstimmen unveränderte Wahlzettel', 'Kandidatenstimmen unverändert'],
  ['Kandidatenstimmen veränderte Wahlzettel', 'Kandidatenstimmen verändert'],
  ['Zusatzstimmen unveränderte Wahlzettel', 'Zusatzstimmen unverändert'],
  ['Zusatzstimmen veränderte Wahlzettel', 'Zusatzstimmen verändert'],
  ['Kandidaten-Nr'],
  ['Name', 'Nachname', 'Name Kandidat'],
  ['Jahrgang'],
  ['Stimmen unveränderte Wahlzettel', 'Stimmen unverändert'],
  ['Stimmen Total aus Wahlzettel', 'Stimmen Total', 'Stimmen', 'Stimmen Total Kandidat'],
];

/** None for a header with a word that is not known: it may mean anything. */
function notionsOf(key: string): string | undefined {
  const found: string[] = [];
  for (let rest = key; rest !== ''; ) {
    const [notion, spelling] = NOTIONS.find(([, each]) => each.test(rest)) ?? [];
    if (!spelling) return undefined;
    found.push(notion!);
    rest = rest.replace(spelling, '');
  }
  return found.filter(Boolean).sort().join(' ');
}

const USUAL = new Map(
  HEADERS.flatMap((headers) => headers.map((header) => [notionsOf(plainName(header))!, headers[0]] as const)),
);

/** SESAM's own header for the column whose header has this key. */
export function usualHeader(key: string): string | undefined {
  const notions = notionsOf(key);
  return notions ? USUAL.get(notions) : undefined;
}
