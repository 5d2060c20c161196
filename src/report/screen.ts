// The library's messages name the command's flags and paths into JSON. A screen has neither, so every message
// passes through here on its way to one.
import { describeProblem, type Problem } from '../election/input-error.js';
import { quoted } from '../language/format.js';
import type { Language } from '../language/language.js';
import { screenWords, styleWords, understoodWords } from '../language/words.js';

/** By a flag's name, the label of the field that stands for it on this screen. */
export type Fields = Partial<Record<string, string>>;

/** What is in quotes is the user's own text, and is passed over. */
const QUOTED = '"[^"]*"|«[^»]*»';
const FLAG = new RegExp(`${QUOTED}|(?<![^\\s(])--([a-z][a-z-]*)`, 'g');
/** But a command is quoted too, as "allocate --json". */
const QUOTED_COMMAND = /^["«]\s?[a-z].* --([a-z][a-z-]*)/;
const SENTENCE = new RegExp(`(?:${QUOTED}|.)+?(?:[.?!](?=\\s+(?:\\p{Lu}|--|["«]))|$)`, 'gsu');

export function flagsIn(text: string): string[] {
  return [...text.matchAll(FLAG)].flatMap(([found, flag]) => flag ?? QUOTED_COMMAND.exec(found)?.[1] ?? []);
}

/** Puts in place of all advice with a flag what to do here: which field or switch to use, or how to mend the file. */
export function onScreen(text: string, language: Language, fields: Fields = {}): string {
  const flags = flagsIn(text);
  if (flags.length === 0) return text;
  const kept = text.match(SENTENCE)!.map((sentence) => withoutFlags(sentence.trim(), language));
  // A sentence about the option itself is about its field.
  if (!kept.some(Boolean) && flags.every((flag) => fields[flag]) && text.match(SENTENCE)!.length === 1)
    return text.replace(FLAG, (found, flag) => (flag ? quoted(fields[flag]!, language) : found));
  const advice = new Set(flags.map((flag) => adviceFor(flag, language, fields)));
  return [...kept, ...advice].filter(Boolean).join(' ') || screenWords[language].notHere;
}

/** Of "Do this, or give --that." the first half still holds. */
function withoutFlags(sentence: string, language: Language): string {
  const or = `, ${styleWords[language].or} `;
  const choices = sentence.split(or);
  const first = choices.findIndex((choice) => flagsIn(choice).length > 0);
  if (first < 0) return sentence;
  return first === 0 ? '' : `${choices.slice(0, first).join(or)}.`;
}

function adviceFor(flag: string, language: Language, fields: Fields): string | undefined {
  const m = screenWords[language];
  const label = fields[flag];
  // A screen with these switches shows the table, where each row and column can be given its role.
  if (fields.keep && ['ignore', 'keep', 'column', 'layout'].includes(flag)) return switchAdvice(language);
  return label === undefined ? (m.without as Fields)[flag] : m.field(label);
}

export function switchAdvice(language: Language): string {
  return screenWords[language].switches(understoodWords[language].title);
}

/** As `describeProblem`, but with a path into an uploaded document in words. Its flags are left to `onScreen`. */
export function describeWithoutPath(problem: Problem, language: Language): string {
  const { path, ...place } = problem.place;
  // Without a file the document is the screen's own making, and a place in it tells a person nothing.
  const named = path && place.file !== undefined ? { ...place, path: inWords(path, language) } : place;
  return describeProblem({ ...problem, place: named }, language);
}

/** `districts[2].votes.SVP` is "Districts › no. 3 › Votes › "SVP"". */
function inWords(path: string, language: Language): string {
  const m = screenWords[language];
  return [...path.matchAll(/\[(\d+)\]|\["(.*?)"\]|([^.[]+)/g)]
    .map(([, index, name, key]) => {
      if (index !== undefined) return m.entry(Number(index) + 1);
      return key !== undefined && Object.hasOwn(m.keys, key)
        ? (m.keys as Fields)[key]
        : quoted((name ?? key)!, language);
    })
    .join(' › ');
}
