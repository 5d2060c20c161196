// One election in the layouts of offices and newsrooms. Each gives its figures, or a question that names the cause.
import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { allocate } from '../../../src/law/allocate.js';
import { fixturePath } from '../../support/fixtures.js';
import { figuresOf, noticesOf, read, refusal, workbook } from '../support.js';

const DISTRICTS = [
  { name: 'Aarwil', seats: 9, votes: { SVP: 14149, SP: 7519, FDP: 9908, Mitte: 5838, Grüne: 4704 } },
  { name: 'Brunnegg am See', seats: 7, votes: { SVP: 7318, SP: 6882, FDP: 5472, Mitte: 3007, Grüne: 2873 } },
  { name: 'Chrüzmatt', seats: 14, votes: { SVP: 22191, SP: 18259, FDP: 17412, Mitte: 17737, Grüne: 9304 } },
  { name: 'Dachsfelden', seats: 11, votes: { SVP: 16603, SP: 12439, FDP: 11052, Mitte: 6820, Grüne: 8511 } },
];
const PARTIES = Object.keys(DISTRICTS[0].votes);
const WON = allocate({ districts: DISTRICTS }).seats;
const won = (d, party) => WON[d.name][party] ?? 0;
const all = (d) => Object.values(d.votes);
const total = (d) => all(d).reduce((sum, votes) => sum + votes);
const part = (votes, share) => Math.round(votes * share);
const csv = (...rows) => `${rows.map((row) => (Array.isArray(row) ? row.join(';') : row)).join('\n')}\n`;
const each = (rows) => DISTRICTS.flatMap(rows);
const lists = (row) => each((d) => PARTIES.map((party, at) => row(d, party, d.votes[party], at)));
const wide = (header = [], more = () => []) =>
  csv(
    ['Wahlkreis', 'Sitze', ...PARTIES, ...header],
    ...DISTRICTS.map((d, at) => [d.name, d.seats, ...all(d), ...more(d, at)]),
  );
const long = (more = () => [], name = (_, party) => party) =>
  csv(
    'Wahlkreis;Sitze;Liste;Stimmen',
    ...each((d) => [
      ...PARTIES.map((party) => [d.name, d.seats, name(d, party), d.votes[party]]),
      ...more(d),
    ]),
  );
/** Three municipalities that add up to the district. */
const towns = (d) => {
  const shares = [0, 1].map((at) =>
    all(d).map((votes, party) => part(votes, 0.22 + 0.13 * at + 0.02 * party)),
  );
  const rest = all(d).map((votes, party) => votes - shares[0][party] - shares[1][party]);
  return [...shares, rest].map((votes, at) => [
    `${['Ober', 'Nieder', 'Hinter'][at]}${d.name.slice(0, 5).toLowerCase()}`,
    ...votes,
  ]);
};
const block = (d) => PARTIES.map((party) => [party, d.votes[party]]);
const sheets = (sheet, more = {}) =>
  workbook({ ...more, ...Object.fromEntries(DISTRICTS.map((d) => [d.name, sheet(d)])) });
const people = (d, party) =>
  [0.4, 0.3, 0.2].map((share, at) => [`${party}er ${d.name[0]}${'abc'[at]}`, part(d.votes[party], share)]);
const unnamed = (d, party) => d.votes[party] - people(d, party).reduce((sum, [, votes]) => sum + votes, 0);
const protocol = (below) =>
  csv(
    'Wahlkreis;Sitze;Liste;Kandidat/in;Stimmen',
    ...each((d) =>
      PARTIES.flatMap((party) =>
        [...people(d, party).map((person) => [party, ...person]), ...below(d, party)].map((row) => [
          d.name,
          d.seats,
          ...row,
        ]),
      ),
    ),
  );
const SEATS = csv('Wahlkreis;Sitze', ...DISTRICTS.map((d) => [d.name, d.seats]));
const local = (name) => (d, party) => (party === 'SP' && d.seats > 10 ? name : party);
const numbered = (header, name) =>
  csv(
    ['Wahlkreis', 'Sitze', header, 'Liste', 'Stimmen'],
    ...lists((d, party, votes, at) => [d.name, d.seats, at + 1, name(d, party), votes]),
  );

