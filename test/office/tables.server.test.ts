import { expect, test } from 'vitest';
import { SWITCH_CASES } from '../formats/table/field-cases.js';
import { file, openOffice } from './support.js';

test('every table and workbook of the field sets up its districts and lists, or asks', async () => {
  const { admin } = await openOffice();
  for (const { name, bytes, rules, accept, label, seats } of SWITCH_CASES) {
    const upload = { files: [file(name, bytes)], rules };
    const { problems, tables } = await admin.must('POST', 'tables', upload);
    const lines = tables.flatMap(({ title, columns, rows }) => [title ?? [], columns, rows].flat());
    const ignore = lines.filter(({ doubtful }) => doubtful).map((line) => line.label);
    expect([ignore, problems.length], name).toEqual(
      accept === 'right' || problems.length === 0 ? [[], 0] : [[label], 1],
    );

    const { districts } = (await admin.must('POST', 'elections', { ...upload, title: name, ignore })).setup
      .election;
    const total = (lists) => Object.values(lists).reduce((sum, won) => sum + won);
    expect(
      districts.map((district) => [district.name, district.seats]),
      name,
    ).toEqual(Object.entries(seats).map(([district, lists]) => [district, total(lists)]));
    const parties = new Set(districts.flatMap(({ votes }) => Object.keys(votes)));
    const winners = new Set(Object.values(seats).flatMap(Object.keys));
    expect(
      [...winners].filter((party) => !parties.has(party)),
      name,
    ).toEqual([]);
    expect(
      [...parties].filter(
        (party) => !winners.has(party) && !/^(?:GLP|Les Verts|Piraten|PFG|2000plus)$/.test(party),
      ),
      name,
    ).toEqual([]);
  }
});
