// A sheet or a block for each district: the lines above a table, or its sheet's name, say whose figures it has.
import { groupBy } from '../../../../election/records.js';
import { sumOf } from '../../../../exact/sum.js';
import { say } from '../../../../language/language.js';
import { nameKey } from '../../../../language/spelling.js';
import { tableWords } from '../../../../language/words.js';
import { type Cell, isNumeric, roughly } from '../../grid.js';
import { textsOf } from '../../map/keys.js';
import type { MapMeaning } from '../../map/map.js';
import {
  figureIn,
  isFootnote,
  isLabelRole,
  isWholeArea,
  roleOf,
  seatsMeant,
  splitSeats,
  unknownWords,
} from '../../vocabulary.js';
import type { Proposal } from '../proposal.js';
import type { Table } from '../table.js';

type Kind = 'district' | 'municipality' | 'party';

interface Caption {
  /** A name that the line gives outright, as "Wahlkreis: Uster" does, and the cell that says what it is. */
  name?: { kind: Kind; text: string; label: string };
  seats?: { value: number; label: string; inLabel: boolean };
  /** The line is a word and a figure. */
  figure?: boolean;
}

const KINDS: Record<string, Kind> = {
  district: 'district',
  region: 'district',
  subDistrict: 'district',
  municipality: 'municipality',
  party: 'party',
};
const PLURALS = { district: 'districts', municipality: 'municipalities', party: 'parties' } as const;
const SUMMARY = /übersicht|zusammenfassung|gesamt|résumé|récapitul|riepilogo|summary|overview/i;

export function readCaption(row: Cell[]): Caption {
  const texts = textsOf(row);
  const caption: Caption = {
    figure:
      texts.length === 2 &&
      isNumeric(texts[1]!) &&
      (roleOf(texts[0]!) !== undefined || texts[0]!.endsWith(':')),
  };
  for (const [at, label] of texts.length > 6 ? [] : texts.entries()) {
    const [kind, next = ''] = [KINDS[roleOf(label) ?? ''], texts[at + 1]];
    const paired =
      label.endsWith(':') || (kind !== 'party' && (texts.length === 2 || isNumeric(texts[3] ?? '')));
    if (kind && at === 0 && paired && next !== '' && roleOf(next) === undefined)
      caption.name = { kind, text: next, label };
    const [, word = '', after] = /^(\D+?):? ?(\d{1,3})$/.exec(label) ?? [];
    const within =
      splitSeats(label)?.seats ??
      splitSeats(`- ${label}`)?.seats ??
      (roleOf(word) === 'seats' ? Number(after) : undefined);
    if (within) caption.seats = { value: within, label, inLabel: true };
    else if (seatsMeant(label) === 'now' && /^[1-9]\d{0,2}$/.test(next))
      caption.seats = { value: Number(next), label, inLabel: false };
  }
  return caption;
}

/** Sets what tables without a column of districts, or of parties, are about. Gives those that only sum the others. */
export function placeTables(tables: Table[], proposal: Proposal): Set<Table> {
  const has = ({ header }: Table, ...words: unknown[]): boolean =>
    header.some((label) => words.includes(proposal.role(label)));
  const kindOf = (table: Table): Kind | undefined => {
    if (has(table, 'district', 'region', 'subDistrict'))
      return !has(table, 'party', 'name', 'candidate', 'lastName') &&
        has(table, 'votes', 'partyVotes') &&
        !table.header.some((label) => label && !proposal.role(label))
        ? 'party'
        : undefined;
    return has(table, 'party', 'name', 'municipality') || table.rows.length === 1 ? 'district' : undefined;
  };
  const shape = (table: Table): string =>
    `${kindOf(table)} ${has(table, 'candidate', 'lastName') || (has(table, 'party') && has(table, 'name'))} ${has(table, 'party')}`;
  const summaries = new Set<Table>();
  for (const family of groupBy(tables.filter(kindOf), shape).values()) {
    const kind = kindOf(family[0]!)!;
    const counts = groupBy(
      family.flatMap((table) => [...new Set(titlesOf(table))]),
      (title) => title,
    );
    const own = (title: string): boolean => counts.get(title)?.length === 1;
    const found = family.map((table) => ({ table, about: aboutOf(table, kind, own, proposal) }));
    const votes = found.map(({ table }) => votesIn(table, proposal));
    const named = found.filter(({ table, about }, at) => {
      const name = about[kind] ?? '';
      const sums = roleOf(name) === 'total' || isWholeArea(name) || SUMMARY.test(name);
      if (
        family.length > 2 &&
        !proposal.option(name) &&
        (sums || (votes[at]! > 0 && votes[at]! * 2 === sumOf(votes)))
      )
        summaries.add(table);
      // Municipalities are districts themselves, and parties may have districts side by side, unless something says more.
      const open = has(table, 'municipality')
        ? !has(table, 'seats')
        : has(table, 'votes', 'partyVotes', 'candidateVotes', 'total') &&
          !table.header.some((label) => proposal.isDistrict(label));
      const sure = about.seats !== undefined || proposal.isDistrict(name) || about.outright;
      return (
        (about[kind] ?? about.municipality) !== undefined &&
        !summaries.has(table) &&
        (sure || (open && !has(table, 'municipality')))
      );
    });
    const several = new Set(named.map(({ about }) => `${about[kind]} ${about.municipality}`)).size > 1;
    if (!several) for (const table of family) summaries.delete(table);
    for (const { table, about } of several ? named : []) table.about = about;
    // A lone table may have its seats in a line above it.
    const [{ table, about }] = found as [(typeof found)[number]];
    if (
      found.length === 1 &&
      kind === 'district' &&
      about.seats &&
      !proposal.options.seats &&
      !proposal.hasSizes &&
      has(table, 'party') &&
      has(table, 'votes', 'partyVotes') &&
      !has(table, 'municipality', 'seats')
    )
      table.about = {
        seats: about.seats,
        lines: new Map(
          [...about.lines].flatMap(([label, { role, seats }]): [string, MapMeaning][] =>
            role === 'seats' ? [[label, { role }]] : seats ? [[label, { role: 'read', seats }]] : [],
          ),
        ),
      };
    if (several)
      proposal.notice(
        { file: table.place.file },
        say(tableWords).tableForEach(named.map(({ about }) => about.municipality ?? about[kind]!)),
      );
  }
  return summaries;
}

