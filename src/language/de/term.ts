import type * as en from '../en/term.js';
import { swissDates } from '../writing.js';
import { Term, term } from './glossary.js';
import { n, plural, quote, series } from './style.js';

const meant = (near?: string): string => (near === undefined ? '' : ` Meinten Sie ${quote(near)}?`);

export const termWords: typeof en.termWords = {
  fields: {
    date: 'Datum',
    event: 'Ereignis',
    district: Term.district,
    party: Term.list,
    candidate: 'Name',
    id: 'Kennung',
    position: 'Listenplatz',
    forGood: 'Endgültig',
    reason: 'Grund',
    birthYear: 'Jahrgang',
    occupation: 'Beruf',
    residence: 'Wohnort',
    origin: 'Heimatort',
  },
  events: {
    leaves: 'scheidet aus',
    declines: 'lehnt ab',
    fills: 'besetzt einen offenen Sitz',
    drawn: 'gewinnt das Los',
  },
  noCandidates:
    'Dieses Ergebnis nennt keine Kandidierenden und kann darum nicht sagen, wer im Rat sitzt. Verteilen Sie die Sitze mit den Kandidierenden und ihren Stimmen.',
  notWhole: (party) =>
    `Das Ergebnis führt nicht alle Kandidierenden von ${quote(party)} als Gewählte oder ${term.substitutes}. Verwenden Sie das Ergebnis unverändert.`,
  beforeElection: (day) => `Das liegt vor dem Wahltag, dem ${swissDates(day)}.`,
  nothingToDecline: (name) =>
    `${quote(name)} hat an diesem Tag keinen Sitz und kann keinen ablehnen. Eine ${term.substitute}, die verzichtet, scheidet aus.`,
  noOpenSeat: (name) =>
    `${quote(name)} hat hier an diesem Tag keinen offenen Sitz. Offen ist ein Sitz nur, wenn niemand nachrücken kann.`,
  sitsAlready: (name, district) =>
    `${quote(name)} sitzt bereits für ${quote(district)} im Rat. Ist es eine andere Person gleichen Namens, geben Sie ihr eine eigene Kennung.`,
  waitsElsewhere: (name, party, district) =>
    `${quote(name)} ist ${term.substitute} von ${quote(party)} in ${quote(district)}. Erfassen Sie zuerst das Ausscheiden dort. Ist es eine andere Person gleichen Namens, geben Sie ihr eine eigene Kennung.`,
  noTie: (name) =>
    `${quote(name)} liegt an diesem Tag mit keiner anderen ${term.substitute} gleichauf. Es braucht kein Los.`,
  namesakes: (name) =>
    `Auf dieser Liste heissen mehrere ${quote(name)}. Geben Sie die Kennung oder den Listenplatz an.`,
  goneAlready: (name) => `${quote(name)} ist an diesem Tag bereits ausgeschieden.`,
  otherList: (name, party) => `${quote(name)} gehört zur Liste ${quote(party)}.`,
  unknownPerson: (name, near) =>
    `Niemand mit dem Namen ${quote(name)} sitzt an diesem Tag für diese Liste im Rat oder steht auf ihr.${meant(near)}`,
  noHeader:
    'Es wurden keine Mutationen gefunden. Eine Tabelle braucht die Spalten "Datum", "Ereignis", "Wahlkreis", "Liste" und "Name".',
  passedOver: 'Übergangen: Dieses Blatt enthält keine Tabelle mit Mutationen.',
  footnote: 'Als Fussnote weggelassen.',
  columnTwice: 'Diese Spalte kommt zweimal vor. Behalten Sie die richtige.',
  noColumn: 'Diese Zelle steht unter keiner Überschrift.',
  unknownColumn: (near) => `Diese Spalte ist nicht bekannt.${meant(near)}`,
  columnLeftOut: 'Weggelassen: Diese Spalte ist nicht bekannt.',
};

