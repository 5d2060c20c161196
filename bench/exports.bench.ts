// Whether reading the programs' exports takes time in proportion to their size.
import { readElection } from '../src/formats/index.js';
import {
  asFiles,
  bfsJson,
  bfsLists,
  csv,
  sesamRows,
  uploadRows,
  wabsticRows,
} from '../test/formats/export-samples.js';
import { medians, report } from './measure.js';

type Row = Record<string, unknown>;

/** The columns that tell districts, municipalities and people apart. */
const OWN =
  /^(?:kanton_\w+|Wahlbez\w+|Wahlkreis.*|Name|entity_id|candidate_family_name|Sort\w+|Bfs\w+|Gemeinde)$/;

const copies = (rows: Row[], times: number): Row[] =>
  Array.from({ length: times }, (_, copy) =>
    rows.map((row) =>
      Object.fromEntries(
        Object.entries(row).map(([name, cell]) => [name, OWN.test(name) ? `${cell}-${copy}` : cell]),
      ),
    ),
  ).flat();

const EXPORTS: Record<string, (times: number) => Record<string, string>> = {
  BFS: (times) => ({ json: bfsJson(copies(bfsLists(), times)) }),
  SESAM: (times) => ({ csv: csv(copies(sesamRows(), times)) }),
  WabstiC: (times) => asFiles(wabsticRows(), (rows: Row[]) => csv(copies(rows, times))),
  'OneGov upload': (times) => ({ csv: csv(copies(uploadRows(), times)) }),
};

for (const [name, write] of Object.entries(EXPORTS)) {
  const reader = (times: number) => {
    const files = Object.entries(write(times)).map(([name, text]) => ({
      name,
      bytes: new TextEncoder().encode(text),
    }));
    return () => readElection(files, { rules: 'hagenbach-bischoff' });
  };
  const { small, large } = await medians({ small: reader(25), large: reader(250) }, { rounds: 5 });
  report(`${name}, 500 districts ÷ 50`, large / small, '×', 15, `${large.toFixed(0)} ms`);
}
