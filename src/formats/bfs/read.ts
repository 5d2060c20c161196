import { groupBy } from '../../election/records.js';
import { sumOf } from '../../exact/sum.js';
import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { bfsWords } from '../../language/words.js';
import type { Count } from '../count/count.js';
import { enterLists, membership } from '../count/lists.js';
import { type Export, isExport, type Row, readRows } from '../count/rows.js';
import { type Grid, gridPlace } from '../table/grid.js';
import { truthOf } from '../table/vocabulary.js';
import type { ReadOptions } from '../types.js';

const BFS: Export = {
  system: 'BFS',
  marks: ['kanton_nummer', 'liste_nummer_kanton'],
  // Without the alliances' columns the seats would be wrong.
  required: [
    'kanton_bezeichnung',
    'liste_bezeichnung',
    'liste_verbindung',
    'liste_unterlistenverbindung',
    'stimmen_liste',
  ],
  votes: ['stimmen_liste'],
  renamed: {
    'Kantons-Nr.': 'kanton_nummer',
    Kanton: 'kanton_bezeichnung',
    'Listen-Nr. (offiziell)': 'liste_nummer_kanton',
    Liste: 'liste_bezeichnung',
    Listenverbindung: 'liste_verbindung',
    Unterlistenverbindung: 'liste_unterlistenverbindung',
    'Erhaltene Stimmen': 'stimmen_liste',
    'Listenstärke in %': 'listen_staerke',
    Mandate: 'anzahl_gewaehlte',
  },
};
const CANTONS = 26;

export const isBfs = (grid: Grid): boolean => isExport(grid, BFS);

/** Reads the Federal Statistical Office's results of the National Council's lists. */
export function readBfs(grids: Grid[], count: Count, options: ReadOptions): void {
  const { findings } = count;
  const rows = grids.flatMap((grid) => readRows(grid, BFS, options, findings));
  const place = gridPlace(grids[0]!);
  count.head = { ...titleOf(rows[0]!), rules: 'national-council', ...count.head };
  if (!count.districtsAlone) findings.notice(place, say(bfsWords).listsAsParties);
  const finished = truthOf(rows[0]!.text('wahl_abgeschlossen') || 'true');
  if (!finished) count.provisional ??= place;
  const cantons = groupBy(rows, (row) =>
    nameKey(row.require('kanton_bezeichnung').text('kanton_bezeichnung')),
  );
  findings.finish();
  const open: string[] = [];
  for (const lists of cantons.values()) {
    const won = lists.map((row) => row.count('anzahl_gewaehlte', 'seats'));
    if (finished || won.some(Boolean)) readCanton(lists, won, count);
    else open.push(lists[0]!.text('kanton_bezeichnung'));
  }
  if (open.length > 0) findings.notice(place, say(bfsWords).open(open));
  if (cantons.size < CANTONS) findings.notice(place, say(bfsWords).someCantons(cantons.size, CANTONS));
}

/** The workbook has a title above its header. The JSON has only the year, and gets the same words. */
function titleOf(row: Row): { title?: string } {
  const year = row.text('wahl_jahr');
  const title = year
    ? `Nationalratswahlen ${year}`
    : /^[^:]*\d{4}(?=:)/.exec(String(row.grid.rows[0]!.find(Boolean)))?.[0];
  return title ? { title } : {};
}

function readCanton(rows: Row[], won: (number | undefined)[], count: Count): void {
  const place = rows[0]!.at('kanton_bezeichnung');
  const district = count.district(rows[0]!.text('kanton_bezeichnung'), place);
  const seats = sumOf(won, (each = 0) => each);
  if (seats > 0) count.setSeats(district, seats, place);
  const lists = rows.map((row, index) => ({
    number: row.text('liste_nummer_kanton'),
    names: [row.require('liste_bezeichnung').text('liste_bezeichnung')],
    seats: won[index],
    place: row.at('liste_bezeichnung'),
    ...membership(row.text('liste_verbindung'), row.text('liste_unterlistenverbindung')),
  }));
  // In a silent election every list has someone elected, and none has votes.
  const silent = rows.every(
    (row, at) => (won[at] || rows.length === 1) && !row.count('stimmen_liste', 'votes'),
  );
  district.whole.counted = true;
  const parties = enterLists(lists, district, count);
  for (const [index, row] of rows.entries()) {
    const votes = silent ? 0 : (row.require('stimmen_liste').count('stimmen_liste', 'votes') ?? 0);
    count.setVotes(district.whole, parties[index]!, votes, row.at('stimmen_liste'));
  }
  // The law gives a list as many seats as it has names, and can tell their number only for one list, or one each.
  if (silent && rows.length > 1 && rows.length < seats) {
    count.findings.notice(place, say(bfsWords).unnamed(district.name));
    for (const [index, party] of parties.entries()) {
      for (let number = 1; number <= won[index]!; number++)
        count.setCandidate(district.whole, party, `#${number}`, {
          name: `${party} (${number})`,
          votes: 0,
          place,
        });
    }
  }

  // A list that is missing would take its seats with it, and only the others' shares show the gap.
  const shares = rows.map((row) => row.text('listen_staerke').replace(',', '.').replace(/ ?%$/, ''));
  if (!shares.every((share) => /^\d+(?:\.\d+)?$/.test(share))) return;
  const total = sumOf(shares, (share) => Number(share));
  const places = shares.reduce((most, share) => Math.max(most, share.split('.')[1]?.length ?? 0), 0);
  if (total > 0 && total < 100 - Math.max(rows.length / 2 / 10 ** places, 0.001))
    count.findings.report('checksum', place, say(bfsWords).shares(district.name, total.toFixed(2)));
}
