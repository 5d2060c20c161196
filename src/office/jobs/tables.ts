import { InputError } from '../../election/input-error.js';
import {
  type InputFile,
  type Reading,
  type ReadOptions,
  readCircles,
  readElection,
  TableError,
  type TableMap,
  type UnderstoodTable,
} from '../../formats/index.js';
import { inEveryLanguage, type Localized } from '../../language/language.js';
import { describeWithoutPath } from '../../report/screen.js';

export interface Preview {
  summary?: Localized;
  /** Why the files would be refused. */
  problems: Localized[];
  tables: UnderstoodTable[];
  map?: TableMap;
}

/** The files' tables as a set-up, or a circle's entry, would understand them. */
export async function previewTables(
  files: InputFile[],
  options: ReadOptions,
  use: 'setup' | 'circle',
): Promise<Preview> {
  try {
    const reading = await (use === 'circle'
      ? readCircles(files, options)
      : readElection(files, { ...options, needs: 'structure' }));
    const { summary, tables = [], map } = reading as Partial<Reading>;
    return { summary, problems: [], tables, map };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problems = error.problems.map((problem) =>
      inEveryLanguage((language) => describeWithoutPath(problem, language)),
    );
    return error instanceof TableError
      ? { problems, tables: error.tables, map: error.map }
      : { problems, tables: [] };
  }
}