/** From the nearest line upwards, and then the sheet's name. */
function titlesOf({ grid, above }: Table): string[] {
  const lines = above.toReversed().flatMap((row) => {
    const [first = '', second] = textsOf(grid.rows[row]!);
    return isFootnote(first) || (second !== undefined && roleOf(first)) ? [] : [first];
  });
  return [...lines, ...(grid.sheet === undefined ? [] : [grid.sheet])];
}

function aboutOf(
  table: Table,
  kind: Kind,
  own: (title: string) => boolean,
  proposal: Proposal,
): NonNullable<Table['about']> & { outright?: boolean } {
  const about: ReturnType<typeof aboutOf> = { lines: new Map() };
  const tell = (label: string, meaning: Partial<MapMeaning>): void =>
    void about.lines.set(label, { role: 'read', ...about.lines.get(label), ...meaning });
  for (const { name, seats } of table.above.map((row) => readCaption(table.grid.rows[row]!))) {
    if (name) tell(name.label, { role: PLURALS[name.kind] });
    if (name) Object.assign(about, { [name.kind]: name.text, outright: true });
    if (seats) tell(seats.label, seats.inLabel ? { seats: seats.value } : { role: 'seats' });
    about.seats = seats?.value ?? about.seats;
  }
  if (about[kind] !== undefined || about.municipality !== undefined) return about;
  const titles = titlesOf(table)
    .filter(own)
    .map((title) => ({ title, name: splitSeats(title)?.name ?? title }));
  const { sheet } = table.grid;
  const usable = titles.filter(
    ({ name }) =>
      (unknownWords(name) !== '' || roleOf(name) === 'total' || /^\D+ \d{1,2}$/.test(name)) &&
      !/^(?:tabelle|sheet|feuil|foglio|blatt|seite|page)\D*\d+$/i.test(name) &&
      !figureIn(name) &&
      roleOf(name.replace(/:? ?\d+$/, '')) !== 'seats',
  );
  // "Wahlkreis Uster" is Uster, where another table or the sheet's name says so.
  const short = (name: string): string | undefined => {
    const words = name.split(/:? /);
    const ends = words.map((_, at) =>
      words
        .slice(at)
        .join(' ')
        .replace(/^[–-] /, ''),
    );
    return ends.find(
      (end) => proposal.isDistrict(end) || (end !== name && nameKey(end) === nameKey(sheet ?? '')),
    );
  };
  const prefixed = ({ name }: (typeof titles)[number]): boolean => isLabelRole(roleOf(name.split(/:? /)[0]!));
  const best =
    usable.find(({ name }) => short(name)) ??
    usable.find(({ title, name }) => title !== name) ??
    usable.find(prefixed) ??
    usable.find(({ title }) => title === sheet) ??
    usable[0];
  if (!best) return about;
  const name = short(best.name) ?? best.name;
  about[kind] = name;
  about.seats ??= splitSeats(best.title)?.seats;
  if (table.above.some((row) => table.grid.rows[row]!.includes(best.title)))
    tell(best.title, { role: kind, name });
  return about;
}

/** The sum of the first column of votes, without its totals. */
function votesIn({ header, rows }: Table, proposal: Proposal): number {
  const column = header.findIndex((label) => /^(?:partyV|v)otes$/.test(proposal.role(label) ?? ''));
  return sumOf(rows, (row) =>
    row.some((cell) => roleOf(String(cell)) === 'total') ? 0 : (roughly(row[column]) ?? 0),
  );
}
