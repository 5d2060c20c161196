// A misspelt name, corrected after the count has opened. No figure changes.

import { isDeepStrictEqual } from 'node:util';
import { checkElection } from '../../election/check.js';
import { carryLot, toCircles, toElection, toNominations } from '../../election/nominations/document.js';
import { rename } from '../../election/nominations/edits.js';
import { type Label, type Nominations, named } from '../../election/nominations.js';
import { withParties } from '../../election/protocol.js';
import { copyOf } from '../../election/records.js';
import { nameKey } from '../../language/spelling.js';
import { renamedPeople } from './delivery.js';
import type { Figures, NameCorrection, PlannedCircle, Setup } from './model.js';
import { type ElectionRequest, seenElection } from './outcome.js';
import { refusal } from './refusal.js';
import type { Turn } from './turn.js';

/** Whose name: see `NameCorrection`. */
export type Bearer = Pick<
  NameCorrection,
  'circle' | 'region' | 'district' | 'party' | 'position' | 'language'
>;

/** Seats that were allocated under the old name are allocated again. What is published stays. */
export function correctName(
  turn: Turn,
  {
    election,
    version,
    name: typed,
    reason,
    ...bearer
  }: ElectionRequest & Bearer & { name: string; reason: string },
): void {
  const proceeding = seenElection(turn, { election, version });
  const setup = turn.records.get('setup', election)!;
  const was = toNominations(setup.election, setup.circles);
  const label = labelOf(was, bearer);
  if (!label) throw refusal('bad-input', (m) => m.noSuchName);
  const [before, name] = [(bearer.language && label.names?.[bearer.language]) ?? label.name, typed.trim()];
  if (before === name) throw refusal('bad-input', (m) => m.sameName);
  // Two regions of one name would be allocated as one.
  if (bearer.region !== undefined && !bearer.language && named(was.regions, name))
    throw refusal('bad-input', (m) => m.regionTwice(name));
  const now = rename(was, label.key, name, bearer.language);
  const corrected = carrySetup(setup, was, now);
  checkElection(corrected.election, { needs: 'structure' });
  if (
    new Set(now.circles.map(({ district, name }) => `${district} ${nameKey(name)}`)).size < now.circles.length
  )
    throw refusal('bad-input', (m) => m.circleTwice(name));

  turn.move('election', [election], {
    correctedNames: [
      ...(proceeding.correctedNames ?? []),
      { ...turn.stamp, ...bearer, before, name, reason },
    ],
    corrections:
      proceeding.publications > 0 ? [...proceeding.corrections, { ...turn.stamp, circle: name, reason }] : [],
    lots: proceeding.lots.map((lot) => carryLot(lot, was, now)),
    formerDistrictLots: proceeding.formerDistrictLots?.map((lots) =>
      lots.map((lot) => carryLot(lot, was, now)),
    ),
  });
  turn.put('setup', [election], corrected);
  if (turn.records.get('result', election)) turn.put('result', [election], null);
  if (bearer.language) return;

  // Dates of birth are kept by name, and would be lost with it.
  const delivery = turn.records.get('delivery', election);
  if (delivery) {
    const people = renamedPeople(delivery.people, setup.election, corrected.election);
    if (!isDeepStrictEqual(people, delivery.people))
      turn.put('delivery', [election], { ...delivery, version: delivery.version + 1, people });
  }

  // The stored districts and circles repeat these names.
  for (const district of turn.records.all('district', election))
    if (label === named(was.districts, district.name))
      turn.put('district', [election, district.id], { ...district, name, version: district.version + 1 });
  const inFigures = (figures: Figures): Figures =>
    withParties(figures, (party) => (party === before ? name : party));
  const circleNames = new Map(now.circles.map(({ id, name }) => [id, name]));
  for (const circle of turn.records.all('circle', election)) {
    const { id, figures, second, returned } = circle;
    const next = { ...circle, version: circle.version + 1 };
    if (circleNames.get(id) !== circle.name) turn.put('circle', [election, id], { ...next, name });
    if (label === named(was.parties, before) && figures.lists.some(({ party }) => party === before))
      turn.put('circle', [election, id], {
        ...next,
        figures: inFigures(figures),
        typed: circle.typed && inFigures(circle.typed),
        second: second && inFigures(second),
        returned: returned && { ...returned, figures: inFigures(returned.figures) },
      });
  }
}

/** Circles and candidates have one name for all languages. */
function labelOf(nominations: Nominations, bearer: Bearer): Label | undefined {
  const { title, regions, parties, districts, circles } = nominations;
  const parts = ['circle', 'region', 'district', 'party', 'position'] as const;
  const [district, party] = [named(districts, bearer.district), named(parties, bearer.party)];
  const labels: Record<string, Label | undefined> = {
    '': title,
    region: named(regions, bearer.region),
    district,
    party,
    ...(!bearer.language && {
      circle: circles.find(({ id }) => id === bearer.circle),
      'district,party,position': party && district?.lists[party.key]?.candidates?.[bearer.position! - 1],
    }),
  };
  return labels[parts.filter((part) => bearer[part] !== undefined).join()];
}

function carrySetup(setup: Setup, was: Nominations, now: Nominations): Setup {
  const lots = setup.election.lots?.map((lot) => carryLot(lot, was, now));
  return {
    ...setup,
    election: { ...toElection(now), ...(lots && { lots }) },
    circles: toCircles(now) as PlannedCircle[],
  };
}

/**
 * For the audit: whether two set-ups differ by this correction and nothing else. Both pass through the
 * nominations, since a document can say the same in several ways.
 */
export function isCorrected(before: Setup, after: Setup, correction: NameCorrection): boolean {
  const [was, is] = [before, after].map(({ election, circles }) => toNominations(election, circles));
  const label = labelOf(was!, correction);
  if (!label) return false;
  const now = rename(was!, label.key, correction.name, correction.language);
  const found = copyOf(carrySetup(after, is!, is!));
  // Earlier releases left a district's only circle as it was.
  const allowed = correction.circle === undefined ? [now, { ...now, circles: was!.circles }] : [now];
  return allowed.some((due) => isDeepStrictEqual(copyOf(carrySetup(before, was!, due)), found));
}
