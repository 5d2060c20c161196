import type * as en from '../en/errors.js';
import { seatCount, term } from './glossary.js';
import { n, quote, quoteNames, series } from './style.js';

export const documentWords: typeof en.documentWords = {
  place: { sheet: 'Blatt', line: 'Zeile', row: 'Zeile', column: 'Spalte', district: term.district },
  kinds: {
    object: 'ein Objekt in der Form {…}',
    array: 'eine Aufzählung in der Form […]',
    text: 'ein Text in Anführungszeichen',
    boolean: 'true oder false',
    name: 'ein Name: ein nicht leerer Text in Anführungszeichen',
    date: 'ein Datum wie "2023-02-12"',
    wholeNumber: 'eine kleine ganze Zahl',
    year: 'ein Jahr wie 1975, ohne Anführungszeichen',
    color: 'eine Farbe wie "#3a8b2f"',
    weight: '0 oder eine Zahl von 1e-15 bis 1e15',
    printed: 'die Angabe, wie oft der Name vorgedruckt ist, etwa 1 oder 2',
    percent: 'ein Prozentsatz von 0 bis 100',
    divisor: 'ein Divisor über 0 wie "12100", "1.02" oder "200/3"',
  },
  quantities: {
    votes: 'Stimmenzahl',
    population: term.population,
    seats: 'Sitzzahl',
    ballots: 'Anzahl Wahlzettel',
    position: 'Listenposition',
  },
  limited: {
    districts: 'Wahlkreisen',
    parties: term.parties,
    cells: `Wahlkreisen × ${term.parties}`,
    lists: term.lists,
    seats: 'Sitzen',
    count: 'für eine Stimmen- oder Einwohnerzahl',
    decimals: 'Nachkommastellen',
  },
  missing: (key) => `"${key}" fehlt.`,
  wrongKind: (found, kind) => `Hier steht ${found}; verlangt ist ${kind}.`,
  badCount: (found, quantity, least, whole) =>
    `${found} ist keine ${quantity}. Verlangt ist eine ${whole ? 'ganze ' : ''}Zahl ab ${least}, ohne Anführungszeichen.`,
  pastLimit: (limit, what) => `Das überschreitet die Grenze von ${n(limit)} ${what}.`,
  unknownKey: (key) => `Unbekannter Schlüssel ${quote(key)}.`,
  unknownRule: (key) => `Unbekannte Regel ${quote(key)}.`,
  unknownRuleSet: (name) => `Unbekanntes Regelwerk ${name}.`,
  unknownValue: (value) => `Unbekannter Wert ${value}.`,
  unknownParty: (name) => `Die Wahl hat keine ${term.party} ${quote(name)}.`,
  unknownDistrict: (name) => `Die Wahl hat keinen Wahlkreis ${quote(name)}.`,
  unknownRegion: (name) => `Die Wahl hat keine Region ${quote(name)}.`,
  unknownLanguage: (code) => `Unbekannte Sprache ${quote(code)}.`,
  sameInLanguage: (name, first, second) =>
    `In dieser Sprache hiessen ${quote(first)} und ${quote(second)} beide ${quote(name)}. Geben Sie ihnen verschiedene Namen.`,
  suggestion: (name) => `Meinten Sie ${quote(name)}?`,
  choices: (known) => `Möglich sind ${series(known.map(quote), 'or', 14)}.`,
  noList: (party) => `${quote(party)} hat in diesem Wahlkreis keine Liste. Ergänzen Sie sie unter "votes".`,
  duplicate: (name) => `${quote(name)} kommt zweimal vor, darf aber nur einmal vorkommen.`,
  lookalike: (name, other) =>
    `${quote(name)} und ${quote(other)} unterscheiden sich nur in Leerzeichen oder in der Kodierung von Akzenten. Schreiben Sie beide gleich oder deutlich verschieden.`,
  personTwice: (person, first) =>
    `Die Person ${quote(person)} kandidiert bereits für ${quoteNames(first)}. Niemand darf auf zwei Listen stehen, und ein kumulierter Name wird einmal erfasst, mit allen Stimmen.`,
  noRegion: '"region" fehlt. Geben Sie für jeden Wahlkreis eine Region an, oder für keinen.',
  noDistricts: 'Die Wahl ist leer: Sie braucht mindestens einen Wahlkreis.',
  noLists: 'Die Wahl ist leer: Kein Wahlkreis hat Stimmen.',
  format: (found) =>
    `Diese Version liest Format 1, nicht ${found}. Ein neueres Format braucht eine neuere Version.`,
  seatsOrPopulation:
    'Geben Sie "seats" für jeden Wahlkreis an, oder "population" für jeden Wahlkreis und "seats" für das ganze Parlament.',
  noPopulation: '"population" fehlt. Die Sitze gehen nach der Einwohnerzahl an die Wahlkreise.',
  noSize:
    'Die Grösse des Parlaments fehlt. Geben Sie "seats" neben "districts" an, oder verwenden Sie --seats.',
  sizeMismatch: (size, total) =>
    `Das Parlament hat ${seatCount(size)}, die Sitze der Wahlkreise ergeben aber ${n(total)}.`,
  wrongLength: (due, found) => `Verlangt sind ${due} Einträge, nicht ${found}.`,
  totalsDiffer: (rows, columns) => `Die Summen der Zeilen ergeben ${rows}, jene der Spalten aber ${columns}.`,
  belowMinimum: 'Das liegt unter dem Minimum.',
  smallAlliance: `Eine Listen- oder ${term.subAlliance} braucht mindestens zwei Mitglieder.`,
  boundsCrossed: '"maximumDistrictSeats" ist kleiner als "minimumDistrictSeats".',
  remainderForLists: `Das Verfahren der grössten Reste kann die Summen von Wahlkreisen und ${term.parties} nicht zugleich einhalten. Verwenden Sie es nur für "districts" und "parties".`,
  notInSystem: (rule, system) =>
    `Die Regel "${rule}" hat im System "${system}" keine Bedeutung. Lassen Sie sie weg.`,
  clash: (rule, value, other) =>
    `"${rule}": ${value} verträgt sich nicht mit diesem Wert von "${other}". Ändern Sie eines von beiden.`,
  notComplete: (status) =>
    `Der Status ist ${status}; das Dokument enthält also keine Sitze, die sich prüfen liessen.`,
};