const READS = {
  'blocks under their names, and the seats apart': () => ({
    SEATS,
    votes: csv(...each((d) => [`Wahlkreis ${d.name}`, 'Liste;Stimmen', ...block(d), ''])),
  }),
  'blocks under a name and a line of seats': () =>
    csv(
      'Grossratswahl 2028',
      '',
      ...each((d) => [d.name, ['Sitze', d.seats], 'Liste;Stimmen', ...block(d), ['Total', total(d)], '']),
    ),
  'blocks without gaps': () =>
    csv(...each((d) => [['Circonscription', d.name, 'Sièges', d.seats], 'Liste;Suffrages', ...block(d)])),
  'blocks with the seats in a sentence': () =>
    csv(...each((d) => [d.name, `Sitze: ${d.seats}`, 'Partei;Stimmen', ...block(d), ''])),
  'blocks with the seats won': () =>
    csv(
      ...each((d) => [
        d.name,
        'Partei;Stimmen;Sitze',
        ...block(d).map((row) => [...row, won(d, row[0])]),
        '',
      ]),
    ),
  'blocks with their voters': () =>
    csv(
      ...each((d) => [
        ['Wahlkreis', d.name],
        ['Mandate', d.seats],
        ['Stimmberechtigte', total(d)],
        ['Wahlbeteiligung', '41.2%'],
        '',
        'Liste;Stimmen',
        ...block(d),
        '',
      ]),
    ),
  'blocks side by side': () =>
    csv(
      each((d) => [`${d.name} (${d.seats} Sitze)`, '', '']),
      each(() => ['Liste', 'Stimmen', '']),
      ...PARTIES.map((party) => each((d) => [party, d.votes[party], ''])),
    ),
  'headings under one header': () =>
    csv('Liste;Stimmen', ...each((d) => [`${d.name} (${d.seats} Sitze)`, ...block(d)])),
  'headings with their sums': () =>
    csv(
      'Liste;Sitze;Stimmen',
      ...each((d) => [[d.name, d.seats, total(d)], ...block(d).map(([party, votes]) => [party, '', votes])]),
    ),
  'a sheet for each district, and a summary': () =>
    sheets((d) => [[`${d.seats} Sitze`], ['Liste', 'Stimmen'], ...block(d)], {
      Thalgau: [
        ['41 Sitze'],
        ['Liste', 'Stimmen'],
        ...PARTIES.map((party) => [party, DISTRICTS.reduce((sum, d) => sum + d.votes[party], 0)]),
      ],
    }),
  'a sheet of municipalities for each district': () =>
    sheets((d) => [['Sitze', d.seats], [], ['Gemeinde', ...PARTIES], ...towns(d), ['Total', ...all(d)]]),
  'a sheet for each district, with the seats last': () =>
    sheets((d) => [['Liste', 'Stimmen'], ...block(d), ['Sitze', d.seats]]),
  'a sheet for each district, with municipalities in columns': () =>
    sheets((d) => [
      [`${d.name} (${d.seats} Sitze)`],
      ['Liste', ...towns(d).map(([name]) => name), 'Total'],
      ...PARTIES.map((party, at) => [party, ...towns(d).map((town) => town[at + 1]), d.votes[party]]),
    ]),
  'a sheet for each party': () =>
    workbook(
      Object.fromEntries(
        PARTIES.map((party) => [
          party,
          [['Wahlkreis', 'Sitze', 'Stimmen'], ...DISTRICTS.map((d) => [d.name, d.seats, d.votes[party]])],
        ]),
      ),
    ),
  'seats won, blank for none': () =>
    csv(
      'Circondario;Lista;Voti;Seggi ottenuti',
      ...lists((d, party, votes) => [d.name, party, votes, won(d, party) || '']),
    ),
  'seats won under each party': () =>
    csv(
      ['Wahlkreis', ...PARTIES.flatMap((party) => [party, ''])],
      ['', ...PARTIES.flatMap(() => ['Stimmen', 'Sitze'])],
      ...DISTRICTS.map((d) => [d.name, ...PARTIES.flatMap((party) => [d.votes[party], won(d, party)])]),
    ),
  'seats won beside each party': () =>
    csv(
      ['Wahlkreis', ...PARTIES.flatMap((party) => [`${party} Stimmen`, `${party} Sitze`])],
      ...DISTRICTS.map((d) => [d.name, ...PARTIES.flatMap((party) => [d.votes[party], won(d, party)])]),
    ),
  'seats won under each district': () =>
    csv(
      ['Partei', ...each((d) => [d.name, ''])],
      ['', ...each(() => ['Stimmen', 'Sitze'])],
      ...PARTIES.map((party) => [party, ...each((d) => [d.votes[party], won(d, party)])]),
    ),
  'seats won in a second table': () =>
    csv(
      ['Wahlkreis', ...PARTIES],
      ...DISTRICTS.map((d) => [d.name, ...all(d)]),
      '',
      'Sitze',
      ['Wahlkreis', ...PARTIES],
      ...DISTRICTS.map((d) => [d.name, ...PARTIES.map((party) => won(d, party))]),
    ),
  'seats in brackets after a row': () =>
    csv(['Wahlkreis', ...PARTIES], ...DISTRICTS.map((d) => [`${d.name} (${d.seats} Sitze)`, ...all(d)])),
  'bare seats in brackets': () =>
    csv(['Wahlkreis (Sitze)', ...PARTIES], ...DISTRICTS.map((d) => [`${d.name} (${d.seats})`, ...all(d)])),
  'bare seats in brackets above a column': () =>
    csv(
      ['Parti', ...DISTRICTS.map((d) => `${d.name} (${d.seats})`)],
      ...PARTIES.map((party) => [party, ...DISTRICTS.map((d) => d.votes[party])]),
    ),
  'seats in brackets in a table of lists': () =>
    csv(
      'District;Parti;Suffrages',
      ...lists((d, party, votes) => [`${d.name} (${d.seats} sièges)`, party, votes]),
    ),
  'seats in brackets above municipalities': () =>
    csv(['Gemeinde', ...PARTIES], ...each((d) => [`${d.name} (${d.seats} Sitze)`, ...towns(d)])),
  'rows of votes and shares': () =>
    csv(
      ['Wahlkreis', 'Sitze', 'Angabe', ...PARTIES],
      ...each((d) => [
        [d.name, d.seats, 'Stimmen', ...all(d)],
        [d.name, d.seats, 'in %', ...all(d).map((votes) => ((100 * votes) / total(d)).toFixed(1))],
      ]),
    ),
  'rows of both kinds of votes': () =>
    csv(
      ['Wahlkreis', 'Sitze', '', ...PARTIES],
      ...each((d) => [
        [d.name, d.seats, 'Kandidatenstimmen', ...all(d).map((votes) => votes - 311)],
        ['', '', 'Zusatzstimmen', ...all(d).map(() => 311)],
      ]),
    ),
  'rows of figures under a heading': () =>
    csv(
      ['Wahlkreis', ...PARTIES],
      ...each((d) => [
        d.name,
        ['Parteistimmen', ...all(d)],
        ['Wählerzahl', ...all(d).map((votes) => part(votes, 1 / d.seats))],
        ['Sitze', ...PARTIES.map((party) => won(d, party))],
      ]),
    ),
  'a row of seats under each district': () =>
    csv(
      ['Wahlkreis', ...PARTIES],
      ...each((d) => [
        [d.name, ...all(d)],
        ['Sitze', ...PARTIES.map((party) => won(d, party))],
      ]),
    ),
  'rows by post and at the ballot box': () =>
    csv(
      ['Wahlkreis', 'Sitze', 'Art', ...PARTIES],
      ...each((d) => [
        [d.name, d.seats, 'Brieflich', ...all(d).map((votes) => votes - part(votes, 0.1))],
        [d.name, d.seats, 'Urne', ...all(d).map((votes) => part(votes, 0.1))],
      ]),
    ),
  'a row for each figure of each list': () =>
    csv(
      'Wahlkreis;Partei;Kennzahl;Wert',
      ...lists(
        (d, party, votes) =>
          `${d.name};${party};Parteistimmen;${votes}\n${d.name};${party};Sitze;${won(d, party)}`,
      ),
    ),
  'municipalities under an unknown header': () =>
    csv(
      ['Wahlkreis', 'Sitze', 'Ortschaft', ...PARTIES],
      ...each((d) => towns(d).map((town) => [d.name, d.seats, ...town])),
    ),
  'districts under an unknown header, after the lists': () =>
    csv('Liste;Gebiet;Sitze;Stimmen', ...lists((d, party, votes) => [party, d.name, d.seats, votes])),
  'candidates above a total': () => protocol((d, party) => [[party, 'Total', d.votes[party]]]),
  'candidates above a row without a name': () => protocol((d, party) => [[party, '', d.votes[party]]]),
  "candidates above their list's named total": () =>
    protocol((d, party) => [[`Total ${party}`, '', d.votes[party]]]),
  'candidates above their additional votes': () =>
    protocol((d, party) => [[party, 'Zusatzstimmen', unnamed(d, party)]]),
  'candidates above all three sums': () =>
    protocol((d, party) => [
      [party, 'Total Kandidatenstimmen', d.votes[party] - unnamed(d, party)],
      [party, 'Zusatzstimmen', unnamed(d, party)],
      [party, 'Total', d.votes[party]],
    ]),
  'candidates above sums without a list': () =>
    protocol((d, party) => [
      ['', 'Zusatzstimmen', unnamed(d, party)],
      ['', 'Total Parteistimmen', d.votes[party]],
    ]),
  'candidates below their list': () =>
    csv(
      'Wahlkreis;Sitze;Liste;Kandidat;Stimmen',
      ...lists((d, party, votes) => [
        [d.name, d.seats, party, '', votes],
        ...people(d, party).map((person) => ['', '', '', ...person]),
      ]).flat(),
    ),
  'candidates above a total in another column': () =>
    csv(
      'Wahlkreis;Sitze;Liste;Name;Stimmen;Parteistimmen',
      ...lists((d, party, votes) =>
        [...people(d, party), ['Total', votes - unnamed(d, party), votes]].map((row) => [
          d.name,
          d.seats,
          party,
          ...row,
        ]),
      ).flat(),
    ),
  'an earlier year below each district': () =>
    csv(
      ['Wahlkreis', 'Sitze', ...PARTIES],
      ...each((d) => [
        [d.name, d.seats, ...all(d)],
        [2024, d.seats, ...all(d).map((votes) => part(votes, 0.9))],
      ]),
    ),
  'a part that says where it is included': () =>
    wide(['JUSO (in SP enthalten)'], (d) => [part(d.votes.SP, 0.4)]),
  'seats on a first row that is left out': () =>
    csv(
      'Wahlkreis;Sitze;Liste;Stimmen',
      ...each((d) => [[d.name, d.seats, 'Wahlbeteiligung', 41], ...block(d).map((row) => ['', '', ...row])]),
    ),
  'headers of open data': () =>
    csv(
      'wahlkreis_bezeichnung;mandate;liste_kuerzel;stimmen;kandidierende',
      ...lists((d, party, votes) => [d.name, d.seats, party, votes, 7]),
    ),
  'a header in two languages, and signatures': () =>
    `${long().replace('\n', '\nCercle;Sièges;Liste;Suffrages\n')}\nDer Präsident;;Die Sekretärin\n`,
  'a pivot table beside the seats': () =>
    workbook({
      Pivot: [['Zeilenbeschriftungen', ...PARTIES], ...DISTRICTS.map((d) => [d.name, ...all(d)])],
      Sitze: [['Wahlkreis', 'Sitze'], ...DISTRICTS.map((d) => [d.name, d.seats])],
    }),
  'a municipality with the name of its district': () => ({
    SEATS,
    votes: csv(
      ['Gebiet', ...PARTIES],
      ...each((d) => [
        [d.name, ...all(d)],
        ...towns(d).map(([name, ...votes], at) => [at === 1 ? d.name : name, ...votes]),
      ]),
    ),
  }),
  'parties continued in a second table': () =>
    csv(
      ...[
        [0, 3],
        [3, 5],
      ].flatMap((span) => [
        ['Wahlkreis', 'Sitze', ...PARTIES.slice(...span)],
        ...DISTRICTS.map((d) => [d.name, d.seats, ...all(d).slice(...span)]),
        '',
      ]),
    ),
  'headings, with the seats won': () =>
    csv('Partei;Stimmen;Sitze', ...each((d) => [d.name, ...block(d).map((row) => [...row, won(d, row[0])])])),
  'votes with their seats in one cell': () =>
    csv(
      ['Wahlkreis', 'Sitze', ...PARTIES],
      ...DISTRICTS.map((d) => [
        d.name,
        d.seats,
        ...PARTIES.map((party) => `${d.votes[party]}-${won(d, party)}`),
      ]),
    ),
  'a note with a date between two tables': () => `${SEATS}Stand:;12.02.2028\n\n${wide()}`,
  'two years in rows': () =>
    csv(
      ['Jahr', 'Wahlkreis', 'Sitze', ...PARTIES],
      ...each((d) => [
        [2028, d.name, d.seats, ...all(d)],
        [2024, d.name, d.seats + 1, ...all(d).map((votes) => part(votes, 0.9))],
      ]),
    ),
  'two years under a merged district': () =>
    csv(
      ['Wahlkreis', 'Wahl', 'Sitze', ...PARTIES],
      ...each((d) => [
        [d.name, 2024, d.seats, ...all(d).map((votes) => part(votes, 0.9))],
        ['', 2028, d.seats, ...all(d)],
      ]),
    ),
  'two dates': () =>
    csv(
      'datum;wahlkreis;sitze;partei;stimmen',
      ...lists((d, party, votes) => ['2028-03-05', d.name, d.seats, party, votes]),
      ...lists((d, party, votes) => ['2024-03-03', d.name, d.seats, `${party} alt`, votes + 50]),
    ),
  'two years for each party in rows': () =>
    csv(
      ['Partei', 'Jahr', ...DISTRICTS.map((d) => `${d.name} (${d.seats} Sitze)`)],
      ...PARTIES.flatMap((party) =>
        [2024, 2028].map((year) => [party, year, ...DISTRICTS.map((d) => d.votes[party] + 2028 - year)]),
      ),
    ),
  'subtotals that name the district': () =>
    csv(
      ['Wahlkreis', 'Gemeinde', 'Sitze', ...PARTIES],
      ...each((d) => [
        ...towns(d).map(([name, ...votes]) => ['', name, '', ...votes]),
        [`Total ${d.name}`, '', d.seats, ...all(d)],
      ]),
    ),
  'subtotals without a municipality': () =>
    csv(
      ['Wahlkreis', 'Gemeinde', 'Sitze', ...PARTIES],
      ...each((d) => [
        ...towns(d).map(([name, ...votes]) => [d.name, name, '', ...votes]),
        [d.name, '', d.seats, ...all(d)],
      ]),
    ),
  'subtotals above, with the district once': () =>
    csv(
      ['Wahlkreis', 'Gemeinde', 'Sitze', ...PARTIES],
      ...each((d) => [
        [d.name, '', d.seats, ...all(d)],
        ...towns(d).map(([name, ...votes]) => ['', name, '', ...votes]),
      ]),
    ),
  'subtotals without any name': () =>
    csv(
      ['Wahlkreis', 'Gemeinde', 'Sitze', ...PARTIES],
      ...each((d) => [
        ...towns(d).map(([name, ...votes], at) => [at ? '' : d.name, name, at ? '' : d.seats, ...votes]),
        ['', '', '', ...all(d)],
      ]),
    ),
  'a part of a district': () =>
    csv(wide().trim(), [
      'davon Stadt Dachsfelden',
      11,
      ...all(DISTRICTS[3]).map((votes) => part(votes, 0.4)),
    ]),
  'a part of a list': () =>
    long((d) => [[d.name, d.seats, 'di cui Giovani Verdi', part(d.votes.Grüne, 0.3)]]),
  'a part under a header of its own': () =>
    csv([...Array(7).fill(''), 'davon'], wide(['JUSO'], (d) => [part(d.votes.SP, 0.3)]).trim()),
  'lines that nobody filled': () => wide(['Nicht ausgefüllte Linien'], (d) => [part(total(d), 0.07)]),
  'a final status': () => wide(['Stand'], () => ['Provisorisches Endergebnis']),
  'a translated name under one number': () => numbered('Listen-Nr.', local('PS')),
  'a list group of unlike names': () => numbered('Listengruppe Nr.', local('Linkes Bündnis')),
  'a list group by name': () =>
    csv(
      'Wahlkreis;Sitze;Liste;Listengruppe;Stimmen',
      ...lists((d, party, votes) => [d.name, d.seats, local('Linke')(d, party), party, votes]),
    ),
  'lists that bear their district': () => long(undefined, (d, party) => `${party} ${d.name}`),
  'lists with the seats that they won': () =>
    long(undefined, (d, party) => `${party} (${won(d, party)} Sitze)`),
};

