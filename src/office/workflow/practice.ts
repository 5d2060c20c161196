// The rehearsal's circle to type: a made-up village, and the ballots of its one bundle as they look on paper.
import type { Election } from '../../election/types.js';

/** No slug has a dot. */
export const PRACTICE = 'practice.ballots';

const people = (...names: string[]) => names.map((name) => ({ name, votes: 0 }));

export const VILLAGE: Election = {
  rules: 'plain',
  districts: [
    {
      name: 'Oberaarwil',
      seats: 5,
      votes: { Alpha: 0, Beta: 0, Gamma: 0 },
      listNumbers: { Alpha: '01', Beta: '02', Gamma: '03' },
      candidates: {
        Alpha: people('Anna A.', 'Beat B.', 'Carla C.', 'Dario D.', 'Elif E.'),
        Beta: people('Fritz F.', 'Gina G.', 'Hans H.', 'Irene I.'),
        Gamma: people('Jonas J.', 'Karin K.', 'Luca L.'),
      },
    },
  ],
};

export const SORTED = { eligibleVoters: 120, blankBallots: 1, invalidBallots: 2, unchanged: [19, 17, 8] };

/** Lines as a ballot has them, and with a "-" in front those that the voter struck out. Each teaches one thing more. */
export const PAPERS: { list?: string; lines: string[] }[] = [
  { list: '01', lines: ['01.01', '01.02', '-01.03', '01.04', '01.05'] },
  { list: '01', lines: ['01.01', '-01.02', '01.03', '-01.04', '01.05', '02.03h', '03.01h'] },
  { list: '01', lines: ['01.01', '01.02', '01.03', '-01.04', '-01.05', '01.01h', '?h'] },
  { list: '01', lines: ['01.01', '01.02', '01.03', '01.04', '-01.05', '02.02h', '02.02h'] },
  { lines: ['03.02h', '01.03h', '03.02h'] },
];
