import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { formatJson, writeElection } from '../../formats/index.js';
import type { OutputFormat, WrittenElection } from '../../formats/types.js';
import type { Language } from '../../language/language.js';
import { decisiveReadings } from '../../report/notices.js';
import { publicationIn } from '../../report/publication.js';
import { resultCsv } from '../../report/result-csv.js';
import { renderWorkbook } from '../../report/workbook/workbook.js';
import type { Draft } from '../model/draft.js';
import { calculate } from './calculate.js';

export type FileName = `result.${'json' | 'csv' | 'xlsx'}` | `election.${OutputFormat}`;

interface Order {
  draft: Draft;
  name: FileName;
  language: Language;
}

/** The page offers a file only where the draft has what it needs: a result, or a complete one. */
export async function writeFile({ draft, name, language }: Order): Promise<WrittenElection> {
  const { result, view } = calculate(draft);
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  if (name === 'result.json') return { bytes: encode(formatJson(result)), notices: [] };
  if (name === 'result.csv') return { bytes: encode(resultCsv(view!)), notices: [] };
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
  return writeElection(result!.election, name.split('.')[1] as OutputFormat, { language });
}
