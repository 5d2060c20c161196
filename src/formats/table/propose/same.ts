// Which labels mean the same party or district. Where a row names each, a slip or a local name makes a new one.
import { distance } from 'fastest-levenshtein';
import type { Place } from '../../../election/input-error.js';
import { entry, groupBy } from '../../../election/records.js';
import { say } from '../../../language/language.js';
import { nameKey, plainName, withoutAccents, wordsOf } from '../../../language/spelling.js';
import { judgeWords, tableWords } from '../../../language/words.js';
import type { Draft, Row } from './draft.js';
import type { Renamed } from './emit.js';
import { familyOf, isWellKnown } from './hints.js';
import type { Proposal } from './proposal.js';
import { textAt } from './table.js';

/** All the lists of one name. */
interface Party {
  name: string;
  label: string;
  draft: Draft;
  place: Place;
  districts: Map<string, string>;
  numbers: Set<string>;
}

const WORD = '(?:(?:list[ae]?|nr|no|n°|n)[. ]*){1,2}';
const NUMBERED = [
  new RegExp(`^(?:${WORD})?(?<number>\\d{1,3}[a-z]?)(?: ?[.:)–—-] ?| )(?<name>\\D.*)$`, 'i'),
  new RegExp(`^(?<name>.+?) ?\\((?:${WORD})?(?<number>\\d{1,3}[a-z]?)\\)$`, 'i'),
  new RegExp(`^(?<name>.+?)[ ,–-]+${WORD}(?<number>\\d{1,3}[a-z]?)$`, 'i'),
];
/** Beyond this, the count refuses the table anyway, or its districts stand alone. */
const MOST_COMPARED = 600;

const numbered = (name: string) =>
  name.length > 300 ? undefined : NUMBERED.map((form) => form.exec(name)?.groups).find(Boolean);
const bare = (name: string): string => numbered(name)?.name ?? name;

function meet(one: Party, other: Party): boolean {
  for (const district of one.districts.keys()) if (other.districts.has(district)) return true;
  return false;
}

const apart = (parties: Party[]): boolean =>
  new Set(parties.flatMap(({ districts }) => [...districts.keys()])).size ===
  parties.reduce((sum, { districts }) => sum + districts.size, 0);

/** A letter or two apart, but not in a number, as "Kreis 1" and "Kreis 2" or "Zürich I" and "Zürich II" are. */
function alike(one: string, other: string): boolean {
  const marks = (name: string): string =>
    wordsOf(name)
      .filter((word) => /\d|^(?:[ivx]+|\w|ost|west|est|ouest|nord|sud)$/.test(word))
      .join();
  const [first, second] = [one, other].map((name) =>
    withoutAccents(name.normalize('NFKC')).replace(/[^\p{L}\d]/gu, ''),
  ) as [string, string];
  const shorter = Math.min(first.length, second.length);
  if (shorter < 4 || shorter > 100 || Math.abs(first.length - second.length) > 2) return false;
  if (plainName(one) === plainName(other)) return true;
  const swapped = [...first].sort().join() === [...second].sort().join();
  return distance(first, second) <= (shorter < 9 && !swapped ? 1 : 2) && marks(one) === marks(other);
}

/** Whether the words of one name are among those of the other. */
function within(one: string, other: string): boolean {
  const [short = [], long = []] = [wordsOf(one), wordsOf(other)].sort((a, b) => a.length - b.length);
  return short.length > 0 && short.every((word) => long.includes(word));
}