test.each(Object.entries(READS))('%s', async (_, make) => {
  expect(figuresOf((await read(await make())).election)).toEqual(DISTRICTS);
});

const withTowns = (name) =>
  csv(
    ['Wahlkreis', 'Sitze', 'Gemeinde', ...PARTIES],
    ...each((d) => towns(d).map((town, at) => [at === 2 ? name(d.name) : d.name, d.seats, ...town])),
  );
const column = (label, share = 0.15) => [
  label,
  wide([label], (d, at) => [part(total(d), share + 0.02 * (at % 3))]),
  `--ignore "${label}"`,
];

test.each([
  ...[
    'CVP 2024',
    'ehem. BDP',
    'CVP',
    'Bündnis (bisher)',
    'Parteifremde Stimmen',
    'Lignes inutilisées',
    'Gleichberechtigung',
    'Mehr Sitze für Uster',
    'Forza',
  ].map((label) => column(label)),
  [
    'a part that another includes',
    wide(['JUSO'], (d) => [part(d.votes.SP, 0.5)]).replace(';SP;', ';SP (inkl. JUSO);'),
    /"JUSO".*a part of/,
  ],
  [
    'a part behind a dash',
    long((d) => [[d.name, d.seats, '– Junge Grüne', part(d.votes.Grüne, 0.6)]]),
    /a part of "Grüne"/,
  ],
  [
    'an unlike name under one number',
    numbered('Listen-Nr.', local('Linkes Bündnis')),
    /"Linkes Bündnis" a list of "SP"/,
  ],
  ['a translated name', long(undefined, local('PS')), /"PS" a list of "SP"/],
  [
    'a longer name',
    long(undefined, local('SP und Gewerkschaften')),
    /"SP und Gewerkschaften" a list of "SP"/,
  ],
  [
    "a name that fills another's gaps",
    long(undefined, local('Sozialdemokraten')),
    /"Sozialdemokraten" a list of "SP"/,
  ],
  [
    'a longer name among local numbers',
    long(undefined, (d, party) => `${(PARTIES.indexOf(party) + d.seats) % 5} ${local('SP Plus')(d, party)}`),
    /SP Plus" a list of "SP"/,
  ],
  [
    'a district within another',
    withTowns((name) => name).replace('Aarwil;9;Nieder', 'Arvillon;9;Nieder'),
    /"Arvillon" a slip for "Aarwil"/,
  ],
  [
    'a result that is not final',
    wide(['is_final'], (_, at) => [at > 0]),
    /"Aarwil" is not finished.*"is_final: false"/,
  ],
  [
    'a result that is provisional',
    wide(['Provisorisch'], (_, at) => [at === 1 ? 'ja' : '']),
    /"Provisorisch: ja"/,
  ],
  [
    'an interim result after a name',
    wide().replace('Aarwil', 'Aarwil (Zwischenstand)'),
    /says "Zwischenstand"/,
  ],
  [
    'an interim result in a footnote',
    `${wide().replace('Aarwil', 'Aarwil*')}* Zwischenresultat\n`,
    /row 6.*Zwischenresultat/,
  ],
  [
    'a district without its accent',
    withTowns((name) => name.replace('ü', 'ue')),
    /"Chruezmatt" a slip for "Chrüzmatt"/,
  ],
  [
    'a shortened district',
    withTowns((name) => name.replace('am See', 'a. S.')),
    /a slip for "Brunnegg am See"/,
  ],
  ['a district cut short', withTowns((name) => name.replace(' am See', '')), /a slip for "Brunnegg am See"/],
  [
    'a misspelt district among lists',
    long().replace('Aarwil;9;FDP', 'Arawil;9;FDP'),
    /"Arawil" a slip for "Aarwil"/,
  ],
  [
    'a remark of a partial count',
    wide(['Remarque'], (_, at) => [at === 1 ? 'résultat partiel' : '']),
    /says "résultat partiel"/,
  ],
  [
    'municipalities still to count',
    wide(['Ausgezählte Gemeinden'], (_, at) => [`${at === 2 ? 3 : 5} von 5`]),
    /"Chrüzmatt" is not finished/,
  ],
  [
    'fewer municipalities counted than there are',
    wide(['Gemeinden', 'Gemeinden ausgezählt'], (_, at) => [5 + at, at === 2 ? 4 : 5 + at]),
    /"Chrüzmatt"/,
  ],
  [
    'a share that is counted',
    wide(['Auszählungsstand'], (_, at) => [at === 2 ? '80%' : '100%']),
    /"Chrüzmatt" is not finished/,
  ],
  ['an end within the last number', wide().slice(0, -2), /row 5: The file seems to be cut off/],
  ['an end within the last list', long().slice(0, -3), /row 21: The file seems to be cut off/],
  ['an end within the last name', long().slice(0, -20), /row 21: The file seems to be cut off/],
  [
    'unknown headers of lists and votes',
    long().replace('Liste;Stimmen', 'Formation;Ergebnis'),
    /"Formation" tells their rows apart.*--column party=/,
  ],
  [
    'a block that names no district',
    csv(...each((d) => [d.seats === 7 ? '' : d.name, ['Sitze', d.seats], 'Liste;Stimmen', ...block(d), ''])),
    /row 12.*nothing names that of this one/,
  ],
  [
    'an unknown header of votes',
    long().replace('Stimmen', 'Ergebnis'),
    /Not known: "Ergebnis".*--column votes=/,
  ],
  ['an unknown header of seats', wide().replace('Sitze', 'Anspruch'), /--column seats="Anspruch"/],
  [
    'a sign that means something else',
    `${wide().replace('4704', '*')}* noch nicht ausgezählt\n`,
    /"\*" is not a vote count/,
  ],
])('asks about %s', async (_, text, message) => {
  expect((await refusal(text)).message).toMatch(message);
});

