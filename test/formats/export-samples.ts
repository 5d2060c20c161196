// One invented election as four programs export it: two districts, three municipalities, lists of two candidates.
// Under the old system North's alliance takes a seat from A, so a reader that drops it gives other seats.

const LISTS = [
  { number: '01', code: 'A', name: 'Liste Aare', votes: 500, alliance: '', sub: '' },
  { number: '02', code: 'B', name: 'Liste Bär', votes: 240, alliance: '1', sub: '' },
  { number: '03', code: 'Grün', name: 'Grün, Hauptliste', votes: 100, alliance: '1', sub: '1' },
  { number: '04', code: 'D', name: 'Liste Dach', votes: 60, alliance: '1', sub: '1' },
];
const DISTRICTS = [
  {
    name: 'Nord',
    seats: 2,
    won: [1, 1, 0, 0],
    towns: [
      ['Äsch', 3201, 1],
      ['Birch', 3202, 2],
    ],
  },
  { name: 'Süd', seats: 1, won: [1, 0, 0, 0], towns: [['Cham', 3203, 1]] },
].map((district, index) => ({
  ...district,
  key: index + 1,
  size: district.towns.reduce((sum, [, , size]) => sum + size, 0),
}));

export const SEATS = [[1, 1], [1]];
export const VOTES = [
  [1500, 720, 300, 180],
  [500, 240, 100, 60],
];

const lists = DISTRICTS.flatMap((district) =>
  LISTS.map((list, at) => ({ district, list, won: district.won[at] })),
);
const towns = DISTRICTS.flatMap((district) =>
  district.towns.map(([town, id, size]) => ({
    district,
    town,
    id,
    size,
    valid: (1000 * size) / district.seats,
  })),
);
/** The second candidate has more votes, and comes first in the files. */
const candidates = (entry) =>
  [2, 1].map((position) => ({
    ...entry,
    position,
    knr: `${entry.list.number}0${position}`,
    family: `Müller${entry.district.key}${entry.list.code}${position}`,
    share: (entry.list.votes * (3 + position)) / 10,
    elected: entry.won > 0 && position === 2,
  }));
const inTowns = (entries) =>
  towns.flatMap((town) =>
    entries.filter(({ district }) => district === town.district).map((entry) => ({ ...entry, ...town })),
  );
const people = lists.flatMap(candidates);

export const csv = (rows, separator = ';') =>
  [Object.keys(rows[0]), ...rows.map(Object.values)]
    .map(
      (cells) =>
        `${cells.map((cell) => (String(cell).includes(separator) ? `"${cell}"` : cell)).join(separator)}\r\n`,
    )
    .join('');

export const bfsLists = () =>
  lists.map(({ district, list, won }) => ({
    kanton_nummer: district.key,
    kanton_bezeichnung: district.name,
    liste_nummer_bfs: Number(list.number),
    liste_nummer_kanton: String(Number(list.number)),
    liste_bezeichnung: list.name,
    liste_verbindung: list.alliance ? 'A' : ' ',
    liste_unterlistenverbindung: list.sub ? 'A1' : ' ',
    partei_id: 35,
    anzahl_gewaehlte: won,
    stimmen_liste: list.votes * district.size,
    listen_staerke: Number((list.votes / 9).toFixed(9)),
  }));

export const bfsJson = (level_kantone = bfsLists(), finished = true) =>
  JSON.stringify({ wahl_jahr: 2027, stand: { wahl_abgeschlossen: finished }, level_kantone });

export const bfsSheet = () => [
  ['Nationalratswahlen 2027: Erhaltene Stimmen'],
  [
    'Kantons-Nr.',
    'Kanton 1)',
    'Listen-Nr. (numerisch)',
    'Listen-Nr. (offiziell)',
    'Liste',
    'Listenver-bindung 2)',
  ].concat(['Unterlisten-verbindung 2)', 'Partei-Nr.', 'Mandate', 'Erhaltene Stimmen', 'Listenstärke in %']),
  ...bfsLists().map(Object.values),
  ['1) Eine Fussnote.'],
];

export const sesamRows = () =>
  inTowns(people).map(
    ({ district, list, town, id, size, valid, won, knr, family, share, elected, position }) => ({
      Wahlbezeichnung: `Rat 2024 ${district.name}`,
      Wahltermin: '2024-10-20',
      'Anzahl Sitze': district.seats,
      'Wahlkreis-Nr': id,
      Wahlkreisbezeichnung: town,
      Stimmberechtigte: 3000,
      Wahlzettel: valid + 5,
      'Ungültige Wahlzettel': 3,
      'Leere Wahlzettel': 2,
      'Unveränderte Wahlzettel': 40,
      'Veränderte Wahlzettel mit Bezeichnung': 120,
      'Veränderte Wahlzettel ohne Bezeichnung': valid - 160,
      'Leere Stimmen': 100 * size,
      'Listen-Nr': list.number,
      Parteikurzbezeichnung: list.code,
      Parteibezeichnung: list.name,
      'HLV-Nr': list.alliance,
      'ULV-Nr': list.sub,
      'Anzahl Sitze Liste': won,
      'Unveränderte Wahlzettel Liste': 10,
      'Veränderte Wahlzettel Liste': 30,
      'Kandidatenstimmen unveränderte Wahlzettel': 20,
      'Zusatzstimmen unveränderte Wahlzettel': 0,
      'Kandidatenstimmen veränderte Wahlzettel': (list.votes * size * 9) / 10 - 20,
      'Zusatzstimmen veränderte Wahlzettel': (list.votes * size) / 10,
      'Kandidaten-Nr': knr,
      Bisher: position === 1 ? 'bisher' : '',
      Gewählt: elected ? 'Gewählt' : 'nicht gewählt',
      Name: family,
      Vorname: 'Eva',
      Jahrgang: 1980 + position,
      'Stimmen unveränderte Wahlzettel': 10,
      'Stimmen Total aus Wahlzettel': share * size,
      'Total der gültigen Wahlzettel': valid,
    }),
  );

