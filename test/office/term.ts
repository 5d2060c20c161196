import { openOffice } from './support.js';

const people = (votes) => Object.entries(votes).map(([name, votes]) => ({ name, votes }));

/** A has two seats and two tied substitutes behind Ada. B has one seat and nobody else. */
export const COUNCIL = {
  title: 'Council',
  date: '2022-05-15',
  rules: 'grisons',
  districts: [
    {
      name: 'North',
      seats: 5,
      votes: { A: 4000, B: 2000, C: 4000 },
      candidates: {
        A: people({ Ann: 900, Al: 800, Ada: 700, Abe: 600, Amy: 600 }),
        B: people({ Bo: 900 }),
        C: people({ Cy: 900, Cat: 800 }),
      },
    },
  ],
};

export async function published(options = {}, election = COUNCIL) {
  const night = await openOffice(options);
  const path = await night.play(election);
  await night.commissioner.act(path, 'publish');
  const send = async (to, body) => {
    const { version, publication } = await night.commissioner.get(`${path}/term`);
    return night.commissioner.send('POST', `${path}/term/${to}`, { version, publication, ...body });
  };
  const record = (event, candidate, more) =>
    send('changes', {
      change: { date: '2023-01-10', event, district: 'North', party: 'A', candidate, ...more },
    });
  const strike = (number) => send(`changes/${number}/strike`, { reason: 'A slip' });
  return { ...night, path, record, strike };
}