test.each([
  ['NA', ''],
  ['n/a', ''],
  ['*', '* Keine Liste eingereicht'],
  ['x', 'x = pas de liste'],
  ['nicht angetreten', ''],
])('%s is no list', async (mark, note) => {
  for (const text of [wide(), long()]) {
    const reading = await read(`${text.replace('4704', mark)}${note}\n`);
    expect(Object.keys(reading.election.districts[0].votes)).toEqual(PARTIES.slice(0, 4));
    expect(noticesOf(reading)).toContain(`no list, like an empty cell: "${mark}"`);
  }
});

test.each(['Denkzettel', 'Gleichberechtigung', 'Mehr Beteiligung', 'Pro Bevölkerung', 'Forza'])(
  '%s is a party under a header of parties, and within a total',
  async (name) => {
    const turned = csv(
      ['Partei', ...DISTRICTS.map((d) => `${d.name} (${d.seats} Sitze)`)],
      ...PARTIES.map((party) => [party, ...DISTRICTS.map((d) => d.votes[party])]),
    );
    for (const text of [long(), turned, wide(['Total'], (d) => [total(d)])])
      expect((await read(text.replaceAll('Grüne', name))).election.parties).toContain(name);
  },
);

test('a word that all parties have in their headers raises no doubt', async () => {
  expect((await read(wide().replace(/;(?=SVP|SP|FDP|Mitte|Grüne)/g, ';votes.X'))).notices).toEqual([]);
});

