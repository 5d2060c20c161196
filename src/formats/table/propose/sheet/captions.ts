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

/** `outright`: a line says what the name is. */
type About = NonNullable<Table['about']> & { outright?: boolean };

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

/** What a table lacks a column for, so that its captions must name it. */
function unnamed(table: Table, proposal: Proposal): Kind | undefined {
  if (!proposal.heads(table, 'district', 'region', 'subDistrict'))
    return proposal.heads(table, 'party', 'name', 'municipality') || table.rows.length === 1
      ? 'district'
      : undefined;
  const named = proposal.heads(table, 'party', 'name', 'candidate', 'lastName', undefined);
  return !named && proposal.heads(table, 'votes', 'partyVotes') ? 'party' : undefined;
}

/** Finds what each of several like tables is about, or that it only sums the others. */
export function placeTables(tables: Table[], proposal: Proposal): void {
  const shape = (table: Table): string =>
    [
      unnamed(table, proposal),
      ...(['party', 'name', 'candidate', 'lastName'] as const).map((role) => proposal.heads(table, role)),
    ].join();
  for (const family of groupBy(tables, shape).values()) {
    const kind = unnamed(family[0]!, proposal);
    if (!kind) continue;
    const titles = groupBy(
      family.flatMap((table) => [...new Set(titlesOf(table))]),
      (title) => title,
    );
    const found = family.map((table) => ({
      table,
      about: aboutOf(table, kind, (title) => titles.get(title)?.length === 1, proposal),
      votes: votesIn(table, proposal),
    }));
    const [allVotes, allSeats] = [
      sumOf(found, ({ votes }) => votes),
      sumOf(found, ({ about }) => about.seats ?? 0),
    ];
    const summaries = found.filter(({ about: { [kind]: name = '', seats = allSeats / 2 }, votes }) => {
      const half =
        Math.abs(votes / allVotes - 0.5) < (family.length > 3 ? 0.005 : 1e-9) && seats * 2 === allSeats;
      return (
        family.length > 2 &&
        !proposal.option(name) &&
        (half || roleOf(name) === 'total' || isWholeArea(name) || SUMMARY.test(name))
      );
    });
    const parts = found.filter((each) => !summaries.includes(each));
    const named = parts.filter(({ table, about }) =>
      isAbout(table, about, about[kind] ?? about.municipality, proposal),
    );
    const names = named.map(({ about }) => about.municipality ?? about[kind]!);
    if (new Set(names).size > 1) {
      for (const { table, about } of named) table.about = about;
      for (const { table } of summaries) table.summary = true;
      proposal.notice({ file: family[0]!.place.file }, say(tableWords).tableForEach(names));
      // One more of the same kind would else be taken for a summary, and its district be lost.
      for (const { table } of parts)
        table.nameless = !table.about && String(table.header) === String(named[0]!.table.header);
    } else if (family.length === 1) takeSeats(family[0]!, found[0]!.about, proposal);
  }
}

/** Municipalities may be districts themselves, and parties may have districts side by side. A name alone does not tell. */
function isAbout(table: Table, about: About, name: string | undefined, proposal: Proposal): boolean {
  if (name === undefined) return false;
  if (about.seats !== undefined || about.outright || proposal.isDistrict(name)) return true;
  const votes = proposal.heads(table, 'votes', 'partyVotes', 'candidateVotes', 'total');
  return (
    votes &&
    !proposal.heads(table, 'municipality') &&
    !table.header.some((label) => proposal.isDistrict(label))
  );
}

/** A lone table of lists may have its seats in a line above it. */
function takeSeats(table: Table, { seats, lines }: About, proposal: Proposal): void {
  const lists = proposal.heads(table, 'party') && proposal.heads(table, 'votes', 'partyVotes');
  if (
    !seats ||
    !lists ||
    proposal.options.seats ||
    proposal.hasSizes ||
    proposal.heads(table, 'municipality', 'seats')
  )
    return;
  table.about = { seats, lines: new Map() };
  for (const [label, own] of lines)
    if (own.seats || own.role === 'seats')
      table.about.lines.set(label, own.seats ? { role: 'read', seats } : own);
}

/** From the nearest line upwards, and then the sheet's name. */
function titlesOf({ grid, above }: Table): string[] {
  const lines = above.toReversed().flatMap((row) => {
    const [first = '', second] = textsOf(grid.rows[row]!);
    return isFootnote(first) || (second !== undefined && roleOf(first)) ? [] : [first];
  });
  return [...lines, ...(grid.sheet === undefined ? [] : [grid.sheet])];
}

function aboutOf(table: Table, kind: Kind, own: (title: string) => boolean, proposal: Proposal): About {
  const about: About = { lines: new Map() };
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
