import { seatsWithoutList } from '../../election/parts.js';
import { own } from '../../election/records.js';
import type { Exclusion, Part, Settled } from '../../election/result.js';
import { sumOf } from '../../exact/sum.js';
import { colon, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { partWords } from '../../language/words.js';
import { describeDeadEnd } from './dead-end.js';
import { describeEntries } from './lots.js';

export interface PartNote {
  title: string;
  text: string;
}

/** Which seats are not filled as the rules usually have it, and why. Nothing for most elections. */
export function describeParts(
  result: Pick<Settled, 'parts' | 'districtSeats' | 'partySeats' | 'rules'>,
  language: Language,
): PartNote[] {
  const m = partWords[language];
  const { parts = [], districtSeats } = result;
  const seatsOf = ({ districts }: Part): number => sumOf(districts, (name) => own(districtSeats, name)!);
  const named = (some: Part[], name: (part: Part) => string): string =>
    series(
      some.map((part) => m.withSeats(printable(name(part)), seatsOf(part))),
      language,
    );
  const note = (title: string, sentences: string[]): PartNote[] =>
    sentences.length > 0 ? [{ title, text: sentences.join(' ') }] : [];

  const regions = parts.filter(
    ({ region, reason }) => region !== undefined && (!reason || reason === 'fallback'),
  );
  const outside = (Object.keys(m.outside) as Exclusion[]).flatMap((reason) => {
    const some = parts.filter((part) => part.reason === reason);
    const names = named(some, ({ districts }) => districts[0]!);
    return some.length > 0 ? [m.outside[reason](names, some.length, result.rules?.majorityBelow ?? 0)] : [];
  });
  // No table of the steps has the seats of a silent election.
  for (const { reason, districts, partySeats } of parts) {
    if (reason !== 'silent' || !partySeats) continue;
    const lists = Object.entries(partySeats).map(([party, seats]) => `${printable(party)} ${seats}`);
    outside.push(`${printable(districts[0]!)}${colon(language)}${lists.join(', ')}.`);
  }
  const open = sumOf(seatsWithoutList(result), ({ seats }) => seats);
  const fallbacks = parts.flatMap(({ region, abandoned }) => {
    if (!abandoned) return [];
    const { proof } = describeDeadEnd({ ...abandoned, step: 'lists', districtSeats }, language);
    return [`${region === undefined ? '' : `${printable(region)}${colon(language)}`}${proof} ${m.fallback}`];
  });
  return [
    ...note(m.titles.regions, regions.length > 0 ? [m.regions(named(regions, ({ region }) => region!))] : []),
    ...note(m.titles.outside, open > 0 ? [...outside, m.open(open)] : outside),
    ...note(m.titles.fallback, fallbacks),
    ...note(
      m.titles.dropped,
      parts.flatMap((part) => droppedGuarantees(part, part.partySeats ?? result.partySeats, language)),
    ),
  ];
}

function droppedGuarantees(
  { droppedGuarantees: lists, guaranteeProof }: Part,
  partySeats: Record<string, number> | undefined,
  language: Language,
): string[] {
  if (!lists) return [];
  const m = partWords[language];
  // Where only parties have a weight in the proof, each has more guarantees than seats, and that is all there is to it.
  const simple =
    Object.keys(guaranteeProof!.districts).length === 0 &&
    Object.values(guaranteeProof!.parties).every((weight) => weight === 1);
  const causes = [...new Set(lists.map(({ party }) => party))].map((party) => {
    const seats = own(partySeats, party)!;
    return m.tooFewSeats(
      printable(party),
      seats + lists.filter((list) => list.party === party).length,
      seats,
    );
  });
  return [m.dropped(describeEntries(lists, language)), ...(simple ? causes : [m.noRoom])];
}