test('what the nominations name is not asked about', async () => {
  const text = wide().replace('Grüne', 'Denkzettel');
  const { election: nominations } = await read(text, { keep: ['Denkzettel'] });
  expect((await read(text, { nominations })).election.parties).toContain('Denkzettel');
});

test('an interim district is taken on request, and the title says so', async () => {
  const text = wide(['Status'], (_, at) => [at === 0 ? 'provisorisch' : 'definitiv']);
  expect((await read(text, { interim: true })).election.title).toMatch('interim: 3/4');
});

describe('a last row without a line break', () => {
  const ending = (last) =>
    wide(['EDU'], (d, at) => [at === 3 ? last : part(total(d), 0.02 + at / 100)]).trimEnd();

  test('is read with a notice where a small party is weak there', async () => {
    const reading = await read(ending(97));
    expect(reading.election.districts[3].votes.EDU).toBe(97);
    expect(noticesOf(reading)).toMatch(/row 5: The file ends without a line break/);
  });

  test('is read where a small party has no list there', async () => {
    const { election } = await read(`${ending(900)}\nEgg;3;2120;1333;1121;909;877;`);
    expect(election.districts[4].votes).toEqual({ SVP: 2120, SP: 1333, FDP: 1121, Mitte: 909, Grüne: 877 });
  });

  test.each(['12.02.2023', '2023-02-12', 'Zürich, 12.2.2023'])('may be the date %s', async (date) => {
    expect(figuresOf((await read(wide() + date)).election)).toEqual(DISTRICTS);
  });

  test('may be a short total', async () => {
    expect(figuresOf((await read(`${wide()}Total;41`)).election)).toEqual(DISTRICTS);
  });
});