export const memberWords: typeof en.memberWords = {
  afterAll: 'Das Parlament nach allen Mutationen',
  onDay: (day) => `Das Parlament am ${day}`,
  summary: (sitting, size, open) =>
    `${n(sitting)} von ${plural(size, 'Sitz', 'Sitzen')} ${sitting === 1 ? 'ist' : 'sind'} besetzt${open > 0 ? `, ${n(open)} ${open === 1 ? 'ist' : 'sind'} offen` : ''}.`,
  lot: (list, names) =>
    `Das Los muss entscheiden, wer in ${list} nachrückt: ${series(names.map(quote), 'or')}.`,
  stopped: (change) =>
    `Die Mutation ${n(change)} setzt dieses Los voraus. Sie und alle späteren sind nicht berücksichtigt.`,
  exhausted: (count, lists) =>
    `${plural(count, 'Liste hat', 'Listen haben')} keine ${term.substitute} mehr: ${lists}.`,
  open: 'Offene Sitze',
  moves: 'Mutationen',
  members: 'Mitglieder',
  substitutes: 'Die Nächsten jeder Liste',
  columns: {
    district: Term.district,
    list: Term.list,
    name: 'Name',
    since: 'Seit',
    inPlaceOf: 'Anstelle von',
    next: 'Weiteres Vorgehen',
    date: 'Datum',
    change: 'Mutation',
    nextInLine: 'Als Nächste',
    waiting: Term.substitutes,
  },
  noList: 'ohne Liste',
  byLot: (names) => `${names}, nach Los`,
  origin: (place) => `von ${place}`,
  givenUp: (name, list) => `Der Sitz von ${name} in ${list} wird frei.`,
  notTaken: (name) => `${name} tritt das Amt nicht an.`,
  movesUp: (name, list) => `${name} rückt in ${list} nach`,
  takesSeat: (name, list) => `${name} besetzt in ${list} einen offenen Sitz`,
  replacing: (name) => `und ersetzt ${name}`,
  noListSeat: 'Der Sitz gehört keiner Liste.',
  next: {
    lot: `Das Los muss zwischen ${term.substitutes} mit gleich vielen Stimmen entscheiden`,
    nomination: 'Die Unterzeichnenden der Liste schlagen jemanden vor; sonst wählt der Wahlkreis',
    signatory:
      'Die Unterzeichnenden der Liste kommen in der Reihenfolge ihrer Unterschriften zum Zug; sonst wählt der Wahlkreis',
    'substitute-deputy':
      'Ein Suppleant oder eine Suppleantin der Liste übernimmt den Sitz; sonst wird jemand vorgeschlagen; sonst wählt der Wahlkreis',
    'by-election': 'Im Wahlkreis findet eine Ergänzungswahl statt',
    unknown: 'Das weitere Vorgehen kennen wir hier nicht: siehe das Gesetz',
  },
  statutes: {
    'national-council':
      'Drei Fünftel der Unterzeichnenden der Liste oder der Parteivorstand schlagen jemanden vor; sonst wählt der Kanton',
    aargau: 'Acht Unterzeichnende der Liste schlagen jemanden vor; sonst wählt der Wahlkreis',
    'basel-landschaft':
      'Zehn Unterzeichnende der Liste schlagen jemanden vor; sonst wählt der Wahlkreis im Majorz',
    nidwalden:
      'Die Mehrheit der Unterzeichnenden der Liste schlägt innert 30 Tagen jemanden vor; sonst wählt der Wahlkreis im Majorz',
    schaffhausen:
      'Die Mehrheit der Unterzeichnenden der Liste oder der Parteivorstand schlägt jemanden vor; sonst wählt der Wahlkreis',
    schwyz: 'Im Wahlkreis findet eine Ersatzwahl statt, bei der das relative Mehr gilt',
  },
  quiet: (months) => `In den letzten ${months} Monaten vor der nächsten Wahl findet keine Volkswahl statt.`,
  noticeTitle: 'Nachrücken',
  noticeVacancy: (name, party, district) =>
    `Der Sitz von ${name} auf der Liste ${party} im Wahlkreis ${district} ist frei geworden.`,
  noticeElected: (person, votes, day) =>
    `${person}, mit ${votes} Stimmen die nächste ${term.substitute} der Liste, rückt nach und wird auf den ${day} als gewählt erklärt.`,
  noticeBasis: (law) => `Rechtsgrundlage: ${law}.`,
  command: {
    about:
      'Sagt anhand eines Ergebnisses und der Mutationen, wer im Rat sitzt, wer als Nächste nachrückt und welche Sitze offen sind.',
    on: 'Der Tag, etwa 1.5.2028 (Standard: nach allen Mutationen)',
    notices: 'Jedes Nachrücken als Meldung für das Amtsblatt ausgeben',
    twoFiles: 'Nennen Sie das Ergebnis und höchstens eine Datei mit Mutationen.',
    jsonOrNotices: 'Geben Sie --json oder --notices an, nicht beides.',
    noNotices: 'Niemand ist nachgerückt.',
    recordLot: 'Erfassen Sie die ausgeloste Person als Mutation mit dem Ereignis "drawn".',
    unverified: 'Dieses Ergebnis besteht "verify" nicht. Darum werden ihm keine Mitglieder entnommen.',
  },
};
