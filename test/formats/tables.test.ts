import { describe, expect, test } from 'vitest';
import { allocate } from '../../src/law/allocate.js';
import { fixture } from '../support/fixtures.js';
import { figuresOf, read, refusal, sample, table } from './support.js';

const SMALL = [
  { name: 'North', seats: 4, votes: { A: 6213, B: 7001, C: 305 } },
  { name: 'South', seats: 3, votes: { A: 4120, B: 2987 } },
];

describe('Zurich 2023 as people save it', () => {
  test.each(['wide.csv', 'long.csv', 'swiss-excel.csv', 'parties-in-rows.tsv'])('%s', async (name) => {
    const { election, summary } = await read(sample(name), { rules: 'zurich' });
    expect(figuresOf(election)).toEqual(figuresOf(fixture('elections/zurich-2023')));
    expect(allocate(election).seats).toEqual(fixture('elections/zurich-2023.expected').seats);
    expect(summary.en).toMatch(
      /^18 districts, 13 parties, 180 seats, 3,565,562 votes; the parties: "SVP", "SP", /,
    );
    expect(summary.de).toMatch(
      /^18 Wahlkreise, 13 Listengruppen, 180 Sitze, 3’565’562 Stimmen; die Listengruppen: "SVP"/,
    );
  });
});

