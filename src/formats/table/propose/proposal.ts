import type { Place, Problem } from '../../../election/input-error.js';
import { entry } from '../../../election/records.js';
import { RULE_SET_NAMES, RULE_SETS } from '../../../election/rule-sets.js';
import { type Localized, say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { tableWords } from '../../../language/words.js';
import type { Count } from '../../count/count.js';
import { COLUMN_ROLES } from '../../types.js';
import { hasVotes, type Options } from '../strict/enter.js';
import { isTerm, type Role, roleOf } from '../vocabulary.js';

/** With `ignore` or `keep`, this stands for all that a workbook hides. */
export const HIDDEN = 'hidden';

/** What speaks against a label. `out` is left out, `doubt` is asked about, and `note` stays with a notice. */
export interface Judgement {
  weight: 'out' | 'doubt' | 'note';
  reason?: Localized;
  /** The name that it may be another spelling of. */
  same?: string;
}

/** What the proposer knows while it goes through the tables: the user's options, and what earlier tables said. */
export class Proposal {
  readonly questions: Problem[] = [];
  /** Of the table at hand, by the label's key. */
  judgements = new Map<string, Judgement>();
  /** The table at hand has raised a question that makes any further one idle. */
  stuck = false;
  /** By key, with their seats where those are known. */
  readonly districts = new Map<string, { name: string; seats?: number }>();
  /** Where each district's or municipality's votes were first given. */
  readonly voted = new Map<string, Place>();
  hasVotes: boolean;
  /** Some table has the districts' seats or populations. */
  hasSizes: boolean;
  readonly needs: Options['needs'];
  readonly alliances: boolean;
  /** Whether the rules may have regions. */
  readonly regions: boolean;
  private readonly roles = new Map<string, Role | undefined>();
  private readonly chosen = new Map<string, { role?: Role; option: string; label: string; met: boolean }>();

  constructor(
    readonly count: Count,
    readonly options: Options,
    readonly severalFiles: boolean,
  ) {
    const { columns = {}, ignore = [], keep = [], needs, nominations, rules = count.head.rules } = options;
    const choose = (label: string, option: string, role?: Role, met = nameKey(label) === HIDDEN): void =>
      void this.chosen.set(nameKey(label), { role, option, label, met });
    for (const { votes = {} } of nominations?.districts ?? [])
      for (const party of Object.keys(votes)) choose(party, 'keep', undefined, true);
    for (const label of ignore) choose(label, 'ignore', 'other');
    for (const label of keep) choose(label, 'keep');
    for (const role of COLUMN_ROLES) if (columns[role] !== undefined) choose(columns[role], 'column', role);

    const counted = [...count.districts.values()];
    for (const { name, seats } of counted) this.learn(name, seats?.value);
    for (const { name, seats } of nominations?.districts ?? []) this.learn(name, seats);
    this.hasVotes = hasVotes(count);
    this.hasSizes = counted.some(({ seats, whole }) => seats || whole.figures.has('population'));
    this.needs = needs;
    this.alliances = options.system === 'hagenbach-bischoff';
    this.regions =
      rules === 'plain' || RULE_SET_NAMES.every((name) => name !== rules || RULE_SETS[name].expectsRegions);
  }

  /** What a header or a label stands for. Undefined: a name. */
  role(label: string): Role | undefined {
    return entry(this.roles, label, () =>
      this.option(label) ? this.chosen.get(nameKey(label))!.role : roleOf(label),
    );
  }

  /** Whether a table has a header with one of these roles. */
  heads({ header }: { header: string[] }, ...roles: (Role | undefined)[]): boolean {
    return header.some((label) => label !== '' && roles.includes(this.role(label)));
  }

  /** Whether a label that has words of figures in it may yet be a name. */
  isSuspect(label: string): boolean {
    return this.role(label) === 'other' && !this.option(label) && !isTerm(label);
  }

  /** The option by which the user has said what this label is. */
  option(label: string): string | undefined {
    const choice = this.chosen.size > 0 ? this.chosen.get(nameKey(label)) : undefined;
    if (choice) choice.met = true;
    return choice?.option;
  }

  learn(name: string, seats?: number): void {
    if (name !== '') entry(this.districts, nameKey(name), () => ({ name })).seats ??= seats;
  }

  isDistrict(name: string): boolean {
    return this.districts.has(nameKey(name));
  }

  notice(place: Place, text: Localized): void {
    this.count.findings.notice(place, text);
  }

  /** The `labels` are those whose role the answer decides. */
  ask(place: Place, text: Localized, labels: string[] = [], code = 'ambiguous-table'): void {
    if (!this.stuck) this.questions.push({ code, place, text });
    for (const label of labels)
      entry(this.judgements, nameKey(label), (): Judgement => ({ weight: 'doubt' }));
  }

  stop(place: Place, text: Localized, labels?: string[], code?: string): void {
    this.ask(place, text, labels, code);
    this.stuck = true;
  }

  judge(label: string, weight: Judgement['weight'], reason: Localized): void {
    this.judgements.set(nameKey(label), { weight, reason });
  }

  /** An option for a label that no table has is a typing error, and what it was to prevent would happen. */
  checkAllMet(place: Place): void {
    for (const { option, label, met } of this.chosen.values())
      if (!met) this.ask(place, say(tableWords).noSuchLabel(option, label), [], 'unknown-column');
  }
}
