import { seatCount } from '../glossary.js';

/** The command `rules`. */
export const statuteWords = {
  about:
    'Lists the rule sets. With a NAME, gives that one in plain words: its rules with their articles, our readings where the statute is silent, and what it was checked against.',
  oneName: 'Name one rule set only.',
  more: '"doppelproporz rules NAME" tells of one. --rules also takes your own rules, as JSON text or a file.',
  unvetted: 'No election authority has vetted this. Check the law that applies to your election.',
  read: (act: string, version: string) => `${act}, as of ${version}`,
  unread: (act: string) => `${act}, from secondary sources alone`,
  /** Before an article of the canton's constitution. */
  constitution: 'KV',
  noStatute: 'The defaults. They follow no one statute',
  size: (seats: number) => `The parliament has ${seatCount(seats)}.`,
  titles: {
    rules: 'Rules',
    readings: 'Our readings, where the statute is silent or unclear',
    checked: 'Checked against',
  },
  checked: {
    plain: 'The elections of Uster in 2006 and Uri in 2020.',
    aargau: 'No real election.',
    'basel-landschaft': 'No real election: the rules are said to be first used in 2027.',
    grisons: 'The seats and the elected of 2022.',
    nidwalden: "The municipalities' seats for 2026. No real votes.",
    schaffhausen: "The districts' seats of 2024. No real votes.",
    schwyz: "The municipalities' seats of 2024. No real votes.",
    uri: 'The seats of 2020 in the four municipalities for which we have votes.',
    valais: 'No real election.',
    zug: "The seats and the elected of 2018, and the municipalities' seats for 2026.",
    zurich: 'The seats of 2023, as the software VOTING Ausmittlung computes them.',
    'zurich-2006': 'The seats of the canton in 2015 and of the city in 2018.',
    'zurich-city': 'No real election.',
    'national-council': 'All 200 seats of 2019 and of 2023.',
    'hagenbach-bischoff': 'The National Council elections of Zug in 2015 and Grisons in 2023.',
  },
};
