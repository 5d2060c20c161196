import { describe, expect, test } from 'vitest';
import { readFigure, readPercent, showFigure } from '../../../src/calculator/model/figure.js';
import { protocolsOf } from '../../../src/formats/protocols.js';
import { parseCount } from '../../../src/formats/table/numbers.js';
import { roleOf } from '../../../src/formats/table/vocabulary.js';
import { formatExactPercent, formatNumber } from '../../../src/language/format.js';
import { LANGUAGES } from '../../../src/language/language.js';
import {
  ballotWords,
  figureWords,
  glossaryWords,
  stepWords,
  terminalWords,
} from '../../../src/language/words.js';
import { allocate } from '../../../src/law/allocate.js';
import { reportBallots } from '../../../src/report/ballots.js';
import { resultText } from '../../../src/report/text/result.js';
import { fixture } from '../../support/fixtures.js';
import { figuresOf, noticesOf, read, refusal, table, workbook } from '../support.js';

const CLEAN = [
  { name: 'Nord', seats: 4, votes: { A: 16213, B: 7001, C: 305 } },
  { name: 'Sud', seats: 3, votes: { A: 4120, B: 2987 } },
];

describe.each(['fr', 'it'])('what we print in %s', (language) => {
  test('has headers that mean what the English ones do', () => {
    const roles = (each) => {
      // "Arrondissement électoral" is a region only beside a district.
      const { region, ...terms } = glossaryWords[each];
      const { candidate, ...columns } = terminalWords[each].columns;
      const headers = [
        terms,
        stepWords[each].shares,
        columns,
        { turnout: ballotWords[each].turnoutColumn },
        figureWords[each].fields,
      ];
      return headers.flatMap((words) => Object.entries(words).map(([key, text]) => [key, roleOf(text)]));
    };
    const [english, ours] = [roles('en'), roles(language)];
    const known = (_, index) => english[index][1] !== undefined;
    expect(ours.filter(known)).toEqual(english.filter(known));
    expect(ours.filter(known).length).toBeGreaterThan(40);
  });

  test("has Zurich's table of parties in one piece, as a copy needs it", () => {
    const text = resultText(allocate(fixture('elections/zurich-2023')), language);
    expect(text).toMatch(/^SVP +915\D736 .* 46$/m);
  });

  test("has a table of municipalities that gives the district's votes", async () => {
    const circles = [
      { name: 'Ash', eligibleVoters: 9412, ballotsReceived: 5100, votes: { A: 12013, B: 7000, C: 300 } },
      { name: 'Birch', eligibleVoters: 2630, ballotsReceived: 1113, votes: { A: 4200, B: 1, C: 5 } },
    ].map((circle) => ({ ...circle, district: 'Nord', counted: true }));
    const { election } = allocate({ districts: CLEAN });
    const [{ head, rows, foot }] = reportBallots(
      election,
      protocolsOf(election, circles),
      language,
    ).byMunicipality;
    const lines = [head, ...[...rows, ...foot].map(({ label, figures }) => [label, ...figures])];
    const copied = lines.map((cells) => cells.map((cell) => cell?.text).join('\t')).join('\n');
    const seats = 'Commune;District;Seats\nAsh;Nord;4\nBirch;Nord;4';
    const reading = await read({ copied, seats });
    expect(figuresOf(reading.election)).toEqual([CLEAN[0]]);
    expect(reading.circles.map(({ eligibleVoters }) => eligibleVoters)).toEqual([9412, 2630]);
  });
});

test.each(LANGUAGES)('a number as shown in %s can be typed or pasted back', (language) => {
  for (const count of [0, 999, 1000, 12_000, 123_456, 1_234_567, 10 ** 15])
    expect(parseCount(formatNumber(count, language))).toBe(count);
  for (const voters of [0.5, 0.125, 12.25, 1234.5, 1234.567, 1_000_000.001])
    expect(readFigure(showFigure(voters, language), true)).toBe(voters);
  expect(readPercent(formatExactPercent(2.125, language))).toBe(2.125);
});

describe.each([
  ['no-break', '\u00a0'],
  ['narrow no-break', '\u202f'],
  ['thin', '\u2009'],
  ['figure', '\u2007'],
])('a %s space', (_, space) => {
  const spaced = (text) => text.replaceAll('_', space);

  test('groups thousands in text, in a workbook and in a field', async () => {
    const text = spaced('Circonscription;Sièges;A;B;C\nNord;4;16_213;7_001,00;305\nSud;3;4_120;2_987;–');
    const sheets = await workbook({ Suffrages: text.split('\n').map((line) => line.split(';')) });
    for (const file of [text, sheets]) expect(figuresOf((await read(file)).election)).toEqual(CLEAN);
    expect(parseCount(spaced('1_234,5'), false)).toBe(1234.5);
  });

  test('makes no number of a half, or of votes with their seats', () => {
    for (const text of ['1_234,5', '5_820 1', '82_0', '12_34', '0_123'])
      expect(parseCount(spaced(text)), text).toBeNaN();
  });
});

