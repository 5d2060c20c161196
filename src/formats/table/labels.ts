import type { Place } from '../../election/input-error.js';
import { entry, groupBy } from '../../election/records.js';
import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { tableWords } from '../../language/words.js';
import type { Findings } from '../findings.js';
import { yearIn } from '../texts.js';
import { COLUMN_ROLES, type ReadOptions } from '../types.js';
import { isRemainder, type Role, roleOf, splitLabel } from './vocabulary.js';

/** With `ignore` or `keep`, this stands for all that a workbook hides. */
export const HIDDEN = 'hidden';

/** What headers and labels stand for, with the user's options taken into account. */
export class Labels {
  private readonly roles = new Map<string, Role | undefined>();
  private readonly chosen = new Map<string, { role: Role | undefined; option: string; label: string }>();
  private readonly met = new Set<string>();

  constructor(
    { columns = {}, ignore = [], keep = [] }: ReadOptions,
    private readonly findings: Findings,
  ) {
    const choose = (label: string, role: Role | undefined, option: string): void =>
      void this.chosen.set(nameKey(label), { role, option, label });
    for (const label of ignore) choose(label, 'other', 'ignore');
    for (const label of keep) choose(label, undefined, 'keep');
    for (const role of COLUMN_ROLES) if (columns[role] !== undefined) choose(columns[role], role, 'column');
  }

  role(label: string): Role | undefined {
    if (this.roles.has(label)) return this.roles.get(label);
    const choice = this.chosen.get(nameKey(label));
    if (choice) this.met.add(nameKey(label));
    const role = choice ? choice.role : roleOf(label);
    this.roles.set(label, role);
    return role;
  }

  /** The option by which the user has said what this label is. */
  option(label: string): string | undefined {
    const choice = this.hasChoices ? this.chosen.get(nameKey(label)) : undefined;
    if (choice) this.met.add(nameKey(label));
    return choice?.option;
  }

  get hasChoices(): boolean {
    return this.chosen.size > 0;
  }

  /** An option for a label that no table has is a typing error, and what it was to prevent would happen. */
  checkAllMet(place: Place): void {
    for (const [key, { option, label }] of this.chosen)
      if (!this.met.has(key) && key !== HIDDEN)
        this.findings.report('unknown-column', place, say(tableWords).noSuchLabel(option, label));
  }

  /** Of labels that have no role, each one's party. "SVP 2019" beside "SVP" has none. */
  parties(labels: Iterable<string>, place: Place): Map<string, string> {
    const parties = new Map<string, string>();
    const parts = [...new Set(labels)].map((label) => ({
      label,
      ...(this.option(label) ? { name: label } : splitLabel(label)),
    }));
    const groups = [...groupBy(parts, ({ name }) => nameKey(name)).values()];
    const dated = groups.filter(
      (group) => group.length > 1 && group.every(({ qualifier }) => qualifier === 'year'),
    );
    const years = dated.flatMap((group) => group.map(({ label }) => yearIn(label) ?? 0));
    // Where several parties have two years each, the table sets this election beside an earlier one.
    const latest = dated.length > 1 ? Math.max(...years) : undefined;
    const own = groups.flatMap((group) => {
      if (latest && group.every(({ qualifier }) => qualifier === 'year')) {
        const current = group.filter(({ label }) => yearIn(label) === latest);
        if (current.length > 0 || years.includes(yearIn(group[0]!.label) ?? 0)) {
          for (const { label, name } of current) parties.set(label, name);
          return current;
        }
      }
      const votes = group.filter(({ qualifier }) => qualifier === undefined || qualifier === 'votes');
      if (votes.length > 0 || group.length === 1) return group.length === 1 ? group : votes;
      this.findings.report(
        'ambiguous-table',
        place,
        say(tableWords).severalYears(group.map(({ label }) => label)),
      );
      return [];
    });
    // "Stimmen SVP" is SVP, but "Freie Stimmen" among other parties is a name.
    const shorten = own.length > 1 && own.every(({ qualifier }) => qualifier === 'votes');
    for (const { label, name } of own) {
      const party = entry(parties, label, () => (shorten ? name : label));
      if (isRemainder(party) && !this.option(label))
        this.findings.notice(place, say(tableWords).remainder(label));
    }
    return parties;
  }
}
