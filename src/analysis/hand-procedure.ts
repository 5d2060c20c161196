// GPR § 104 by trial and error: where there are too many seats, raise the divisor; where too few, lower it.
import { toMatrix } from '../apportion/network.js';
import type { RoundingName } from '../apportion/rounding.js';
import type { CheckedElection } from '../election/check.js';
import { byName } from '../election/records.js';
import type { Result } from '../election/result.js';
import { listProblem } from '../law/lists.js';
import type { Baseline } from './compare/baseline.js';
import type { Correction } from './explain/types.js';
import { groupCorrection } from './hand-procedure/group.js';
import { offLines, Sheet, type Table } from './hand-procedure/sheet.js';
import { eachCorrected, MOST_SINGLE_LINES, singleCorrections } from './hand-procedure/single.js';
import { type Steps, tiedLists } from './hand-procedure/steps.js';

/** Each round leaves fewer seats off, and where none can, the published divisors end the search. */
export function correctTable(election: CheckedElection, law: Baseline, result: Result, steps: Steps): void {
  const { districts, parties, rules } = election;
  const sheet = new Sheet(listProblem(election, law), rules.rounding.lists as RoundingName);
  const write = ({ divisors, seats }: Table, kind?: Correction['kind']): void =>
    steps.add(
      {
        districts: byName(districts, (at) => divisors[at]),
        parties: byName(parties, (at) =>
          law.partySeats[at]! > 0 ? divisors[districts.length + at] : undefined,
        ),
      },
      toMatrix(sheet.network, seats),
      kind,
    );

  let table = sheet.start();
  write(table);
  while (table.flaw > 0) {
    const room = steps.most - steps.all.length;
    const round = room > 0 ? nextRound(sheet, table, room) : undefined;
    if (!round) {
      const tied = tiedLists(result);
      const { districts = {}, parties = {} } = result.divisors!;
      const kind = tied.length > 0 ? 'tie' : room > 0 ? 'stalled' : 'lengthy';
      steps.add({ districts: { ...districts }, parties: { ...parties } }, law.seats, kind, tied);
      return;
    }
    for (const next of round.tables) {
      const changed = next.divisors.filter((divisor, node) => divisor !== table.divisors[node]).length;
      if (changed > 0) write(next, changed === 1 ? 'single' : round.kind);
      table = next;
    }
  }
}

function nextRound(
  sheet: Sheet,
  table: Table,
  room: number,
): { kind: Correction['kind']; tables: Table[] } | undefined {
  if (offLines(table).length > Math.min(MOST_SINGLE_LINES, room)) {
    const ofDistricts = eachCorrected(sheet, table, 'rows');
    const ofParties = eachCorrected(sheet, ofDistricts, 'columns');
    if (ofParties.flaw < table.flaw) return { kind: 'each', tables: [ofDistricts, ofParties] };
  }
  const singles = singleCorrections(sheet, table);
  if (singles) return { kind: 'single', tables: singles };
  const group = groupCorrection(sheet, table);
  return group && { kind: 'group', tables: [group] };
}
