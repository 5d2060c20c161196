import { entry } from '../../../election/records.js';
import { say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { tableWords } from '../../../language/words.js';
import { add } from '../../count/count.js';
import type { Findings } from '../../findings.js';
import { gridPlace } from '../grid.js';
import { type Fact, isOfPlace } from './facts.js';
import type { Described, Line } from './lines.js';

/** Totals are checksums. One may cover the place that it names, the whole block, or the places since the last total. */
export class Totals {
  private readonly claims: Fact[] = [];
  /** By area, then by what is counted. */
  private readonly sums = new Map<string, Map<string, number>>();
  private readonly repeated = new Set<string>();
  private readonly keys = new Map<string, string>();
  /** Each unbroken series of totals ends a run. */
  private readonly runs = new Map<Line, number>();
  /** The rows, or where the places stand side by side, the columns. */
  private readonly axis: 'row' | 'column';
  private readonly last: Line | undefined;
  /** The last total follows no other, so it need not be the grand one. */
  private readonly endsOnSubtotal: boolean;
  private readonly idle: boolean;

  constructor(private readonly block: Described) {
    const used = (lines: Line[]): Line[] => lines.filter(({ role }) => !role);
    this.idle = ![...block.rows, ...block.columns].some(({ total }) => total);
    this.axis = block.columns.some((line) => line.district ?? line.municipality) ? 'column' : 'row';
    const lines = used(block[`${this.axis}s`]);
    let run = 0;
    for (const [at, line] of this.idle ? [] : lines.entries()) {
      if (lines[at - 1]?.total === 'any' && line.total !== 'any') run++;
      this.runs.set(line, run);
    }
    this.last = lines.at(-1);
    this.endsOnSubtotal = !lines.at(-2)?.total;
  }

  add(fact: Fact): void {
    const { figure, value } = fact;
    if (this.idle || value === undefined) return;
    if (fact.total) return void this.claims.push(fact);
    const [district, unit] = this.areasOf(fact);
    const party = this.key(figure === 'blankOrInvalid' ? fact.column.label + fact.row.figure : fact.party);
    const note = (area: string, what: string): void => {
      const sums = entry(this.sums, area, () => new Map());
      sums.set(what, add(sums.get(what) ?? 0, value));
    };
    if (isOfPlace(figure) || figure === 'seatsWon' || (fact.candidate && figure !== 'personalVotes')) {
      const wide = /^(?:seats|districtPopulation)/.test(figure) && fact.district !== '';
      const once = `${wide ? district : unit} ${figure} ${party}`;
      // A spreadsheet's sum under such a column counts each repetition.
      note('all', `repeated ${figure} `);
      if (this.repeated.has(once)) return;
      this.repeated.add(once);
    }
    for (const area of ['all', `run ${this.runs.get(fact[this.axis])}`, district, unit]) {
      note(area, `${figure} `);
      if (party !== '') note(area, `${figure} ${party}`);
    }
  }

  check(findings: Findings): void {
    const faulty = new Set<Line>();
    const labels = new Set<string>();
    for (const fact of this.claims) {
      const { row, column, figure, value } = fact;
      const line = fact[this.axis];
      const run = `run ${this.runs.get(line)}`;
      const [district, unit] = this.areasOf(fact);
      const areas = [fact.municipality ? unit : fact.district ? district : 'all'];
      // A subtotal has no name to go by, and a grand total under merged cells has inherited the last district's.
      if (areas[0] === 'all' && this.runs.get(line) !== this.runs.get(this.last!)) areas.unshift(run);
      else if (areas[0] === 'all' && (line !== this.last || this.endsOnSubtotal)) areas.push(run);
      else if (line === this.last && line.total) areas.push('all');
      const party = this.key(figure === 'blankOrInvalid' ? column.label + row.figure : fact.party);
      const what = `${figure} ${party}`;
      const nameless =
        row.total &&
        (row.total === 'lists' || fact.district === '') &&
        !row.slots.some(({ label, meaning }) => label !== '' && meaning.role === 'total');
      labels.add((row.total ? row : column).label.replaceAll(' / ', ' '));
      const sumIn = (area: string): number | undefined => {
        const [whole, ...parts] = [figure, 'candidateVotes', 'additionalVotes'].map((part) =>
          this.sums.get(area)?.get(`${part} ${party}`),
        );
        return whole ?? (figure === 'votes' ? add(parts[0] ?? 0, parts[1] ?? 0) : undefined);
      };
      // A total of seats or voters may be all that the table says about them.
      if (figure !== 'votes' && sumIn(areas[0]!) === undefined && !nameless) continue;
      const fits = (area: string): boolean => {
        let sum = sumIn(area) ?? 0;
        // The total of all parties may include the lines that count for none.
        for (const extra of party === '' && /^(?:add|votes)/.test(figure) ? LINES_WITHOUT_PARTY : [])
          if (sum !== value) sum = add(sum, this.sums.get(area)?.get(`${extra} `) ?? 0);
        return sum === value;
      };
      const repeated = line === this.last && this.sums.get('all')?.get(`repeated ${what}`) === value;
      if (areas.some(fits) || repeated || (nameless && faulty.has(row))) continue;
      faulty.add(row);
      const m = say(tableWords);
      if (nameless) findings.report('missing-value', fact.place(), m.namelessRow);
      else if (column.label === '' && column.total)
        findings.stop('missing-value', fact.place(), m.namelessColumn);
      else findings.report('checksum', fact.place(), m.notTheSum(value!, sumIn(areas[0]!) ?? 0));
    }
    if (this.claims.length > 0)
      findings.notice(gridPlace(this.block.grid), say(tableWords).totalsChecked([...labels].filter(Boolean)));
  }

  private areasOf({ district, municipality }: Fact): [district: string, unit: string] {
    return [`district ${this.key(district)}`, `unit ${this.key(district)} ${this.key(municipality)}`];
  }

  private key(name: string): string {
    return entry(this.keys, name, () => nameKey(name));
  }
}

const LINES_WITHOUT_PARTY = ['blankVotes', 'invalidVotes', 'blankOrInvalid'];
