// A workbook of ours with translated names has a sheet that leads back to those of the result. These count again.
import { gatherNames, KINDS, type Named } from '../../election/names.js';
import type { Election } from '../../election/types.js';
import type { Language } from '../../language/language.js';
import { cleanName } from '../../language/spelling.js';
import { glossaryWords, workbookWords } from '../../language/words.js';
import { capitalised } from '../../language/writing.js';
import type { Count } from '../count/count.js';
import type { Grid } from './grid.js';

interface WorkbookNames {
  title: string;
  keyOf(kind: Named, shown: string): string;
  /** For those whom the other sheets have named. */
  namesIn(count: Count): Election['names'];
}

export function readNames(sheets: Grid[], language: Language): WorkbookNames {
  const [w, Term] = [workbookWords[language], capitalised(glossaryWords[language])];
  const grid = sheets.find(({ sheet }) => sheet === w.sheets.names.name);
  const rows = (grid?.rows ?? []).flatMap(([label, shown, key]) => {
    const kind = label === w.names.title ? ('title' as const) : KINDS.find((each) => Term[each] === label);
    return kind && shown && key
      ? [{ kind, shown: cleanName(String(shown)), key: cleanName(String(key)) }]
      : [];
  });
  const keys = new Map(rows.map(({ kind, shown, key }) => [`${kind} ${shown}`, key]));
  const title = rows.find(({ kind }) => kind === 'title')?.key ?? String(sheets[0]!.rows[0]![0]);
  return {
    title,
    keyOf: (kind, shown) => keys.get(`${kind} ${cleanName(shown)}`) ?? shown,
    namesIn({ districts, parties }) {
      const known = {
        title: new Set([title]),
        district: new Set([...districts.values()].map(({ name }) => name)),
        party: new Set(parties.values()),
        region: new Set([...districts.values()].map(({ region }) => region)),
      };
      const borne = rows.filter(({ kind, key }) => known[kind].has(key));
      return gatherNames(borne.map(({ kind, shown, key }) => [kind, key, { [language]: shown }]));
    },
  };
}
