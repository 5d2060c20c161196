import { expect, test } from 'vitest';
import { translate, translateResult } from '../../src/election/names.js';
import { carryLot, toElection, toNominations } from '../../src/election/nominations/document.js';
import {
  allocate,
  changesSince,
  compare,
  explain,
  margins,
  notices,
  project,
  standingOf,
} from '../../src/index.js';
import { comparisonText } from '../../src/report/text/comparison.js';
import { explanationText } from '../../src/report/text/explanation.js';
import { marginsText } from '../../src/report/text/margins.js';
import { projectionText } from '../../src/report/text/projection.js';
import { resultText } from '../../src/report/text/result.js';
import { command } from '../support/cli.js';
import { fixture } from '../support/fixtures.js';
import { electionWithLots, settle, withCandidates } from './elections.js';

/** Every name in the document ends in "§", and in English in "¶". */
function marked(election) {
  const was = toNominations(election);
  const mark = (label) => ({ ...label, name: `${label.name}§`, names: { en: `${label.name}¶` } });
  const now = { ...was, title: mark({ name: 'Title' }) };
  for (const kind of ['regions', 'districts', 'parties']) now[kind] = was[kind].map(mark);
  return { ...toElection(now), lots: election.lots?.map((lot) => carryLot(lot, was, now)) };
}

const CASES = [
  'elections/worked-example',
  'elections/zug-national-2015',
  'edge-cases/lot-lists',
  'edge-cases/no-solution-party',
  'statute-cases/valais-regions',
  'statute-cases/uri-small-municipality',
  'statute-cases/zug-fallback',
]
  .map((name) => [name, fixture(name)])
  .concat([
    ['candidates', settle(withCandidates(fixture('elections/worked-example'))).election],
    ['lots', settle(electionWithLots()).election],
  ]);

test.each(CASES)('%s has no untranslated name left in any analysis', (_, given) => {
  const election = marked(given);
  const result = allocate(election);
  const [{ name: district, votes }] = election.districts;
  const complete = result.status === 'complete';
  const story = explain(election, { list: { district, party: Object.keys(votes)[0] } });
  const { result: _same, ...comparison } = compare(election);
  const closest = complete ? margins(election) : undefined;
  const documents = [
    translateResult(result, 'en'),
    translate(story, election, 'en'),
    translate(comparison, election, 'en'),
    translate(closest, election, 'en'),
  ];
  expect(JSON.stringify(documents).match(/.{0,60}§/g)).toBeNull();

  const previous = { election: { ...election, title: undefined } };
  const texts = (language) =>
    [
      resultText(result, language, false, complete ? changesSince(standingOf(previous), result) : undefined),
      explanationText(explain(election), language, { tables: true }),
      explanationText(story, language),
      comparisonText({ ...comparison, result }, language),
      closest ? marginsText(election, closest, { district }, language) : '',
      ...notices(result).map(({ text }) => text[language]),
    ].join('\n');
  // Only the lot to paste into the document has the names that stand there.
  expect(
    texts('en')
      .replace(/^ *\{".*\},?$/gm, '')
      .match(/.*§.*/g),
  ).toBeNull();
  expect(texts('de')).not.toContain('¶');
});

test('names that read like fields, divisors or candidates change nothing else', () => {
  const lists = ['seats', '1', 'name', 'Eva'];
  const election = {
    parties: lists,
    names: {
      en: { parties: Object.fromEntries(lists.map((name) => [name, `${name}¶`])), districts: { name: 'N¶' } },
    },
    districts: ['name', 'S'].map((name, at) => ({
      name,
      seats: 5,
      votes: { seats: 510 + at, 1: 290 - 40 * at, name: 260, Eva: 130 + 9 * at },
      candidates: { seats: ['Eva', 'B', 'C', 'D'].map((name, place) => ({ name, votes: 90 - place })) },
    })),
  };
  const { result, ...story } = explain(election);
  const { result: _same, ...comparison } = compare(election);
  const documents = {
    story,
    comparison,
    margins: margins(election),
    result: { ...result, election: undefined },
  };
  const shown = translate(documents, election, 'en');
  expect(JSON.parse(JSON.stringify(shown).replaceAll('N¶', 'name').replaceAll('¶', ''))).toEqual(documents);
  expect(shown.result.elected['N¶']['seats¶'][0].name).toBe('Eva');
  expect(shown.margins.closestCandidates[0].elected).toHaveProperty('name');
  expect(shown.comparison.leastSquares.parties.seats).toHaveProperty('seats¶');
  expect(JSON.stringify(shown.story.steps)).not.toContain('"from":"1¶"');
});

test('the lot that is printed for pasting fits the document', async () => {
  const election = marked(fixture('edge-cases/lot-lists'));
  const lots = /"lots": \[.*\]\}\]/s.exec(resultText(allocate(election), 'en'))[0];
  expect(allocate({ ...election, ...JSON.parse(`{${lots}}`) }).status).toBe('complete');
});

test('--party and --district take a name as it is shown, and JSON keeps that of the document', async () => {
  const election = marked(fixture('elections/worked-example'));
  const [{ name, votes }] = election.districts;
  const party = Object.keys(votes)[0];
  const shown = ['--party', party.replace('§', '¶'), '--district', name.replace('§', '¶'), '--json'];
  const run = async (which) =>
    JSON.parse((await command([which, '-', ...shown], { input: JSON.stringify(election) })).stdout);
  expect((await run('margins')).lists).toMatchObject([{ district: name, party }]);
  expect((await run('explain')).list).toMatchObject({ district: name, party });
});

test('a projection has translated names', () => {
  const votes = (at) => ({ A: 900 + 37 * at, B: 1000 - 23 * at });
  const election = marked({ districts: ['N', 'S'].map((name) => ({ name, seats: 5, votes: votes(0) })) });
  const count = (counted) => ({
    election,
    circles: Array.from({ length: 16 }, (_, at) => ({
      name: `M${at}`,
      district: at % 2 ? 'N§' : 'S§',
      eligibleVoters: 900,
      ...(at < counted && { votes: { 'A§': votes(at).A, 'B§': votes(at).B } }),
    })),
  });
  const text = projectionText(election, project(count(10), count(16), { draws: 100 }), true, 'en');
  expect(text).toMatch(/Title¶.*N¶ +A¶/s);
  expect(text).not.toContain('§');
});