test.each([
  ['Kantonsratswahl, Zwischenstand 14 Uhr', true],
  ['Résultats provisoires', true],
  ['Élection partielle', false],
  ['Endresultat', false],
])('the title "%s" has a notice of an unfinished count: %s', async (title, told) => {
  const text = `${title}\n${wide()}`;
  expect(noticesOf(await read(text)).includes('read as final')).toBe(told);
  expect(noticesOf(await read(text, { interim: true }))).not.toMatch(/read as final/);
});

test.each(['Blankoliste', 'Liste vierge', 'Liste ohne Bezeichnung'])('"%s" is no party', async (label) => {
  const unfilled = (d) => part(total(d), 0.08);
  for (const text of [
    wide([label], (d) => [unfilled(d)]),
    long((d) => [[d.name, d.seats, label, unfilled(d)]]),
  ])
    expect(figuresOf((await read(text)).election)).toEqual(DISTRICTS);
});

describe('places in columns', () => {
  const columns = each((d) => towns(d).map(([name, ...votes], at) => ({ d, name, votes, first: at === 0 })));
  const grouped = (upper, lower, seats) =>
    csv(
      [upper, ...columns.map(({ d, first }) => (first ? d.name : ''))],
      [lower, ...columns.map(({ name }) => name)],
      ['Sitze', ...columns.map(({ d, first }) => (first || seats === 'repeated' ? d.seats : ''))],
      ...PARTIES.map((party, at) => [party, ...columns.map(({ votes }) => votes[at])]),
    );

  test('may have their seats above the header', async () => {
    const text = csv(
      ['Sitze', ...DISTRICTS.map((d) => d.seats)],
      ['Partei', ...DISTRICTS.map((d) => d.name)],
      ...PARTIES.map((party) => [party, ...DISTRICTS.map((d) => d.votes[party])]),
    );
    expect(figuresOf((await read(text)).election)).toEqual(DISTRICTS);
  });

  test.each(['merged', 'repeated'])(
    'are municipalities under merged districts, with %s seats',
    async (seats) => {
      expect(figuresOf((await read(grouped('Wahlkreis', 'Gemeinde', seats))).election)).toEqual(DISTRICTS);
      for (const upper of ['', 'Wahlkreis'])
        expect((await refusal(grouped(upper, 'Partei', seats))).message).toMatch(
          /Is "Oberaarwi" a municipality of the district "Aarwil"/,
        );
    },
  );

  test('are read by a map that gives each its district', async () => {
    const text = grouped('', 'Partei', 'merged');
    const { map } = await refusal(text);
    for (const { d, name } of columns)
      map.tables[0].columns[`${d.name} / ${name}`] = { role: 'municipality', name, district: d.name };
    expect(figuresOf((await read(text, { map })).election)).toEqual(DISTRICTS);
  });
});