export function sameParties(drafts: Draft[], proposal: Proposal): Renamed {
  const parties = partiesIn(drafts);
  const renamed: Renamed = new Map();
  const file = { file: drafts[0]?.table.place.file };
  // "01 SVP" here and "03 SVP" there are one party. Where no party has two numbers, the names stay as they are.
  const stems = [...groupBy(parties, ({ name }) => nameKey(bare(name))).values()].filter(apart);
  const example = stems
    .map((lists) => lists.filter(({ name }) => numbered(name)))
    .find(({ length }) => length > 1);
  for (const lists of example ? stems : []) {
    const name = proposal.count.parties.get(nameKey(bare(lists[0]!.name))) ?? bare(lists[0]!.name);
    for (const list of lists)
      if (numbered(list.name)) renamed.set(list.name, { name, listNumber: numbered(list.name)!.number });
  }
  if (example)
    proposal.notice(
      file,
      say(tableWords).listNumbers(example[0]!.name, example[1]!.name, bare(example[0]!.name)),
    );
  if (example || proposal.count.districtsAlone || parties.length > MOST_COMPARED) return renamed;

  /** Without the district's name: "SVP" of "SVP Uster". */
  const stemOf = ({ name, districts }: Party): string => {
    const [district = ''] = districts.size === 1 ? districts.values() : [];
    const at = district === '' ? -1 : name.indexOf(district);
    return (
      (at > 0 &&
        name
          .slice(0, at)
          .replace(/(?:[ ,(–-]+|\b(?:Bezirk|Wahlkreis|Kreis|du district|d[eiu]|d['’]) ?)+$/, '')) ||
      name
    );
  };
  const settled = new Set<Party>();
  /** The party with the most lists leads. The others are joined to it where that is `sure`, and else in doubt. */
  const unite = (group: Party[], sure: (one: Party, other: Party) => boolean): void => {
    const lists = group
      .filter((party) => !settled.has(party))
      .sort((one, other) => other.districts.size - one.districts.size || one.name.length - other.name.length);
    const [lead, ...others] = lists;
    if (others.length === 0 || !apart(lists)) return;
    const name =
      lists.every((party) => sure(lead!, party)) && lists.every((party) => stemOf(party) === stemOf(lead!))
        ? stemOf(lead!)
        : lead!.name;
    renamed.set(lead!.name, { name });
    for (const party of others.filter(({ label }) => !proposal.option(label))) {
      const { label, place } = party;
      settled.add(party);
      if (sure(lead!, party)) {
        renamed.set(party.name, { name });
        proposal.notice(file, say(tableWords).sameParty(label, name));
        continue;
      }
      const problem = { code: 'ambiguous-table', place, text: say(judgeWords).sameParty(label, name) };
      proposal.count.findings.doubts.push({
        party: party.name,
        same: name,
        problem,
        harmless: say(judgeWords).twoParties(label, name),
      });
      for (const { judgements } of drafts)
        judgements.set(nameKey(label), {
          weight: 'doubt',
          reason: say(judgeWords).mayBe(name),
          same: name,
        });
    }
    for (const [key, own] of lists.flatMap(({ districts }) => [...districts])) lead!.districts.set(key, own);
  };
  const translated = (one: Party, other: Party): boolean =>
    familyOf(bare(one.name)) !== undefined && familyOf(bare(one.name)) === familyOf(bare(other.name));
  const related = (one: Party, other: Party): boolean =>
    within(bare(stemOf(one)), bare(stemOf(other))) || translated(one, other) || alike(one.name, other.name);
  // Numbers say which lists form a party, unless each district numbers its lists anew.
  if (parties.every(({ numbers }) => numbers.size <= 1))
    for (const [number, group] of groupBy(parties, ({ numbers }) => [...numbers][0]))
      if (number !== undefined)
        unite(group, (one, other) => other.draft.group !== undefined || related(one, other));
  for (const [stem, group] of groupBy(parties, stemOf))
    unite(group, () => isWellKnown(stem) || group.some(({ name }) => name === stem));
  const suggests = (one: Party, other: Party): boolean => {
    const [first, second] = [one.name, other.name];
    const longer =
      `${wordsOf(second).join(' ')} `.startsWith(`${wordsOf(first).join(' ')} `) &&
      first.length > 1 &&
      !/\d/.test(second);
    // Nobody opens a second column by a slip of the finger.
    return (
      translated(one, other) || longer || (other.draft.of('parties') !== undefined && alike(first, second))
    );
  };
  for (const one of parties)
    for (const other of parties)
      if (!meet(one, other) && suggests(one, other)) unite([one, other], () => false);
  return renamed;
}

function partiesIn(drafts: Draft[]): Party[] {
  const parties = new Map<string, Party>();
  for (const draft of drafts) {
    const { table, used } = draft;
    const [lists, number] = [draft.of('parties'), draft.group ?? draft.of('listNumber')];
    const numbers = used.find(({ kind }) => kind === 'listNumber');
    const note = (name: string, label: string, row: Row, column: number, given: string): void => {
      const party = entry(parties, nameKey(name), () => ({
        name,
        label,
        draft,
        place: table.at(lists === undefined ? -1 : row.index, column),
        districts: new Map(),
        numbers: new Set<string>(),
      }));
      party.districts.set(nameKey(row.district || row.municipality), row.district || row.municipality);
      const own = given || numbered(name)?.number;
      if (own) party.numbers.add(own.replace(/^0+/, ''));
    };
    const rows = used.filter(({ sums, kind }) => !sums && !kind);
    for (const row of rows)
      if (row.party)
        note(draft.parties.get(row.party)!, row.party, row, lists!, textAt(table, row.index, number));
    for (const column of draft.allOf('party'))
      for (const row of rows.length * draft.meanings.size > 200_000 ? rows.slice(0, 1) : rows)
        if (textAt(table, row.index, column))
          note(
            draft.meanings.get(column)!.name!,
            table.header[column]!,
            row,
            column,
            numbers ? textAt(table, numbers.index, column) : '',
          );
  }
  return [...parties.values()];
}

/** A district that has a single row, where one of a like name or the one around it has several and the same seats. */
export function askAboutSlips(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const [column, seats] = [draft.of('districts'), draft.of('seats')];
  if (column === undefined || draft.naming.length < 2 || proposal.options.nominations) return;
  const rows = draft.used.filter(({ sums }) => !sums);
  const districts = [...groupBy(rows, ({ district }) => nameKey(district)).values()];
  const seatsOf = (own: Row[]): string | undefined =>
    own.map(({ index }) => textAt(table, index, seats)).find(Boolean);
  const unitOf = ({ municipality, party }: Row): string => `${municipality}\n${party}`;
  const lone = districts.filter(
    (own) => own.length === 1 || new Set(own.map((row) => row.municipality || row.party)).size === 1,
  );
  for (const own of lone.slice(0, 50)) {
    const [first, last] = [own[0]!, own.at(-1)!];
    const label = first.district;
    const twin = districts.find((other) => {
      const name = other[0]!.district;
      const around =
        other.includes(rows[rows.indexOf(first) - 1]!) && other.includes(rows[rows.indexOf(last) + 1]!);
      const shortened =
        /\./.test(label) && wordsOf(label).every((word, at) => wordsOf(name)[at]?.startsWith(word));
      if (
        other === own ||
        (seatsOf(own) ?? seatsOf(other)) !== seatsOf(other) ||
        (lone.includes(other) && other[0]!.index > first.index && other.length <= own.length)
      )
        return false;
      return (
        (alike(label, name) ||
          shortened ||
          (seatsOf(own) !== undefined &&
            ((around && first.party !== '') || (!lone.includes(other) && within(label, name)))) ||
          (first.party !== '' && first.municipality === '' && within(label, name))) &&
        !other.some((row) => unitOf(row) === unitOf(first))
      );
    })?.[0]?.district;
    if (
      twin === undefined ||
      proposal.option(label) ||
      (proposal.isDistrict(label) && proposal.isDistrict(twin))
    )
      continue;
    proposal.judgements.set(nameKey(label), {
      weight: 'doubt',
      reason: say(judgeWords).mayBe(twin),
      same: twin,
    });
    proposal.ask(table.at(first.index, column), say(judgeWords).sameDistrict(label, twin));
  }
}