export const lawWords: typeof en.lawWords = {
  noSeat: (district) =>
    `${quote(district)} ist zu klein für einen Sitz. Setzen Sie die Regel "minimumDistrictSeats" auf 1, oder legen Sie Wahlkreise zusammen.`,
  noTopUp: (district, least) =>
    `Die Restsitze reichen nicht, um ${quote(district)} auf die Mindestzahl ${least} zu bringen, und das Gesetz sagt nicht, wer einen abgibt. Geben Sie "seats" für jeden Wahlkreis an.`,
  noAllocation: 'Mit diesen Gewinnern hält keine Zuteilung die Summen ein. Losen Sie neu.',
  whichRegion: (winner) =>
    `${quoteNames(winner)} steht in mehreren Regionen im Gleichstand. Ergänzen Sie "region".`,
  unordered: (missing) =>
    `${quoteNames(missing)} fehlt. Nennen Sie alle ${term.substitutes} mit dieser Stimmenzahl, in der ausgelosten Reihenfolge.`,
  regionUnknown: (district) =>
    `Die Regionen folgen aus den Namen der Wahlkreise, aber ${quote(district)} kennt das Gesetz nicht. Berichtigen Sie den Namen, oder geben Sie jedem Wahlkreis seine Region.`,
  noTie: (step) =>
    `Im Schritt "${step}" besteht kein Gleichstand, also darf kein Los entscheiden. Entfernen Sie dieses Los.`,
  notTied: (winner) =>
    `${quoteNames(winner)} ist am Gleichstand nicht beteiligt. Ein Lauf ohne dieses Los zeigt die Beteiligten.`,
  ambiguous: (winner) =>
    `${quoteNames(winner)} passt auf mehrere Kandidierende im Gleichstand. Ergänzen Sie "id" oder "position".`,
  winsTwice: (winner) => `${quoteNames(winner)} ist zweimal genannt, kann aber nur einmal gewinnen.`,
  wrongCount: (group, min, max, found) =>
    `Das ergibt keinen gesetzmässigen Ausgang: Die Zahl der Gewinner${quoteNames(group) && ` für ${quoteNames(group)}`} muss ${min === max ? min : `${min} oder ${max}`} sein, nicht ${found}.`,
};

export const listChoiceWords: typeof en.listChoiceWords = {
  district: (name) => `Es gibt keinen Wahlkreis ${name}.`,
  party: (name) => `Es gibt keine ${term.party} ${name}.`,
  near: (name) => `Meinten Sie ${name}?`,
  choices: (names) => `Wählen Sie ${series(names, 'or')}.`,
  noList: (party, district) => `${party} hat in ${district} keine Liste.`,
};

export const marginOptionWords: typeof en.marginOptionWords = {
  noList: (names) => `Die Wahl hat keine Liste von ${names.map(quote).join(' in ')}.`,
  badClosest: (found) => `Hier steht ${found}, nötig ist aber eine ganze Zahl ab 0.`,
  badProgress: (found) => `Hier steht ${found}, nötig ist aber eine Funktion.`,
};

export const modelFileWords: typeof en.modelFileWords = {
  tooLarge: (limit) =>
    `Das Modell der kleinsten Quadrate überschreitet die Grenze von ${n(limit)} Nebenbedingungen für eine .lp-Datei. Der Vergleich selbst hat keine solche Grenze.`,
};
