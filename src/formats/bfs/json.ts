import { isRecord } from '../../election/records.js';
import { say } from '../../language/language.js';
import { cleanName } from '../../language/spelling.js';
import { bfsWords } from '../../language/words.js';
import type { RecordGrid } from '../count/rows.js';
import { refuse } from '../findings.js';
import type { Cell } from '../table/grid.js';

const PATH = 'level_kantone';
const KEYS = `kanton_nummer kanton_bezeichnung liste_nummer_bfs liste_nummer_kanton liste_bezeichnung
  liste_verbindung liste_unterlistenverbindung anzahl_gewaehlte stimmen_liste listen_staerke`.split(/\s+/);

function asCell(value: unknown): Cell {
  if (value === undefined || value === null) return '';
  return typeof value === 'number'
    ? value
    : cleanName(typeof value === 'string' ? value : JSON.stringify(value));
}

/** The lists of the Federal Statistical Office's JSON, as the rows that its workbook has too. */
export function listRows(content: Record<string, unknown>, file: string): RecordGrid {
  const lists = content[PATH];
  if (!Array.isArray(lists) || !lists.every(isRecord) || !lists.some((list) => 'stimmen_liste' in list))
    refuse('unknown-format', { file, path: PATH }, say(bfsWords).noLists);
  const finished = isRecord(content.stand) ? content.stand.wahl_abgeschlossen : undefined;
  const keys = KEYS.filter((key) => lists.some((list) => key in list));
  const rows = lists.map((list) =>
    [...keys.map((key) => list[key]), content.wahl_jahr, finished].map(asCell),
  );
  return { file, path: PATH, rows: [[...keys, 'wahl_jahr', 'wahl_abgeschlossen'], ...rows] };
}