export const uploadRows = () =>
  inTowns(people).map(({ list, id, size, valid, won, knr, family, share, elected }) => ({
    election_status: 'final',
    entity_id: id,
    entity_counted: 'True',
    entity_eligible_voters: 3000,
    entity_received_ballots: valid + 5,
    entity_blank_ballots: 2,
    entity_invalid_ballots: 3,
    entity_blank_votes: 100 * size,
    entity_invalid_votes: 0,
    list_name: list.code,
    list_id: list.number,
    list_number_of_mandates: won,
    list_votes: list.votes * size,
    list_connection: list.sub ? '1.1' : list.alliance,
    list_connection_parent: list.sub && list.alliance,
    candidate_id: knr,
    candidate_family_name: family,
    candidate_first_name: 'Eva',
    candidate_elected: elected,
    candidate_votes: share * size,
  }));

export function wabsticRows() {
  const where = ({ id }) => ({ SortGemeinde: id - 3200, SortGemeindeSub: id, BfsNrGemeinde: id });
  const blank = DISTRICTS.map((district) => ({
    district,
    list: { number: '99', code: 'WoP', name: 'Ohne Bezeichnung', votes: 100, alliance: '', sub: '' },
    won: '',
  }));
  return {
    'WP_Wahl.csv': DISTRICTS.map(({ key, name }) => ({
      SortGeschaeft: key,
      AnzPendentGde: 0,
      GeBezOffiziell: `Ratswahl (Wahlkreis ${name})`,
      Sonntag: '28.02.2016',
      Kanton: 'SG',
    })),
    'WPStatic_Gemeinden.csv': towns.map((town) => ({
      ...where(town),
      SortWahlkreis: town.district.key,
      SortGeschaeft: town.district.key,
      Gemeinde: town.town,
      Wahlkreis: town.district.name,
    })),
    'WP_Gemeinden.csv': towns.map((town) => ({
      ...where(town),
      Stimmberechtigte: 3000,
      Sperrung: 1649,
      StmAbgegeben: town.valid + 5,
      StmUngueltig: 3,
      StmLeer: 2,
      StmGueltig: town.valid,
      AnzWZAmtlLeer: town.valid - 160,
      AnzWZUnveraendert: 40,
      AnzWZVeraendert: 120,
    })),
    'WP_Listen.csv': [...lists, ...blank].map(({ district, list, won }) => ({
      SortGeschaeft: district.key,
      ListNr: list.number,
      ListCode: list.code,
      ListBez: list.name,
      StimmenTotal: list.votes * district.size,
      Sitze: won,
      ListVerb: list.alliance,
      ListUntVerb: list.sub,
    })),
    'WP_ListenGde.csv': inTowns([...lists, ...blank]).map((entry) => ({
      ...where(entry),
      ListNr: entry.list.number,
      StimmenTotal: entry.list.votes * entry.size,
      StimmenZusatz: (entry.list.votes * entry.size) / 10,
    })),
    'WPStatic_Kandidaten.csv': people.map(({ district, knr, family, position }) => ({
      SortGeschaeft: district.key,
      KNR: knr,
      Nachname: family,
      Vorname: 'Eva',
      Jahrgang: 1980 + position,
      Bisher: Number(position === 1),
    })),
    'WP_Kandidaten.csv': people.map(({ district, knr, share, elected }) => ({
      SortGeschaeft: district.key,
      KNR: knr,
      Gewaehlt: Number(elected),
      Stimmen: share * district.size,
    })),
    'WP_KandidatenGde.csv': inTowns(people).map((entry) => ({
      ...where(entry),
      KNR: entry.knr,
      Stimmen: entry.share * entry.size,
    })),
  };
}

/** Files by name, from their rows. */
export const asFiles = (files, write = (rows) => csv(rows)) =>
  Object.fromEntries(Object.entries(files).map(([name, rows]) => [name, write(rows)]));

/** Each export's files, by name. */
export const SAMPLES = {
  BFS: { 'lists.json': bfsJson() },
  SESAM: { 'sesam.csv': csv(sesamRows()) },
  WabstiC: asFiles(wabsticRows()),
  'the upload form': { 'upload.csv': csv(uploadRows()) },
};
