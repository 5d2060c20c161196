import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files in a folder and below it, sorted. */
export const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();

/** What a site has that knows no candidates and no municipalities. */
export function plainSite(languages, districts) {
  const pages = Array.from({ length: districts }, (_, index) => `district-${index + 1}`);
  const embeds = ['parliament', ...pages].map((page) => `embed/${page}`);
  return [
    ...['calculator.html', 'index.html', 'protocol.pdf', 'result.csv', 'result.json', 'result.xlsx'],
    ...['datapackage.json', 'gazette.txt', 'parliament.svg', ...embeds.map((page) => `${page}.html`)],
    ...languages.flatMap((language) => [
      `search.${language}.js`,
      ...['index', 'find', 'parties', 'newsroom', ...pages, ...embeds].map(
        (page) => `${page}.${language}.html`,
      ),
    ]),
  ].sort();
}

const circle = (district, name, eligibleVoters, ballotsReceived, lists) => ({
  ...{ district, name, eligibleVoters, ballotsReceived, blankBallots: 0, invalidBallots: 0, blankVotes: 0 },
  lists: Object.entries(lists).map(([party, [votes, candidates, sources]]) => ({
    party,
    votes,
    candidates,
    sources,
  })),
});

/** Small enough to check by hand. Oberengadin has three seats and two municipalities; Chur has one of each. */
export function smallCanton() {
  const people = (...pairs) => pairs.map(([name, votes]) => ({ name, votes }));
  const election = {
    title: 'Grand Council',
    date: '2026-05-17',
    rules: 'plain',
    districts: [
      {
        name: 'Oberengadin',
        seats: 3,
        votes: { Mitte: 1800, Grüne: 900 },
        candidates: {
          Mitte: people(['Anna Müller', 500], ['Đorđe Łoś', 700], ['Reto Caduff', 460]),
          Grüne: people(['Chloé Näf', 400], ['Anna Müller', 300]),
        },
      },
      {
        name: 'Chur',
        seats: 1,
        votes: { Mitte: 100, Grüne: 300 },
        candidates: { Mitte: people(['Urs Derungs', 100]), Grüne: people(['Ladina Casanova', 300]) },
      },
    ],
  };
  const circles = [
    circle('Oberengadin', 'St. Moritz', 1000, 600, {
      Mitte: [1300, [380, 500, 340], [{ Grüne: 10 }, { Grüne: 31, Mitte: 20, '': 7 }, {}]],
      Grüne: [500, [250, 150], [{ Mitte: 13 }, {}]],
    }),
    circle('Oberengadin', 'Zuoz', 1000, 300, {
      Mitte: [500, [120, 200, 120], [{}, { Grüne: 19 }, {}]],
      Grüne: [400, [150, 150], [{ Mitte: 17 }, {}]],
    }),
    circle('Chur', 'Chur', 2000, 400, {
      Mitte: [100, [100], [{ Grüne: 5 }]],
      Grüne: [300, [300], [{ Mitte: 8 }]],
    }),
  ];
  return { election, circles };
}
