// Which labels mean the same party or district. Where a row names each, a slip or a local name makes a new one.
import { distance } from 'fastest-levenshtein';
import type { Place } from '../../../election/input-error.js';
import { entry, groupBy } from '../../../election/records.js';
import { sumOf } from '../../../exact/sum.js';
import { say } from '../../../language/language.js';
import { nameKey, plainName, withoutAccents, wordsOf } from '../../../language/spelling.js';
import { judgeWords, tableWords } from '../../../language/words.js';
import type { Draft, Row } from './draft.js';
import type { Renamed } from './emit.js';
import { familyOf, isWellKnown } from './hints.js';
import type { Proposal } from './proposal.js';
import { textAt } from './table.js';

/** The lists that go by one name. */
interface Party {
  name: string;
  /** As the tables have it. */
  names: string[];
  label: string;
  draft: Draft;
  place: Place;
  districts: Set<string>;
  numbers: Set<string>;
}

const WORD = '(?:(?:list[ae]?|nr|no|n°|n)[. ]*){1,2}';
const NUMBERED = [
  new RegExp(`^(?:${WORD})?(?<number>\\d{1,3}[a-z]?)(?: ?[.:)–—-] ?| )(?<name>\\D.*)$`, 'i'),
  new RegExp(`^(?<name>.+?) ?\\((?:${WORD})?(?<number>\\d{1,3}[a-z]?)\\)$`, 'i'),
  new RegExp(`^(?<name>.+?)[ ,–-]+${WORD}(?<number>\\d{1,3}[a-z]?)$`, 'i'),
];
/** Each name is compared with each other. Tables with more come from programs, which make no slips. */
const MOST_COMPARED = 120;

const numbered = (name: string) =>
  name.length > 300 ? undefined : NUMBERED.map((form) => form.exec(name)?.groups).find(Boolean);
const bare = (name: string): string => numbered(name)?.name ?? name;
const lists = (parties: Party[]): number => sumOf(parties, ({ districts }) => districts.size);
const apart = (parties: Party[]): boolean =>
  new Set(parties.flatMap(({ districts }) => [...districts])).size === lists(parties);

/** A letter or two apart, but not in a number, as "Kreis 1" and "Kreis 2" or "Zürich I" and "Zürich II" are. */
function alike(...names: [string, string]): boolean {
  const [one = '', other = ''] = names.map((name) =>
    withoutAccents(name.normalize('NFKC')).replace(/[^\p{L}\d]/gu, ''),
  );
  const shorter = Math.min(one.length, other.length);
  if (shorter < 4 || shorter > 100 || Math.abs(one.length - other.length) > 2) return false;
  const [first, second] = names.map((name) =>
    wordsOf(name)
      .filter((word) => /\d|^(?:[ivx]+|\w|ost|west|est|ouest)$/.test(word))
      .join(),
  );
  const swapped = [...one].sort().join() === [...other].sort().join();
  return (
    plainName(names[0]) === plainName(names[1]) ||
    (first === second && distance(one, other) <= (shorter < 9 && !swapped ? 1 : 2))
  );
}

/** Whether each word of the first name begins one of the second, as in "Brunnegg a. S." and "Brunnegg am See". */
const shortens = (one: string, other: string): boolean =>
  one.length > 1 &&
  wordsOf(one).every((word) =>
    wordsOf(other).some((long) => (one.includes('.') ? long.startsWith(word) : long === word)),
  );

