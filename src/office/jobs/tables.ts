import { InputError } from '../../election/input-error.js';
import {
  type InputFile,
  type ReadOptions,
  readCircles,
  readElection,
  TableError,
  type UnderstoodTable,
} from '../../formats/index.js';
import { inEveryLanguage, type Localized } from '../../language/language.js';
import { describeWithoutPath } from '../../report/screen.js';

export interface Preview {
  summary?: Localized;
  /** Why the files would be refused. */
  problems: Localized[];
  tables: UnderstoodTable[];
}

/** The files' tables as a set-up, or a circle's entry, would understand them. */
export async function previewTables(
  files: InputFile[],
  options: ReadOptions,
  use: 'setup' | 'circle',
): Promise<Preview> {
  try {
    if (use === 'circle') return { problems: [], tables: (await readCircles(files, options)).tables ?? [] };
    const { summary, tables = [] } = await readElection(files, { ...options, needs: 'structure' });
    return { summary, problems: [], tables };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problems = error.problems.map((problem) =>
      inEveryLanguage((language) => describeWithoutPath(problem, language)),
    );
    return { problems, tables: error instanceof TableError ? error.tables : [] };
  }
}