test('three places after a comma are asked about where they may be decimals', async () => {
  const options = { rules: { voterNumbers: 'votes' } };
  const text = 'Circonscription;Sièges;A;B\nNord;4;12,345;7';
  expect((await refusal(text, options)).code).toBe('ambiguous-number');
  const { election } = await read(text.replace(';7', ';7\u00a0001,5'), options);
  expect(election.districts[0].votes).toEqual({ A: 12.345, B: 7001.5 });
});

test.each([
  'Nom de la circonscription;Nombre de députés;N° de la liste;Dénomination de la liste;Suffrages obtenus;Suffrages pondérés',
  'District électoral;Sièges à repourvoir;No liste;Parti politique;Voix obtenues;Part',
  'Arrondissements électoraux;Députés;Numéro de liste;Groupes de listes;Suffrages de parti;Suppléants',
  'Nome del circondario;Seggi da assegnare;N. lista;Denominazione della lista;Voti ottenuti;Numero di elettori',
  'Circolo elettorale;Numero di deputati;Numero della lista;Partito politico;Suffragi di partito;Quoziente',
])('%s', async (header) => {
  const rows = table(`
    Nord;4;01;A;16213;4053
    Nord;4;02;B;7001;1750
    Nord;4;03;C;305;76
    Sud;3;01;A;4120;1373
    Sud;3;02;B;2987;996`);
  const { election } = await read(`${header}\n${rows}`);
  expect(figuresOf(election)).toEqual(CLEAN);
  expect(election.districts[1].listNumbers).toEqual({ A: '01', B: '02' });
});

test.each(['Population suisse de résidence 2024', "Nombre d'habitants", 'Popolazione residente permanente'])(
  '%s is the population',
  (header) => expect(roleOf(header)).toBe('population'),
);

test.each([
  'Ensemble à Gauche',
  'Parti socialiste',
  'Part et Partage',
  'Liste suisse',
  'Numero Uno',
  'No Vax',
])('%s is a name', (name) => expect(roleOf(name)).toBeUndefined());

describe('a table of names', () => {
  const votes =
    'Élection 2027\nArrondissement;Circonscription;Sièges;PS;UDC\nSion;Sion;4;5;6\nSion;Hérens;2;7;8';

  test('translates the title, districts, regions and parties, whichever column has their names', async () => {
    const names = table(`
      Traductions
      DE;Français;Italiano;Remarque
      Wahl 2027;Élection 2027;;
      Sitten;sion;Sion;
      SP;PS;–;à vérifier
      Gundis;Conthey;;`);
    const reading = await read({ names, votes });
    expect(reading.election.names).toEqual({
      de: {
        title: 'Wahl 2027',
        districts: { Sion: 'Sitten' },
        regions: { Sion: 'Sitten' },
        parties: { PS: 'SP' },
      },
    });
    expect(noticesOf(reading)).toMatch(/names: Not translated, .*: "Conthey"\./);
  });

  test('adds to the names of a document', async () => {
    const document = JSON.stringify({ districts: CLEAN, names: { it: { parties: { A: 'Ah' } } } });
    const { election } = await read({ 'a.json': document, names: 'fr,de\nSud,Süd\nX; Y,Z' });
    expect(election.names).toEqual({ it: { parties: { A: 'Ah' } }, de: { districts: { Sud: 'Süd' } } });
  });

  test.each([
    ['fr;de\nPS;SP\nPS;SPO', /row 3, column "fr": "PS" appears twice, first at row 2/],
    ['fr;de;Deutsch\nPS;SP;SPO', /row 1, column 3: "Deutsch" appears twice, first at .*column 2/],
    ['fr;de\nPS;SP\nUDC;SP', /"PS" and "UDC" would both read "SP"/],
  ])('%j is refused', async (names, message) => {
    expect((await refusal({ votes, names })).message).toMatch(message);
  });

  test('is not seen in the votes of parties that are called like languages', async () => {
    const { election } = await read('District;Seats;FR;DE\nNord;4;5;6');
    expect(election.districts[0].votes).toEqual({ FR: 5, DE: 6 });
  });
});
