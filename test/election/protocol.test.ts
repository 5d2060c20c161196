import { describe, expect, test } from 'vitest';
import { addProtocols, mapProtocol } from '../../src/election/protocol.js';

const paper = {
  eligibleVoters: 20,
  ballotsReceived: 3,
  lists: [
    { party: 'A', votes: 5, candidates: [3, 1], additionalVotes: 1, sources: [{ A: 1, '': 1 }, {}] },
    { party: 'B', votes: 1, candidates: [1], sources: [{ A: 1 }] },
  ],
};
const electronic = {
  ballotsReceived: 1,
  lists: [
    { party: 'B', votes: 1, candidates: [1], sources: [{ B: 1 }] },
    { party: 'A', votes: 1, candidates: [0, 1], additionalVotes: 0, sources: [{}, { B: 1 }] },
  ],
};

describe('adding protocols', () => {
  test('matches lists by party, and leaves out what one part lacks', () => {
    expect(addProtocols([paper, electronic])).toStrictEqual({
      ballotsReceived: 4,
      lists: [
        {
          party: 'A',
          votes: 6,
          candidates: [3, 2],
          additionalVotes: 1,
          sources: [{ A: 1, '': 1 }, { B: 1 }],
        },
        { party: 'B', votes: 2, candidates: [2], sources: [{ A: 1, B: 1 }] },
      ],
    });
  });

  test("knows no candidate's votes where one part has none", () => {
    const bare = { lists: [{ party: 'A', votes: 2, candidates: [] }] };
    expect(addProtocols([paper, bare]).lists[0]).toStrictEqual({ party: 'A', votes: 7, candidates: [] });
  });
});

test('each field has a name of its own', () => {
  expect(mapProtocol(electronic, (name) => name)).toStrictEqual({
    ballotsReceived: 'ballotsReceived',
    lists: [
      { party: 'B', votes: 'lists.0.votes', candidates: ['lists.0.candidates.0'] },
      {
        party: 'A',
        votes: 'lists.1.votes',
        candidates: ['lists.1.candidates.0', 'lists.1.candidates.1'],
        additionalVotes: 'lists.1.additionalVotes',
      },
    ],
  });
});
