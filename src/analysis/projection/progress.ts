// How far the count has come, and what had to be assumed about it.

import { sumOf } from '../../exact/sum.js';
import { type Localized, localize, say } from '../../language/language.js';
import { type ProjectionWords, projectionWords } from '../../language/words.js';
import type { CheckedCount, Place } from './count.js';
import type { Night, Past } from './night.js';
import type { Doubt } from './screen.js';
import type { Progress } from './types.js';

/** Where the count has lost this part of the previous electorate, mergers do not explain it. */
const MISSING = 0.03;

/** A projection starts at so many of all the municipalities, or at this part of the eligible voters. */
export function enoughOf(all: number): { municipalities: number; share: number } {
  return { municipalities: Math.max(5, Math.ceil(all / 20)), share: 0.2 };
}

export function isEnough({ municipalities, of, share }: Progress['counted']): boolean {
  const enough = enoughOf(of);
  return municipalities >= enough.municipalities || share >= enough.share;
}

export function progressOf(night: Night, past: Past): Progress {
  const { places, election } = night;
  const counted = places.filter((place) => place.counted);
  const all = sumOf(places.map(({ electorate }) => electorate));
  const share =
    all > 0 ? sumOf(counted.map(({ electorate }) => electorate)) / all : counted.length / places.length;
  const named = (
    { election: { districts } }: CheckedCount,
    some: Place[],
  ): Progress['unmatched']['current'] =>
    some.map(({ district, name }) => ({ district: districts[district]!, name }));
  const strangers = places.filter(({ matched }) => !matched);

  const notices: Localized[] = [];
  const note = (
    names: string[],
    sentence: (m: ProjectionWords['notices']) => (names: string[]) => string,
  ): void => {
    if (names.length > 0) notices.push(localize(projectionWords, (m) => sentence(m.notices)(names)));
  };
  const names = (some: Place[]): string[] => some.map(({ name }) => name);
  note(names(strangers), (m) => m.newPlaces);
  note(names(past.gone), (m) => (seemsCutShort(night, past) ? m.missingPlaces : m.gonePlaces));
  note(names(places.filter(({ blank }) => blank)), (m) => m.zeros);
  note(
    election.parties.filter((_, party) => night.newcomer[party]),
    (m) => m.newParties,
  );
  note(past.ended, (m) => m.endedParties);
  for (const party of new Set(past.joint.map((each) => each.party))) {
    const members = new Set(past.joint.filter((each) => each.party === party).map(({ old }) => old));
    note([...members], (m) => (old) => m.jointList(election.parties[party]!, old));
  }
  note(
    past.guessed.map((district) => election.districts[district]!),
    (m) => m.guessedLists,
  );
  return {
    counted: { municipalities: counted.length, of: places.length, share },
    unmatched: { current: named(night, strangers), previous: named(past.count, past.gone) },
    notices,
  };
}

/** This many municipalities get a notice with the reason. Any more are only named. */
const EXPLAINED = 10;

export function reportDoubts(
  { election, places }: CheckedCount,
  doubts: readonly Doubt[],
  input: 'current' | 'previous',
): { places: NonNullable<Progress['doubtful']>['current']; notices: Localized[] } {
  const ranked = doubts.toSorted((a, b) => Number(b.setAside) - Number(a.setAside));
  const notices = ranked
    .slice(0, EXPLAINED)
    .map(({ index, reasons, setAside }) =>
      localize(projectionWords, ({ doubts: m }, language) =>
        [
          m[input](places[index]!.name),
          ...reasons.map((reason) => reason[language]),
          setAside ? m.setAside[input] : m.kept,
        ].join(' '),
      ),
    );
  const others = ranked.slice(EXPLAINED).map(({ index }) => places[index]!.name);
  if (others.length > 0) notices.push(say(projectionWords).doubts.more(others));
  return {
    places: doubts.map(({ index, setAside }) => {
      const { district, name } = places[index]!;
      return { district: election.districts[district]!, name, setAside };
    }),
    notices,
  };
}

/** A file that lists only the counted municipalities looks complete. Only its shrunken electorate gives it away. */
export function seemsCutShort({ places }: Night, { gone, count }: Past): boolean {
  const voters = (some: Place[]): number => sumOf(some.map((place) => place.voters));
  const lost = voters(gone) - sumOf(places.filter(({ matched }) => !matched).map(({ size }) => size));
  const shrunk = voters(count.places) - sumOf(places.map(({ size }) => size));
  return Math.min(lost, shrunk) > MISSING * voters(count.places);
}
