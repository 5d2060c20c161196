// What an amendment means for ballots. Typed ones name lists and people by number, and the sums of electronic ones
// by place, so neither may come to mean someone else.
import { HANDWRITTEN, type Paper } from '../../election/paper.js';
import { own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { say } from '../../language/language.js';
import { bundleWords } from '../../language/words.js';
import type { Circle, Setup } from './model.js';
import { formerPlaces } from './people.js';
import type { Records } from './records.js';
import { Refusal } from './refusal.js';
import { ballotsIn } from './whole.js';

/** A district's ballot paper, with the set-up that it is printed from. */
export interface Printing {
  election: Election;
  paper: Paper;
}

/** Refuses unless every number on the circle's typed ballots keeps its list or its candidate. */
export function requireNumbersKept(
  records: Records,
  election: string,
  circle: Circle,
  was: Printing,
  now: Printing,
): void {
  const ballots = records
    .all('bundle', election, circle.id)
    .flatMap(({ state, number }) =>
      state === 'discarded' ? [] : ballotsIn(records, election, circle.id, number),
    );
  const headings = new Set(ballots.map(({ list }) => list));
  const lines = new Set(ballots.flatMap(({ lines }) => lines!));
  const refuse = (number: string, name: string): never => {
    throw new Refusal('bad-input', say(bundleWords).numberStays(circle.name, number, name));
  };
  for (const { party, number, candidates } of was.paper.lists) {
    const list = now.paper.lists.find((each) => each.party === party);
    if (headings.has(number) && list?.number !== number) refuse(number, party);
    const [before, after] = [was, now].map((each) => own(districtOf(each).candidates, party) ?? []);
    const places = formerPlaces(before!, after!);
    for (const [place, { name, number }] of candidates.entries()) {
      const isTyped = lines.has(number) || lines.has(number + HANDWRITTEN);
      if (isTyped && list?.candidates[places.indexOf(place)]?.number !== number) refuse(number, name);
    }
  }
}

/** What an eCH-0222 delivery knows a district's lists and candidates by. */
export function identificationsOf(printing: Printing): string {
  const { electionId, listIds } = districtOf(printing);
  const lists = printing.paper.lists.map(({ party, candidates }) => [
    own(listIds, party),
    candidates.map(({ id }) => id?.toString()),
  ]);
  return JSON.stringify([electionId, lists]);
}

/** What decides which of a delivery's ballots are a circle's: its number, unless it is its district's only one. */
export function catchmentOf({ circles }: Setup, circle: string): string | undefined {
  const { district, number = '' } = circles.find(({ id }) => id === circle)!;
  return circles.filter((each) => each.district === district).length > 1 ? number : undefined;
}

function districtOf({ election, paper }: Printing): Election['districts'][number] {
  return election.districts.find(({ name }) => name === paper.district)!;
}
