// An election that can be counted by ballots.
import { file, openOffice } from './support.js';

const people = (...names) => names.map((name) => ({ name, votes: 0, id: name }));

export const VILLAGE = {
  title: 'Village',
  rules: 'plain',
  districts: [
    {
      name: 'Dorf',
      seats: 3,
      electionId: 'e',
      votes: { A: 0, B: 0 },
      listIds: { A: 'a', B: 'b' },
      candidates: { A: people('Ann', 'Abe', 'Ada'), B: people('Ben', 'Bea') },
    },
  ],
};
export const E = 'elections/village';
export const HILL = `${E}/circles/hill`;
export const LAKE = `${E}/circles/lake`;
export const NO_CHECKS = { additionalVotes: false, unchangedBallots: false, secondEntry: false };

/** With a second clerk, `other`, of both circles. */
export async function village(checks, options) {
  const night = await openOffice(options);
  const circles = [
    { name: 'Hill', district: 'Dorf', number: '1' },
    { name: 'Lake', district: 'Dorf', number: '2' },
  ];
  await night.setUp({ election: VILLAGE, circles, checks: { ...NO_CHECKS, ...checks } });
  const posts = ['hill', 'lake'].map((circle) => ({ election: 'village', circle }));
  night.other = await night.hire('other', ['clerk'], posts);
  return night;
}

const tag = (name, ...inner) => `<${name}>${inner.join('')}</${name}>`;

/** An eCH-0222 file. By a circle's number, its ballots as `[list, ...candidates]`, all names handwritten. */
export function delivery(circles, { test = false } = {}) {
  const position = (id) => tag('ballotPosition', tag('candidate', tag('candidateIdentification', id)));
  const cast = ([list, ...names]) =>
    tag('ballotRawData', tag('listRawData', tag('listIdentification', list)), ...names.map(position));
  const data = Object.entries(circles).map(([id, ballots]) =>
    tag(
      'countingCircleRawData',
      tag('countingCircleId', id),
      tag(
        'electionGroupBallotRawData',
        tag('electionRawData', tag('electionIdentification', 'e'), ...ballots.map(cast)),
      ),
    ),
  );
  const body =
    tag('deliveryHeader', tag('testDeliveryFlag', test)) + tag('rawDataDelivery', tag('rawData', ...data));
  return file('ballots.xml', `<delivery xmlns="http://www.ech.ch/xmlns/eCH-0222/1">${body}</delivery>`);
}
