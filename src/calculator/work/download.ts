import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { formatJson, writeElection } from '../../formats/index.js';
import type { OutputFormat, WrittenElection } from '../../formats/types.js';
import { isLanguage, LANGUAGES, type Language } from '../../language/language.js';
import { pageWords, parliamentWords } from '../../language/words.js';
import { decisiveReadings } from '../../report/notices.js';
import { publicationIn } from '../../report/publication.js';
import { resultCsv } from '../../report/result-csv.js';
import { renderWorkbook } from '../../report/workbook/workbook.js';
import type { Draft } from '../model/draft.js';
import type { Mark } from '../model/workspace.js';
import { calculate } from './calculate.js';

export type FileName = `result.${'json' | 'csv' | 'xlsx'}` | `election.${OutputFormat}`;

interface Order {
  draft: Draft;
  mark?: Mark;
  name: FileName;
  language: Language;
}

/** The page offers a file only where the draft has what it needs: a result, or a complete one. */
export async function writeFile({ draft: given, mark, name, language }: Order): Promise<WrittenElection> {
  const draft = mark ? marked(given, mark, language) : given;
  const { result, view } = calculate(draft);
  const note = mark && (draft.title.names?.[language] ?? draft.title.name);
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  if (name === 'result.json') return { bytes: encode(formatJson(result)), notices: [] };
  if (name === 'result.csv') return { bytes: encode(resultCsv(view!, note)), notices: [] };
  if (name === 'result.xlsx') {
    const fingerprint = bytesToHex(sha256(encode(formatJson(result))));
    return {
      bytes: await renderWorkbook(
        publicationIn(
          {
            view: view!,
            language,
            fingerprint,
            generator: 'doppelproporz',
            readings: decisiveReadings(result!).map(({ text }) => text),
          },
          language,
        ),
      ),
      notices: [],
    };
  }
  return writeElection(result!.election, name.split('.')[1] as OutputFormat, { language, heading: note });
}

/** With the mark in its title, in every language that has one. A mark from an earlier download gives way. */
function marked(draft: Draft, mark: Mark, language: Language): Draft {
  const marks = LANGUAGES.flatMap((each) => Object.values(pageWords[each].download.marks));
  const withMark = (title: string, code: string): string => {
    const bare = marks.reduce((text, each) => text.replace(` (${each})`, ''), title).trim();
    const spoken = isLanguage(code) ? code : 'de';
    return `${bare || parliamentWords[spoken].untitled} (${pageWords[spoken].download.marks[mark]})`;
  };
  const { key, name, names = {} } = draft.title;
  const translated = Object.entries(names).map(([code, title]) => [code, withMark(title, code)]);
  const title = { key, name: withMark(name, language), names: Object.fromEntries(translated) };
  return { ...draft, title, document: undefined };
}
