import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { noticesOf, read, refusal, workbook } from './support.js';

const votes = [
  ['Wahlkreis', 'A', 'B'],
  ['North', 6213, "7'001"],
  ['South', 4120, null],
];
const seats = [
  ['Wahlkreis', 'Sitze'],
  ['North', 4],
  ['South', 3],
];
const whole = [
  ['Wahlkreis', 'Sitze', 'A', 'B'],
  ['North', 4, 6213, 7001],
];

/** A workbook whose cell D2 is replaced. */
async function withCell(xml) {
  const parts = unzipSync(await workbook({ Votes: whole }));
  const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']);
  // As a script leaves it: to be calculated on opening.
  const book = strFromU8(parts['xl/workbook.xml']).replace(/<calcPr[^>]*>/, '<calcPr fullCalcOnLoad="1"/>');
  if (xml.includes('<v>0</v>')) parts['xl/workbook.xml'] = strToU8(book);
  return zipSync({ ...parts, 'xl/worksheets/sheet1.xml': strToU8(sheet.replace(/<c r="D2".*?<\/c>/, xml)) });
}

describe('a workbook', () => {
  test('has votes, seats and candidates on sheets of their own, beside one of notes', async () => {
    const candidates = [
      ['Wahlkreis', 'Liste', 'Name', 'Stimmen'],
      ['North', 'A', 'Egli', 1500],
    ];
    const notes = [
      ['Kontakt', 'Telefon'],
      ['Kanzlei', 432],
    ];
    const reading = await read({
      'votes.xlsx': await workbook({
        Notes: notes,
        Candidates: candidates,
        Votes: votes,
        Seats: seats,
        Empty: [],
      }),
    });
    expect(reading.format).toBe('xlsx');
    expect(reading.election.districts).toEqual([
      {
        name: 'North',
        seats: 4,
        votes: { A: 6213, B: 7001 },
        candidates: { A: [{ name: 'Egli', votes: 1500 }] },
      },
      { name: 'South', seats: 3, votes: { A: 4120 } },
    ]);
    expect(noticesOf(reading)).toMatch(/sheet "Notes": Passed over/);
  });

  test('with two elections needs the sheet named', async () => {
    const bytes = await workbook({ 2019: [whole[0], ['North', 4, 1, 2]], 2023: whole });
    expect((await refusal(bytes)).message).toMatch(/sheet "2023", row 2.*--sheet/);
    for (const sheet of ['2023', '2'])
      expect((await read(bytes, { sheets: [sheet] })).election.districts[0].votes.A).toBe(6213);
    expect((await refusal(bytes, { sheets: ['2027'] })).message).toMatch(/only "2019" and "2023"/);
  });

  test.each([
    ['<c r="D2"><f>1+1</f><v>7001.0000000000009</v></c>', { A: 6213, B: 7001 }],
    ['<c r="D2"><f>7000+1</f><v>0</v></c>', { A: 6213, B: 7001 }],
    ['<c r="D2"><f>SUM(B2:C2)+784</f></c>', { A: 6213, B: 7001 }],
    [
      '<c r="D2" t="inlineStr"><is><r><t>7001</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></is></c>',
      { A: 6213, B: 7001 },
    ],
    ['<c r="D2" t="str"><f>""</f><v></v></c>', { A: 6213 }],
    ['<c r="D2"><v>7001</v></c><c r="XFD2" s="0"/>', { A: 6213, B: 7001 }],
  ])('reads %s', async (cell, expected) => {
    expect((await read(await withCell(cell))).election.districts[0].votes).toEqual(expected);
  });

  test.each([
    ['<c r="D2" t="e"><f>X!A1</f><v>#REF!</v></c>', /"#REF!" is not a vote count/],
    ['<c r="D2"><f>X!A1</f><v></v></c>', /no stored result/],
    ['<c r="D2" t="str"><f>ROUND(C2,0)</f></c>', /no stored result/],
    ['<c r="D2"><f>C2*2</f><v>0</v></c>', /no stored result/],
    ['<c r="D2"><f>D2+1</f></c>', /no stored result/],
    ['<c r="D2"><v>7.001</v></c>', /must be a whole number/],
  ])('does not take %s for no list', async (cell, message) => {
    const error = await refusal(await withCell(cell));
    expect(error.message).toMatch(message);
    expect(error.place).toMatchObject({ sheet: 'Votes', row: 2, column: 'B' });
  });

  test('is refused where one far cell would fill the memory', async () => {
    const far = await withCell('</row><row r="900000"><c r="XFD900000"><v>1</v></c>');
    expect((await refusal(far)).code).toBe('limit-exceeded');
  });

  test('is refused where it is cut off, or another kind of archive', async () => {
    expect((await refusal((await workbook({ Votes: whole })).subarray(0, 900))).code).toBe('damaged-archive');
    expect((await refusal(zipSync({ 'content.xml': strToU8('<a/>') }))).message).toMatch(/no workbook/);
  });
});
