import { expect, test } from 'vitest';
import { sha256 } from '../../src/office/store/log.js';
import { openOffice } from './support.js';

const people = (...pairs) => pairs.map(([name, votes]) => ({ name, votes }));
/** The second seat is B's by 3 votes in 6,003. Of 3,001.5 voters, 0.3 % are 9.0045. */
const village = (rules, lead) => ({
  title: `Village ${rules}`,
  rules,
  districts: [
    {
      name: 'Dorf',
      seats: 2,
      votes: { A: 4500, B: 1503 },
      candidates: { A: people(['Ann', 2000 + lead], ['Al', 2000]), B: people(['Bea', 1000], ['Bo', 400]) },
    },
  ],
});

test.each([
  ['schaffhausen', 9, [true, undefined]],
  ['schaffhausen', 10, [undefined, undefined]],
  ['zurich', 1, [undefined, undefined]],
])(
  '%s, a lead of %i: the commissioner sees the closest races, and which call for a recount',
  async (rules, lead, marks) => {
    const night = await openOffice();
    const path = await night.play(village(rules, lead));
    const { closestSeats, closestCandidates, recount } = await night.commissioner.get(`${path}/closest`);
    expect(closestSeats[0]).toMatchObject({ party: 'B', direction: 'loss', votes: 4 });
    expect([closestSeats[0].narrow, recount?.article]).toEqual(
      rules === 'zurich' ? [undefined, undefined] : [true, 'Art. 26a'],
    );
    expect(closestCandidates.map((race) => race.lead)).toEqual([lead, 600]);
    expect(closestCandidates.map((race) => race.narrow)).toEqual(marks);
  },
);

test("the gazette's text and the elected are drafts until the result is published", async () => {
  const night = await openOffice();
  const path = await night.play(village('zurich', 50));
  const text = async (file) => String((await night.commissioner.send('GET', `${path}/${file}`)).body);
  const appeal = 'Innert 3 Tagen.\nBeim Regierungsrat & Co.';
  const gazette = `gazette.txt?${new URLSearchParams({ language: 'de', appeal })}`;
  expect(await text(gazette)).toMatch(/^Entwurf, nicht veröffentlicht\n/);
  expect(await text('elected.csv')).toMatch(/,note\r\nAnn,/);

  const { id } = await night.commissioner.act(path, 'publish');
  const published = await text(gazette);
  expect(published).toMatch(/^Village zurich\nErgebnis der Wahl\nFassung 1\n/);
  expect(published).toContain(`Rechtsmittelbelehrung\n${appeal}\n`);
  const { records, store } = night.office;
  expect(published).toContain(
    sha256(store.publishedFile(id, records.all('publication', id)[0], 'result.json')),
  );
  expect(
    (await text('elected.csv'))
      .trim()
      .split('\r\n')
      .map((line) => line.split(',')[0]),
  ).toEqual(['candidate', 'Ann', 'Bea']);
});
