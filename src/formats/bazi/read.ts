import type { Place } from '../../election/input-error.js';
import type { Election } from '../../election/types.js';
import { localize, say } from '../../language/language.js';
import { cleanName } from '../../language/spelling.js';
import { baziWords } from '../../language/words.js';
import { assemble } from '../count/assemble.js';
import { Count, type CountedDistrict } from '../count/count.js';
import type { Findings } from '../findings.js';
import { NumberReader } from '../table/numbers.js';
import { type Line, readMethod, readOption, rulesFor } from './methods.js';

const TAGS = {
  title: ['titel', 'title'],
  method: ['methode', 'methoden', 'method', 'methods'],
  option: ['distriktoption', 'districtoption'],
  district: ['distrikt', 'district'],
  seats: ['mandate', 'mandates', 'seats', 'genauigkeit', 'accuracy'],
  data: ['daten', 'data'],
  input: ['eingabe', 'input'],
  info: ['info'],
  end: ['ende', 'end'],
  /** How BAZI shows its results, and the encoding, which the bytes have already told. */
  idle: ['ausgabe', 'output', 'patts', 'ties', 'kodierung', 'encoding'],
};
type Tag = keyof typeof TAGS;

/** The header of a third column that has other seats to compare with, and no bearing on the result. */
const COMPARISON = /^(?:diff(?:erenz|erence)?|vgl|vergleich|comp(?:arison|are)?)\.?$/i;

/** A tag, with the rest of its line and the lines up to the next tag. */
interface Section {
  tag: Tag;
  word: string;
  place: Place;
  lines: Line[];
}

const textOf = (section: Section | undefined): string =>
  section?.lines.map(({ text }) => text).join(' ') ?? '';

/** Reads a data file of BAZI, the University of Augsburg's apportionment program. */
export function parseBazi(
  text: string,
  file: string,
  findings: Findings,
  rules?: Election['rules'],
): Election {
  const sections = splitSections(text, file, findings);
  const only = (tag: Tag): Section | undefined => {
    const [first, ...others] = sections.filter((section) => section.tag === tag);
    const other = others.find((section) => textOf(section) !== textOf(first));
    if (other) findings.report('conflicting-values', other.place, say(baziWords).tagTwice(other.word));
    return first;
  };
  const lineOf = (section?: Section): Line => ({ text: textOf(section), place: section?.place ?? { file } });
  const input = only('input');
  const extra = textOf(input)
    .split(/[,;]/)
    .slice(2)
    .map(cleanName)
    .filter((word) => !/^(?:-*|—|keine|none)$/i.test(word));
  const comparison = extra.find((word) => COMPARISON.test(word));
  const condition = extra.find((word) => !COMPARISON.test(word));
  if (comparison) findings.notice(input!.place, say(baziWords).comparison(comparison));
  if (condition) findings.report('unsupported-rule', input!.place, say(baziWords).condition(condition));

  const count = new Count(findings, rules);
  const title = textOf(only('title'));
  if (title) count.head.title = title;
  const several = sections.filter(({ tag }) => tag === 'district').length > 1;
  const { parties, lists, paired } = readMethod(lineOf(only('method')), findings);
  const option = readOption(lineOf(only('option')), several, findings);
  // The limit on parties depends on it.
  if (option === 'separat') count.head.rules = { system: 'separate' };
  const { allied, decimals } = readDistricts(sections, count, comparison !== undefined);
  if (allied && (option !== 'separat' || lists !== 'down'))
    findings.report('unsupported-rule', allied, say(baziWords).alliances);
  if (decimals && option === 'nzz') findings.report('invalid-count', decimals, say(baziWords).decimals);
  if (paired && (option === 'separat' ? parties !== lists : lists === 'largest-remainder'))
    findings.report(
      'unsupported-rule',
      paired.place,
      say(baziWords)[option === 'separat' ? 'pairAlone' : 'pairRemainder'](paired.text),
    );
  else if (lists === 'largest-remainder' && option !== 'separat')
    findings.notice({ file }, say(baziWords).remainderForParties);
  findings.finish();
  count.head.rules = rulesFor(option, { parties, lists }, allied !== undefined, decimals !== undefined);
  return assemble(count, {}).election;
}

