// What a table says besides its counts: regions, numbers, alliances, and who the candidates are.

import { entry } from '../../election/records.js';
import type { Candidate } from '../../election/types.js';
import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { tableWords } from '../../language/words.js';
import { asAlliances, type Membership } from '../count/alliances.js';
import type { CountedDistrict, Tally } from '../count/count.js';
import { yearIn } from '../texts.js';
import type { Columns, Context } from './layout.js';
import type { Row } from './rows.js';
import { textAt } from './table.js';
import { truthOf } from './vocabulary.js';

const NO_ALLIANCE = /^(?:0|keine?|ohne|nein|aucune?|sans|non|nessuna?|none|no|n\/?a|false|falsch)$/;

export class Details {
  private readonly memberships = new Map<CountedDistrict, Map<string, Membership & { row: Row }>>();
  /** A table with a column for each party has these in rows of their own. */
  private readonly attributes: Map<Row['attribute'], Row>;
  private region = '';
  private readonly regionOnce: boolean;

  constructor(
    private readonly columns: Columns,
    rows: Row[],
    private readonly context: Context,
  ) {
    this.attributes = new Map(rows.filter(({ attribute }) => attribute).map((row) => [row.attribute, row]));
    const regions = rows.map((row) => this.text(row, columns.details.region)).filter(Boolean);
    this.regionOnce = new Set(regions).size === regions.length;
  }

  ofPlace(row: Row, district: CountedDistrict, tally: Tally): void {
    const { table, details } = this.columns;
    const id = this.text(row, details.municipalityId);
    if (id !== '' && row.municipality !== '') tally.id ??= id;
    // Merged cells leave a region's name on the first of its rows only.
    this.region = this.text(row, details.region) || (this.regionOnce ? this.region : '');
    if (this.region === '') return;
    district.region ??= this.context.region(this.region);
    if (nameKey(district.region) !== nameKey(this.region))
      this.context.findings.report(
        'conflicting-values',
        table.at(row.index, details.region!),
        say(tableWords).twoRegions(district.name),
      );
  }

  /** `column` has the list's votes. */
  ofList(row: Row, column: number, party: string, district: CountedDistrict): void {
    const { columns } = this;
    const read = (attribute: Row['attribute'], own: number | undefined): string => {
      const line = this.attributes.get(attribute);
      return line ? this.text(line, column) : this.text(row, own);
    };
    const number = read('listNumber', columns.details.listNumber);
    if (number !== '') entry(district.listNumbers, party, () => number);
    const [own = '', subAlliance = ''] = [
      read('alliance', columns.alliance),
      read('subAlliance', columns.subAlliance),
    ].map((mark) => (mark === '' ? '' : nameKey(mark).replace(NO_ALLIANCE, '')));
    const alliance = own || subAlliance;
    if (alliance === '') return;
    const first = entry(
      entry(this.memberships, district, () => new Map()),
      party,
      () => ({ alliance, subAlliance, row }),
    );
    if (first.alliance !== alliance || first.subAlliance !== subAlliance)
      this.context.findings.report(
        'conflicting-values',
        columns.table.at(row.index, columns.alliance ?? columns.subAlliance ?? column),
        say(tableWords).twoAlliances(party),
      );
  }

  ofCandidate(row: Row): Pick<Candidate, 'person' | 'birthYear' | 'incumbent'> {
    const { details } = this.columns;
    const person = this.text(row, details.person);
    const birthYear = yearIn(this.text(row, details.birthYear));
    const standing = this.text(row, details.incumbent);
    const incumbent =
      /^(?:bish|sortant|uscent|incumb)/i.test(standing) ||
      (!/^(?:neu|nouv|nuov|new|$)/i.test(standing) ? truthOf(standing) : standing === '' ? undefined : false);
    return {
      ...(person !== '' && { person }),
      ...(birthYear !== undefined && { birthYear }),
      ...(incumbent !== undefined && { incumbent }),
    };
  }

  finish(): void {
    const { table, alliance, subAlliance } = this.columns;
    for (const [district, lists] of this.memberships) {
      district.alliances = asAlliances(lists);
      const column = alliance ?? subAlliance;
      // Cells that name each list's partners are no common mark, and would ally nobody.
      if (district.alliances.length === 0 && lists.size > 1 && column !== undefined && this.context.alliances)
        this.context.findings.report(
          'ambiguous-table',
          table.at([...lists.values()][0]!.row.index, column),
          say(tableWords).noCommonMark(table.header[column]!),
        );
    }
  }

  private text(row: Row, column: number | undefined): string {
    return column === undefined ? '' : textAt(this.columns.table, row.index, column);
  }
}