test('candidates find their district under any header', async () => {
  const plain = csv('Kanton;Liste;Name;Stimmen', 'Aarwil;SP;Egli;90');
  expect((await read({ votes: wide(), plain })).election.districts[0].candidates.SP).toHaveLength(1);
});

test("a candidate's further fields have their columns", async () => {
  const candidates = csv(
    'Wahlkreis;Liste;Nr.;Name;Beruf;Wohnort;Heimatort;Kumuliert;Stimmen',
    'Aarwil;SP;02.01;Egli;Ärztin;Aarwil;Trub;ja;900',
  );
  expect((await read({ votes: wide(), candidates })).election.districts[0].candidates.SP).toEqual([
    {
      name: 'Egli',
      votes: 900,
      number: '02.01',
      printed: 2,
      occupation: 'Ärztin',
      residence: 'Aarwil',
      origin: 'Trub',
    },
  ]);
});

describe('a raised digit is no part of a number', () => {
  test('in OpenDocument', async () => {
    const file = readFileSync(fixturePath('field-cases/open-document.ods'));
    const parts = unzipSync(file);
    const style =
      '<style:style style:name="T1" style:family="text"><style:text-properties style:text-position="super 58%"/></style:style>';
    const content = strFromU8(parts['content.xml'])
      .replace('<office:body>', `<office:automatic-styles>${style}</office:automatic-styles><office:body>`)
      .replace(
        /<table:table-cell [^<>]*"3387">.*?<\/table:table-cell>/,
        '<table:table-cell office:value-type="string"><text:p>3387<text:span text:style-name="T1">1</text:span></text:p></table:table-cell>',
      );
    expect(content).toContain('3387<text:span');
    expect((await read(zipSync({ ...parts, 'content.xml': strToU8(content) }))).election).toEqual(
      (await read(file)).election,
    );
  });
});

test.each(['wide', 'long'])('a %s table of 20,000 parties is past the limit', async (shape) => {
  const parties = Array.from({ length: 20_000 }, (_, at) => `P${at}`);
  const text =
    shape === 'wide'
      ? csv(['District', 'Seats', ...parties], ['North', 4, ...parties.keys()])
      : csv('District;Seats;Party;Votes', ...parties.map((party, at) => ['North', 4, party, at]));
  expect((await refusal(text)).message).toMatch(/limit of 500 parties/);
});