function splitSections(text: string, file: string, findings: Findings): Section[] {
  const sections: Section[] = [];
  let hasData = false;
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const place = { file, line: index + 1 };
    const line = raw.trim();
    const [, word, rest = ''] = /^=(\p{L}+)=(.*)$/su.exec(line) ?? [];
    const tag = (Object.keys(TAGS) as Tag[]).find((known) => TAGS[known].includes(word?.toLowerCase() ?? ''));
    const last = sections.at(-1);
    if (last?.tag === 'end') {
      if (tag === 'data') findings.notice(place, say(baziWords).dataAfter(last.word));
    } else if (last?.tag === 'info' && tag !== 'end' && (hasData || !tag)) {
      // The notes are free text, and may quote tags.
      if (tag === 'data') findings.notice(place, say(baziWords).dataAfter(last.word));
    } else if (word) {
      if (!tag) findings.report('unsupported-rule', place, say(baziWords).unknownTag(word));
      sections.push({
        tag: tag ?? 'idle',
        word,
        place,
        lines: rest.trim() ? [{ text: rest.trim(), place }] : [],
      });
      hasData ||= tag === 'data';
    } else if (line !== '' && last && (last.tag === 'data' || last.lines.length === 0))
      last.lines.push({ text: line, place });
    else if (line !== '') findings.report('invalid-value', place, say(baziWords).strayLine(line));
  }
  if (!['end', 'info'].includes(sections.at(-1)?.tag ?? ''))
    findings.report('missing-value', { file }, say(baziWords).noEnd);
  return sections;
}

function readDistricts(
  sections: Section[],
  count: Count,
  compared: boolean,
): { allied?: Place; decimals?: Place } {
  const { findings } = count;
  // In BAZI a point always starts decimals.
  const numbers = new NumberReader([], { decimal: '.', whole: false }, findings);
  const found: { allied?: Place; decimals?: Place } = {};
  let district: CountedDistrict | undefined;
  for (const section of sections) {
    const { tag, place } = section;
    if (tag === 'district') {
      const name =
        textOf(section)
          .replace(/^"(.*)"$/s, '$1')
          .trim() || String(count.districts.size + 1);
      district = count.district(name, place);
      if (district.place !== place) count.twice(name, place, district.place);
    }
    if (tag !== 'seats' && tag !== 'data') continue;
    district ??= count.district('', place);
    if (tag === 'seats') {
      const seats = textOf(section);
      if (/^0*[1-9]\d{0,14}$/.test(seats)) count.setSeats(district, Number(seats), place);
      else findings.report('invalid-count', place, say(baziWords).badSeats(seats));
      continue;
    }
    district.whole.counted = true;
    const groups: string[][] = [];
    for (const { text, place } of section.lines) {
      const list = splitList(text);
      if (!list || (list.plus && groups.length === 0)) {
        findings.report(
          'invalid-value',
          place,
          localize(baziWords, (m) => (list ? m.nothingAbove : m.badLine(text))),
        );
        continue;
      }
      if (!(compared ? /^(?:\d+|-*)$/ : /^(?:0|-*)$/).test(list.rest))
        findings.report('unsupported-rule', place, say(baziWords).thirdValue(list.rest));
      if (list.name.startsWith('+')) findings.notice(place, say(baziWords).quotedPlus(list.name));
      const votes = numbers.read(list.count, 'votes', () => place);
      if (votes === undefined) continue;
      const party = count.party(list.name, place);
      count.setVotes(district.whole, party, votes, place);
      if (!Number.isInteger(votes)) found.decimals ??= place;
      if (list.plus) found.allied ??= place;
      if (list.plus) groups.at(-1)!.push(party);
      else groups.push([party]);
    }
    district.alliances = [...(district.alliances ?? []), ...groups.filter(({ length }) => length > 1)];
  }
  for (const { name, seats, whole, place } of count.districts.values()) {
    if (!seats) findings.report('missing-value', place, say(baziWords).lacks(name, 'MANDATE'));
    if (!whole.counted) findings.report('missing-value', place, say(baziWords).lacks(name, 'DATEN'));
  }
  return found;
}

/** A name, quoted or running up to the first number; the count; and whatever follows. */
function splitList(line: string): { plus: boolean; name: string; count: string; rest: string } | undefined {
  const plus = line.startsWith('+');
  const text = line.slice(Number(plus)).trim();
  const quoted = /^"([^"]+)"(.*)$/s.exec(text);
  if (text.includes('"') && !quoted) return undefined;
  const end = text.includes('\t') ? text.indexOf('\t') : text.search(/[\s,;][-+.]?\d/);
  if (!quoted && end < 0) return undefined;
  const name = cleanName(quoted?.[1] ?? text.slice(0, end));
  const [count, ...rest] = (quoted?.[2] ?? text.slice(end)).split(/[\s;]+|(?<!\d),|,(?!\d)/).filter(Boolean);
  // "12,345" may be thousands, decimals or two values.
  return name && count && !count.includes(',')
    ? { plus, name, count: count.replace(/^\./, '0.').replace(/\.$/, ''), rest: rest.join(' ') }
    : undefined;
}
