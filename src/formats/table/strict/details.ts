// What a table says besides its counts: regions, numbers, alliances, how far the count is, and who the candidates are.
import type { Place } from '../../../election/input-error.js';
import { entry } from '../../../election/records.js';
import type { Candidate } from '../../../election/types.js';
import { say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { tableWords } from '../../../language/words.js';
import { asAlliances, type Membership } from '../../count/alliances.js';
import type { Count, CountedDistrict, Tally } from '../../count/count.js';
import { yearIn } from '../../texts.js';
import { cellPlace, gridPlace, textOf } from '../grid.js';
import { textsOf } from '../map/keys.js';
import type { DETAIL_ROLES } from '../map/map.js';
import { isInterim, truthOf } from '../vocabulary.js';
import type { Fact } from './facts.js';
import type { Described, Line } from './lines.js';

type Detail = (typeof DETAIL_ROLES)[number];

const NO_ALLIANCE = /^(?:0|keine?|ohne|nein|aucune?|sans|non|nessuna?|none|no|n\/?a|false|falsch)$/;
const words = say(tableWords);

export class Details {
  private readonly memberships = new Map<CountedDistrict, Map<string, Membership & { fact: Fact }>>();
  private readonly counted = new Map<Tally, boolean>();
  /** A column has a detail for each row, and a row for each column. */
  private readonly lines = new Map<string, { row?: Line; column?: Line }>();
  private region = '';

  constructor(
    private readonly block: Described,
    private readonly count: Count,
    private readonly options: { interim?: boolean; needs?: string; system: string },
  ) {
    for (const row of block.rows) if (row.role) this.lines.set(row.role, { row });
    for (const column of block.columns) if (column.role) this.lines.set(column.role, { column });
  }

  text(fact: Fact, detail: Detail): string {
    const found = this.lines.get(detail);
    if (!found) return '';
    const cell = this.block.grid.rows[(found.row ?? fact.row).index]?.[(found.column ?? fact.column).index];
    return this.block.table.empty?.includes(String(cell)) ? '' : textOf(cell);
  }

  ofPlace(fact: Fact, district: CountedDistrict, tally: Tally): void {
    const { findings, districts } = this.count;
    const id = this.text(fact, 'municipalityNumber');
    if (id !== '' && fact.municipality !== '') tally.id ??= id;
    const { row, column = row } = this.lines.get('region') ?? {};
    this.region = this.text(fact, 'region') || (column?.fill ? this.region : '');
    if (this.region !== '') {
      const key = nameKey(this.region);
      district.region ??= [...districts.values()].find(({ region = '' }) => nameKey(region) === key)?.region;
      district.region ??= this.region;
      if (nameKey(district.region) !== key)
        findings.report('conflicting-values', this.place(fact, 'region'), words.twoRegions(district.name));
    }
    if (fact.total || fact.row.index < 0) return;
    const mark = this.text(fact, 'counted');
    if (this.lines.has('counted') && (mark !== '' || !this.counted.has(tally))) {
      const done = truthOf(mark) ?? (isInterim(mark) === undefined ? undefined : !isInterim(mark));
      if (done === undefined)
        findings.report('invalid-value', this.place(fact, 'counted'), words.notYesOrNo(mark));
      this.counted.set(tally, done === true && this.counted.get(tally) !== false);
    }
    const status = this.unfinished(fact);
    if (status === undefined || this.counted.get(tally) === false) return;
    this.counted.set(tally, false);
    const place = this.lines.has('status') ? this.place(fact, 'status') : fact.place();
    this.refuseInterim(place, tally.name || district.name, status);
  }

  /** The words that say that a place is not fully counted: in its status, or in brackets after its name. */
  private unfinished(fact: Fact): string | undefined {
    const [status, circles] = [this.text(fact, 'status'), this.text(fact, 'circles')];
    const { row, column = row } = this.lines.get('status') ?? {};
    const asked = column && isInterim(column.label);
    if (asked !== undefined && truthOf(status) === asked) return `${column!.label}: ${status}`;
    if (Number.parseFloat(status) < (circles === '' ? (/%$/.test(status) ? 100 : 0) : Number(circles)))
      return circles === '' ? status : `${status}/${circles}`;
    return [status, /\((\D+)\)$/.exec(fact.municipality || fact.district)?.[1] ?? ''].find(isInterim);
  }

  private get needsFinal(): boolean {
    return !this.options.interim && this.options.needs === 'votes';
  }

  private refuseInterim(place: Place, name: string, status: string): void {
    if (this.needsFinal) this.count.findings.report('not-counted', place, words.interim(name, status));
  }

  ofList(fact: Fact, party: string, district: CountedDistrict): void {
    const number = this.text(fact, 'listNumber') || (fact.row.listNumber ?? fact.column.listNumber);
    if (number) entry(district.listNumbers, party, () => number);
    const mark = (detail: Detail): string => {
      const text = this.text(fact, detail);
      return text && nameKey(text).replace(NO_ALLIANCE, '');
    };
    const subAlliance = mark('subAlliance');
    const alliance = mark('alliance') || subAlliance;
    if (alliance === '') return;
    const lists = entry(this.memberships, district, () => new Map());
    const first = entry(lists, party, () => ({ alliance, subAlliance, fact }));
    if (first.alliance !== alliance || first.subAlliance !== subAlliance)
      this.count.findings.report(
        'conflicting-values',
        this.place(fact, this.marks),
        words.twoAlliances(party),
      );
  }

  ofCandidate(fact: Fact): Omit<Candidate, 'name' | 'votes'> {
    const text = (detail: Detail): string | undefined => this.text(fact, detail) || undefined;
    const [standing, printed = ''] = [text('incumbent'), text('printed')];
    const fresh = /^(?:neu|nouv|nuov|new)/i.test(standing ?? '');
    const fields = {
      id: text('candidateId'),
      number: text('candidateNumber'),
      person: text('person'),
      birthYear: yearIn(text('birthYear') ?? ''),
      incumbent:
        standing && (/^(?:bish|sortant|uscent|incumb)/i.test(standing) || (!fresh && truthOf(standing))),
      // A mark in place of a number says that the name is printed twice.
      printed: /^[1-9]$/.test(printed) ? Number(printed) : truthOf(printed) ? 2 : undefined,
      occupation: text('occupation'),
      residence: text('residence'),
      origin: text('origin'),
    };
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
  }

  finish(): void {
    const { grid, above, below, whole } = this.block;
    // The title of a whole election may be left from an earlier version. A note or a district's line is meant.
    for (const row of whole.district ? [...above, ...below] : below) {
      const status = textsOf(grid.rows[row]!).find((text) => text.length < 60 && isInterim(text));
      if (status) this.count.provisional = cellPlace(grid, row, 0);
      if (status) this.refuseInterim(cellPlace(grid, row, 0), whole.district ?? '', status);
    }
    const titles = whole.district ? [] : above.flatMap((row) => textsOf(grid.rows[row]!));
    const title = [...titles, grid.sheet ?? ''].find(isInterim);
    if (title && this.needsFinal) this.count.findings.notice(gridPlace(grid), words.interimTitle(title));
    for (const [tally, done] of this.counted) if (tally.counted !== undefined || !done) tally.counted = done;
    const { row, column = row } = this.lines.get(this.marks) ?? {};
    for (const [district, lists] of this.memberships) {
      district.alliances = asAlliances(lists);
      // Cells that name each list's partners are no common mark, and would ally nobody.
      if (district.alliances.length > 0 || lists.size < 2 || this.options.system !== 'hagenbach-bischoff')
        continue;
      const place = this.place([...lists.values()][0]!.fact, this.marks);
      this.count.findings.report('ambiguous-table', place, words.noCommonMark(column!.label));
    }
  }

  private get marks(): Detail {
    return this.lines.has('alliance') ? 'alliance' : 'subAlliance';
  }

  private place(fact: Fact, detail: Detail): Place {
    const { row = fact.row, column = fact.column } = this.lines.get(detail)!;
    return this.block.at(row.index, column.index);
  }
}