describe('shapes of one election', () => {
  const shapes = {
    'columns in any order': 'A,B,SEATS,C,District\n6213,7001,4,305,North\n4120,2987,3,,South',
    French: 'Circonscription;Sièges;A;B;C\nNorth;4;6213;7001;305\nSouth;3;4120;2987;-',
    Italian: 'Circondario;Seggi;A;B;C\nNorth;4;6213;7001;305\nSouth;3;4120;2987;—',
    'longer headers':
      'Wahlkreis / Circonscription;Anzahl Sitze 2023;A;B;C\nNorth;4;6213;7001;305\nSouth;3;4120;2987;',
    'an empty corner': ',Seats,A,B,C\nNorth,4,6213,7001,305\nSouth,3,4120,2987,',
    'an empty corner before a tab': '\tSeats\tA\tB\tC\nNorth\t4\t6213\t7001\t305\nSouth\t3\t4120\t2987\t',
    'rows of statistics':
      'District,Seats,A,B,C\nNorth,4,6213,7001,305\nSouth,3,4120,2987,\nShare in %,100,50,48,2\nAverage,4,5167,4994,305',
    'a sum under repeated seats':
      'district,seats,party,votes\nNorth,4,A,6213\nNorth,4,B,7001\nNorth,4,C,305\nSouth,3,A,4120\nSouth,3,B,2987\nTotal,18,,20626',
    'the seats won beside those of the district':
      'district,party,votes,seats,district_seats\nNorth,A,6213,2,4\nNorth,B,7001,2,4\nNorth,C,305,0,4\nSouth,A,4120,2,3\nSouth,B,2987,1,3',
    'an unknown corner': 'Kanton,Sitze,A,B,C\nNorth,4,6213,7001,305\nSouth,3,4120,2987,',
    'an index': ',district,seats,A,B,C\n0,North,4,6213.0,7001.0,305.0\n1,South,3,4120.0,2987.0,',
    'an index saved twice':
      ',Unnamed: 0,district,seats,A,B,C\n0,0,North,4,6213,7001,305\n1,1,South,3,4120,2987,',
    'a Markdown table':
      '| District | Seats | A | B | C |\n|---|--:|--:|--:|--:|\n| North | 4 | 6213 | 7001 | 305 |\n| South | 3 | 4120 | 2987 | |',
    'titles and footnotes': table(`
      Election, parliament, spring, 2023, final, official
      Stand:,12.02.2023

      District,Seats,A,B,C
      North,4,6213*,7001,305

      South,3,4120,2987[1],
      * Recounted, twice
      Source: Office, 2023`),
    'a header on each page':
      'District,Seats,A,B,C\nNorth,4,6213,7001,305\nDistrict,Seats,A,B,C\nSouth,3,4120,2987,',
    'two header rows': table(`
      Wahlkreis;Sitze;A;;;B;;;C;;
      ;;Stimmen;%;Sitze;Stimmen;%;Sitze;Stimmen;%;Sitze
      North;4;6213;46,0;2;7001;51,8;2;305;2,2;0
      South;3;4120;58,0;2;2987;42,0;1;;;`),
    'headers with a suffix':
      'district,seats,A_votes,A_share,B_votes,B_share,C_votes\nNorth,4,6213,0.46,7001,0.52,305\nSouth,3,4120,0.58,2987,0.42,',
    'an earlier year beside':
      'district,seats,A,A 2019,B,B 2019,C\nNorth,4,6213,1,7001,2,305\nSouth,3,4120,3,2987,4,',
    'parties in rows':
      'Party,North,South,Total\nSeats,4,3,7\nA,6213,4120,10333\nB,7001,2987,9988\nC,305,,305\nTotal,13519,7107,20626',
    'parties in rows, seats last':
      'Nr.;Partei;North;South\n1;A;6213;4120\n2;B;7001;2987\n3;C;305;\n;Sitze;4;3',
    'parties in rows, empty corner': ',North,South\nA,6213,4120\nB,7001,2987\nC,305,-\nSeats,4,3',
    'parties in rows under "Wahlkreis"':
      'Wahlkreis,North,South\nSitze,4,3\nA,6213,4120\nB,7001,2987\nC,305,-',
    'a row for each list':
      'Voti,Lista,Seggi,Circondario\n6213,A,4,North\n4120,A,3,South\n7001,B,4,North\n2987,B,3,South\n305,C,4,North\n-,C,3,South',
    'lists with merged cells and totals': table(`
      Wahlkreis;Sitze;Liste;Stimmen
      North;4;A;6213
      ;;B;7001
      ;;C;305
      ;;Total;13519
      South;3;A;4120
      ;;B;2987
      ;;Total;7107
      Total;7;;20626`),
    'lists with their numbers and both kinds of votes': table(`
      Wahlkreis;Sitze;Liste;Partei;Kandidatenstimmen;Zusatzstimmen;Anteil
      North;4;1;A;6000;213;46,0
      North;4;2;B;7000;1;51,8
      North;4;3;C;305;0;2,2
      North;4;;Leere Stimmen;;12;
      South;3;1;A;4100;20;58,0
      South;3;2;B;2900;87;42,0`),
    'lists with party totals': table(`
      district,seats,party,votes
      North,4,A,6213
      North,4,B,7001
      North,4,C,305
      South,3,A,4120
      South,3,B,2987
      Total,7,A,10333
      Total,7,B,9988
      Total,7,C,305`),
    municipalities: table(`
      Wahlkreis;Sitze;Gemeinde;BFS-Nr.;A;B;C
      North;4;Ash;11;6000;7000;300
      North;4;Birch;12;213;1;5
      South;3;Cedar;13;4120;2987;`),
    'municipalities with subtotals': table(`
      Wahlkreis;Gemeinde;Sitze;A;B;C
      North;Ash;;6000;7000;300
      ;Birch;;213;1;5
      Total North;;4;6213;7001;305
      South;Cedar;;4120;2987;
      ;Total;3;4120;2987;
      Total;;7;10333;9988;305`),
    'municipalities under their district': table(`
      Wahlkreis;Gemeinde;Sitze;A;B;C
      North;;4;6213;7001;305
      North;Ash;;6000;7000;300
      North;Birch;;213;1;5
      South;;3;4120;2987;`),
    'municipalities in columns':
      'Partei;Ash;Birch;Cedar\nWahlkreis;North;North;South\nSitze;4;4;3\nA;6000;213;4120\nB;7000;1;2987\nC;300;5;',
    'municipalities and lists': table(`
      district,municipality,seats,party,votes
      North,Ash,4,A,6000
      North,Ash,4,B,7001
      North,Ash,4,C,305
      North,Birch,4,A,213
      South,Ash,3,A,4120
      South,Ash,3,B,2987`),
    'municipalities that are the districts':
      'Gemeinde;Sitze;A;B;C\nNorth;4;6213;7001;305\nSouth;3;4120;2987;',
    'the canton as the total':
      'Bezirk;Sitze;A;B;C\nKanton Zürich;7;10333;9988;305\nNorth;4;6213;7001;305\nSouth;3;4120;2987;',
    'totals without a name':
      'District;Seats;A;B;C;\nNorth;4;6213;7001;305;13519\nSouth;3;4120;2987;;7107\n;7;10333;9988;305;20626',
    'figures that are no parties': table(`
      Wahlkreis;Sitze;Stimmberechtigte;Eingegangene Wahlzettel;Wahlbeteiligung;A;A in %;B;C;Leere Stimmen;Ungültig;Total;Sieger
      North;4;9000;3400;37,8;6213;46,0;7001;305;81;3;13600;B
      South;3;7000;2400;34,3;4120;58,0;2987;;93;2;7200;A
      Total;7;16000;5800;36,3;10333;50,1;9988;305;174;5;20800;
      Wähleranteil;;;;;50,1;;48,4;1,5;;;;
      Sitze;;;;;4;;3;0;;;7;`),
  };
  test.each(Object.entries(shapes))('%s', async (_, text) => {
    expect(figuresOf((await read(text)).election)).toEqual(SMALL);
  });

  const seats = 'District,Seats\nNorth,4\nSouth,3';
  test.each([
    'District,A,B,C\nNorth,6213,7001,305\nSouth,4120,2987,',
    ',A,B,C\nNorth,6213,7001,305\nSouth,4120,2987,',
    ',North,South\nA,6213,4120\nB,7001,2987\nC,305,',
    'Party,District,Votes\nA,North,6213\nB,North,7001\nC,North,305\nA,South,4120\nB,South,2987',
  ])('seats in a second file, before or after %j', async (votes) => {
    expect(figuresOf((await read({ votes, seats })).election)).toEqual(SMALL);
    expect(figuresOf((await read({ seats, votes })).election)).toEqual(SMALL);
  });

  test('parties and districts that are numbers', async () => {
    const { election } = await read('Wahlkreis,Sitze,10,2\n1,4,6213,7001\n2,3,4120,2987');
    expect(election.parties).toEqual(['10', '2']);
    expect(election.districts[1]).toEqual({ name: '2', seats: 3, votes: { 10: 4120, 2: 2987 } });
  });

  test('names that only resemble a keyword, or a part of JavaScript', async () => {
    const parties = [
      'Freie Wähler',
      'Liste 7',
      'POP',
      'Alliance',
      'N',
      'Starke Schule',
      'Alle für Uster',
      'Freie Stimmen',
      '__proto__',
      'constructor',
    ];
    const { election } = await read(
      `Gemeinde,Sitze,${parties}\nMont Blanc,4,1,2,3,4,5,6,7,8,9,9\nPlatz,3,1,1,1,1,1,1,1,1,1,2`,
    );
    expect(election.districts.map(({ votes }) => Object.keys(votes))).toEqual([parties, parties]);
  });

  test('one district takes the seats of the parliament', async () => {
    const { election } = await read('Gemeinderat Uster\nListe;Stimmen\nA;620\nB;700', { seats: 36 });
    expect(election.districts).toEqual([{ name: 'Gemeinderat Uster', seats: 36, votes: { A: 620, B: 700 } }]);
    expect((await refusal('Liste;Stimmen\nA;620\nB;700')).message).toMatch(/--seats N/);
  });

  test('a line that names the district is no header', async () => {
    const { election } = await read('Wahlkreis;Uster\nListe;Stimmen\nA;620\nB;700', { seats: 3 });
    expect(election.districts[0].votes).toEqual({ A: 620, B: 700 });
  });

  test('a table of lists may have their alliances', async () => {
    const text = 'Liste;Stimmen;Listenverbindung;Unterlistenverbindung\nA;500;;\nB;90;1;\nC;80;1;a\nD;70;1;a';
    expect((await read(text, { seats: 4 })).election.districts[0].alliances).toEqual([['B', ['C', 'D']]]);
  });

  test('0 is a list without votes, and an empty cell is no list', async () => {
    expect((await read('District,Seats,A,B,C\nNorth,4,1,0,')).election.districts[0].votes).toEqual({
      A: 1,
      B: 0,
    });
  });
});