/** Without the district's name: "SVP" of "SVP Uster". */
function stemOf({ name, districts }: Party): string {
  const at = districts.size === 1 ? name.indexOf([...districts][0] || '\n') : -1;
  return (
    (at > 0 &&
      name.slice(0, at).replace(/(?:[ ,(–-]|\b(?:Bezirk|Wahlkreis|Kreis|du district|d[eiu]|d['’]))+$/, '')) ||
    name
  );
}

export function sameParties(drafts: Draft[], proposal: Proposal): Renamed {
  const parties = partiesIn(drafts);
  const renamed: Renamed = new Map();
  const file = { file: drafts[0]?.table.place.file };
  const call = (party: Party, name: string): void => {
    party.name = name;
    for (const own of party.names) renamed.set(own, { ...renamed.get(own), name });
  };
  const absorb = (lead: Party, party: Party): void => {
    parties.delete(party);
    for (const district of party.districts) lead.districts.add(district);
  };
  // "01 SVP" here and "03 SVP" there are one party. Where no party has two numbers, the names stay as they are.
  const stems = [...groupBy(parties, ({ name }) => nameKey(bare(name))).values()].filter(apart);
  const [one, other] =
    stems.map((own) => own.map(({ name }) => name).filter(numbered)).find(({ length }) => length > 1) ?? [];
  if (one && other) proposal.notice(file, say(tableWords).listNumbers(one, other, bare(one)));
  for (const [lead, ...others] of one ? (stems as [Party, ...Party[]][]) : []) {
    lead.names.push(...others.map(({ name }) => name));
    for (const name of lead.names) renamed.set(name, { listNumber: numbered(name)?.number });
    for (const party of others) absorb(lead, party);
    call(lead, proposal.count.parties.get(nameKey(bare(lead.name))) ?? bare(lead.name));
  }
  if (proposal.count.districtsAlone || parties.size > MOST_COMPARED) return renamed;

  /** The party with the most lists leads. The others are joined to it where that is `sure`, and else in doubt. */
  const unite = (group: Party[], sure: (lead: Party, party: Party) => boolean): void => {
    if (group.length < 2 || !apart(group) || group.some((party) => !parties.has(party))) return;
    const [lead, ...rest] = group.toSorted(
      (a, b) => lists([b]) - lists([a]) || a.name.length - b.name.length,
    ) as [Party, ...Party[]];
    const others = rest.filter(({ label }) => !proposal.option(label));
    const joined = others.filter((party) => sure(lead, party));
    const name =
      joined.length === rest.length && rest.every((party) => stemOf(party) === stemOf(lead))
        ? stemOf(lead)
        : lead.name;
    if (joined.length > 0)
      proposal.notice(
        file,
        say(tableWords).sameParty(
          joined.map(({ label }) => label),
          name,
        ),
      );
    for (const party of others) absorb(lead, party);
    for (const party of [lead, ...joined]) call(party, name);
    for (const { name: party, label, place } of others.filter((each) => !joined.includes(each))) {
      const problem = { code: 'ambiguous-table', place, text: say(judgeWords).sameParty(label, name) };
      proposal.count.findings.doubts.push({
        party,
        same: name,
        problem,
        harmless: say(judgeWords).twoParties(label, name),
      });
      for (const { judgements } of drafts)
        judgements.set(nameKey(label), { weight: 'doubt', reason: say(judgeWords).mayBe(name), same: name });
    }
  };
  const related = (first: string, second: string): boolean =>
    (familyOf(first) ?? 0) === familyOf(second) ||
    shortens(first, second) ||
    shortens(second, first) ||
    alike(first, second);
  // Numbers say which lists form a party, unless each district numbers its lists anew.
  if (!one && [...parties].every(({ numbers }) => numbers.size <= 1))
    for (const [number, group] of groupBy(parties, ({ numbers }) => [...numbers][0]))
      if (number)
        unite(
          group,
          (lead, party) => party.draft.grouped || related(bare(stemOf(lead)), bare(stemOf(party))),
        );
  for (const [stem, group] of groupBy(parties, stemOf))
    unite(group, () => isWellKnown(stem) || group.some(({ name }) => name === stem));
  const everywhere = new Set([...parties].flatMap(({ districts }) => [...districts])).size;
  const usual =
    [...parties].filter(({ districts }) => districts.size === everywhere).length * 2 > parties.size;
  for (const first of parties)
    for (const second of parties) {
      if (lists([first, second]) > everywhere || !apart([first, second])) continue;
      // Nobody opens a second column by a slip. Among rows, two names that fill each other's gaps are suspect too.
      const inRows = second.draft.of('parties') !== undefined;
      const fills =
        usual &&
        everywhere > 3 &&
        lists([first, second]) === everywhere &&
        !(isWellKnown(first.name) && isWellKnown(second.name));
      const longer =
        `${second.name} `.startsWith(`${first.name} `) && first.name.length > 1 && !/\d/.test(second.name);
      if (
        (familyOf(first.name) ?? 0) === familyOf(second.name) ||
        longer ||
        (inRows && (fills || alike(first.name, second.name)))
      )
        unite([first, second], () => false);
    }
  return renamed;
}

function partiesIn(drafts: Draft[]): Set<Party> {
  const parties = new Map<string, Party>();
  for (const draft of drafts) {
    const { table, used } = draft;
    const [column, numbers] = [draft.of('parties'), used.find(({ kind }) => kind === 'listNumber')];
    const note = (name: string, label: string, row: Row, at: number, given: string): void => {
      const place = (): Place => table.at(column === undefined ? -1 : row.index, at);
      const party = entry(
        parties,
        nameKey(name),
        (): Party => ({
          name,
          names: [],
          label,
          draft,
          place: place(),
          districts: new Set(),
          numbers: new Set(),
        }),
      );
      if (!party.names.includes(name)) party.names.push(name);
      party.districts.add(row.district || row.municipality);
      const number = given || (party.districts.size === 1 && numbered(name)?.number);
      if (number) party.numbers.add(number.replace(/^0+/, ''));
    };
    const wide = draft.allOf('party');
    for (const row of used
      .filter(({ sums, kind }) => !sums && !kind)
      .slice(0, wide.length > MOST_COMPARED ? 1 : undefined)) {
      if (row.party)
        note(draft.parties.get(row.party)!, row.party, row, column!, textAt(table, row.index, draft.numbers));
      for (const at of wide.filter((each) => textAt(table, row.index, each)))
        note(
          draft.meanings.get(at)!.name!,
          table.header[at]!,
          row,
          at,
          numbers ? textAt(table, numbers.index, at) : '',
        );
    }
  }
  return new Set(parties.values());
}

/** Two districts with the same seats and different rows, where their names are alike or one interrupts the other. */
export function askAboutSlips(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const [column, seats] = [draft.of('districts'), draft.of('seats')];
  const rows = draft.used.filter(({ sums }) => !sums);
  const districts = [...groupBy(rows, ({ district }) => nameKey(district)).values()].map((own) => ({
    own,
    name: own[0]!.district,
    seats: own.map((row) => textAt(table, row.index, seats) || row.seats).find(Boolean),
    units: new Set(own.map(({ municipality, party }) => `${municipality}\n${party}`)),
  }));
  if (
    column === undefined ||
    draft.naming.length < 2 ||
    proposal.options.nominations ||
    districts.length > MOST_COMPARED
  )
    return;
  const sorted =
    rows.filter((row, at) => row.district !== rows[at - 1]?.district).length <= districts.length + 1;
  for (const [at, slip] of districts.entries()) {
    const [first, last] = [rows.indexOf(slip.own[0]!), rows.indexOf(slip.own.at(-1)!)];
    const twin = districts.find(({ own, name, seats, units }, index) => {
      if ((own.length - slip.own.length || at - index) <= 0 || (slip.seats ?? seats) !== seats) return false;
      const around = sorted && own.includes(rows[first - 1]!) && own.includes(rows[last + 1]!);
      const near =
        seats !== undefined &&
        (around ||
          (own.length > slip.own.length && (shortens(slip.name, name) || shortens(name, slip.name))));
      return (near || alike(slip.name, name)) && ![...slip.units].some((unit) => units.has(unit));
    })?.name;
    if (
      twin === undefined ||
      proposal.option(slip.name) ||
      (proposal.isDistrict(slip.name) && proposal.isDistrict(twin))
    )
      continue;
    proposal.judgements.set(nameKey(slip.name), {
      weight: 'doubt',
      reason: say(judgeWords).mayBe(twin),
      same: twin,
    });
    proposal.ask(table.at(slip.own[0]!.index, column), say(judgeWords).slip(slip.name, twin));
  }
}
