// An election's term, on the basis of its latest published version.
import type { Members } from '../election/term.js';
import type { Election } from '../election/types.js';
import { say } from '../language/language.js';
import { officeTermWords } from '../language/words.js';
import type { Store } from './store/store.js';
import type { Publication } from './workflow/model.js';
import { found, Refusal } from './workflow/refusal.js';
import { type Basis, membersAfter, standingChanges } from './workflow/term.js';

/** Of an election, what it takes to tell its term in any language. */
export type TermElection = Pick<Election, 'title' | 'date' | 'rules' | 'names' | 'districts'>;

export class Term {
  private readonly bases = new WeakMap<Publication, Basis>();

  constructor(
    private readonly store: Store,
    private readonly now: () => Date,
  ) {}

  /** The day in Switzerland, as YYYY-MM-DD. */
  get today(): string {
    return this.now().toLocaleDateString('sv', { timeZone: 'Europe/Zurich' });
  }

  basis(election: string): Basis {
    const { records } = this.store;
    found(records.get('election', election));
    const publication = records.all('publication', election).at(-1);
    if (!publication) throw new Refusal('wrong-state', say(officeTermWords).notPublished);
    if (!this.bases.has(publication)) {
      const file = this.store.publishedFile(election, publication, 'result.json');
      if (!file) throw new Refusal('wrong-state', say(officeTermWords).damaged);
      this.bases.set(publication, { number: publication.number, result: JSON.parse(file.toString()) });
    }
    return this.bases.get(publication)!;
  }

  /** Without a day, after all recorded changes, also those that lie ahead. */
  on(election: string, day?: string): { election: TermElection; members: Members } {
    const basis = this.basis(election);
    const { title, date, rules, names, districts } = basis.result.election;
    const changes = standingChanges(this.store.records, election, basis.number);
    return {
      election: { title, date, rules, names, districts: districts.map(({ name }) => ({ name })) },
      // A rehearsal may publish before its election day.
      members: membersAfter(basis, changes, day && date && day < date ? date : day),
    };
  }

  /** What the public sees. None before publication, or where the result names no candidates. */
  ofToday(election: string): ReturnType<Term['on']> | undefined {
    try {
      return this.on(election, this.today);
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
}
