// The complete delivery in eCH-0252, for staff to hand to a receiver. The public site has one without the candidates'
// dates of birth and sex, and without panachage.
import type { DeliveryInput } from '../formats/ech/plan.js';
import type { InputFile, Person } from '../formats/types.js';
import type { Language, Localized } from '../language/language.js';
import { packageVersion } from '../package-files.js';
import type { Pool } from './jobs/pool.js';
import { countedCircles } from './public/circles.js';
import { deliverySetting } from './workflow/delivery.js';
import type { Records } from './workflow/records.js';
import { found, refusal } from './workflow/refusal.js';

export class Deliveries {
  constructor(
    private readonly records: Records,
    private readonly pool: Pick<Pool, 'run'>,
    private readonly now: () => Date,
  ) {}

  /** Undefined until the seats are allocated. */
  async check(id: string): Promise<{ possible: boolean; notices: Localized[] } | undefined> {
    const input = this.inputOf(id);
    return input && this.pool.run(id, 'checkDelivery', input);
  }

  write(id: string): Promise<{ information: Uint8Array; results: Uint8Array }> {
    const { state } = found(this.records.get('election', id));
    const input = this.inputOf(id);
    if (!input) throw refusal('wrong-state', (m) => m.wrongState(m.states[state]));
    return this.pool.run(id, 'writeDeliveries', input, {
      language: this.records.get('setup', id)!.language,
      version: packageVersion(),
      time: this.now().toISOString(),
      test: this.records.get('office')?.rehearsal === true,
    });
  }

  readPeople(id: string, files: InputFile[]): Promise<Person[]> {
    const { election } = found(this.records.get('setup', id));
    return this.pool.run(id, 'readPeople', files, election, deliverySetting(this.records, id).people);
  }

  peopleTable(id: string, language?: Language): Promise<string> {
    const setup = found(this.records.get('setup', id));
    const { people } = deliverySetting(this.records, id);
    return this.pool.run(id, 'peopleTable', setup.election, people, language ?? setup.language);
  }

  private inputOf(id: string): DeliveryInput | undefined {
    const result = this.records.get('result', id);
    if (result?.status !== 'complete') return undefined;
    const { canton, people } = deliverySetting(this.records, id);
    return {
      election: result.election,
      result,
      circles: countedCircles(this.records, id),
      canton,
      people,
      key: id,
    };
  }
}
