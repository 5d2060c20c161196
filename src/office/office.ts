import { entry, own } from '../election/records.js';
import type { BallotReading } from '../formats/ballots/read.js';
import type { ReadOptions } from '../formats/types.js';
import { type Language, type Localized, say } from '../language/language.js';
import { versionWords } from '../language/words.js';
import { Deliveries } from './deliveries.js';
import { Desk, type Order } from './desk.js';
import { Pool } from './jobs/pool.js';
import type { Preview, previewTables } from './jobs/tables.js';
import type { CirclePaper } from './papers/content.js';
import { Projector } from './projector.js';
import { Publisher } from './publisher.js';
import { Queue } from './queue.js';
import { Staff } from './staff.js';
import { sha256 } from './store/log.js';
import { COST, type Cost } from './store/passwords.js';
import { Sessions } from './store/sessions.js';
import { SignIns } from './store/sign-ins.js';
import { Store } from './store/store.js';
import { Term } from './term.js';
import { ballotIn, tally } from './workflow/count.js';
import { ACTIONS, type Action } from './workflow/machine.js';
import type { Checks, Figures, RecordedLot } from './workflow/model.js';
import { slug } from './workflow/names.js';
import { type ElectionRequest, lotFor, recordResult, seenElection } from './workflow/outcome.js';
import { plannedElection } from './workflow/planned.js';
import { countWith, type PreviousRequest, setPrevious, withSuccessors } from './workflow/previous.js';
import { type Kind, keyOf, type Records } from './workflow/records.js';
import { found, refusal } from './workflow/refusal.js';
import { checkLotDate, createElection, isAddressTaken } from './workflow/setup.js';
import { pendingConflict } from './workflow/term.js';
import type { Turn } from './workflow/turn.js';
import { planFrom } from './workflow/upload.js';

export interface OfficeOptions {
  now?: () => Date;
  passwordCost?: Cost;
}

export interface NewElection extends Pick<ReadOptions, 'rules' | 'seats' | 'election' | 'ignore' | 'keep'> {
  files: { name: string; bytes: Uint8Array }[];
  title?: string;
  language: Language;
  languages?: Language[];
  checks?: Checks;
}

/** An election office on its data folder: the workflow, joined to the store and the worker threads. */
export class Office {
  readonly store: Store;
  readonly records: Records;
  readonly desk: Desk;
  readonly staff: Staff;
  readonly sessions: Sessions;
  readonly signIns: SignIns;
  readonly projector: Projector;
  readonly term: Term;
  readonly publisher: Publisher;
  readonly deliveries: Deliveries;
  // Apart, so that no upload can hold up the allocation.
  private readonly pool = new Pool({ seconds: 120, megabytes: 1536 });
  private readonly solver = new Pool({ seconds: 240, megabytes: 3072 });
  /** By election, so that one election's slow action holds up no other's. */
  private readonly slow = new Map<string, Queue>();

  constructor(
    readonly folder: string,
    { now = () => new Date(), passwordCost = COST }: OfficeOptions = {},
  ) {
    this.store = new Store(folder);
    this.records = this.store.records;
    this.desk = new Desk(this.store, now);
    this.staff = new Staff(this.store, this.desk, passwordCost, now);
    this.projector = new Projector(this.records, this.desk);
    this.publisher = new Publisher(this.store, this.desk, { run: (...job) => this.solver.run(...job) });
    this.term = new Term(this.store, now);
    this.deliveries = new Deliveries(this.records, this.pool, now);
    this.sessions = new Sessions(this.store, now);
    this.signIns = new SignIns(this.store.database, now);
  }

  get rehearsal(): boolean {
    return this.records.get('office')?.rehearsal === true;
  }

  /** An action within an election, on the record that the machine's table names. */
  act<Request extends Pick<ElectionRequest, 'election'>>(
    by: string,
    action: Action,
    request: Request,
    decide: (turn: Turn, request: Request) => void,
  ): Promise<void> {
    return this.desk.carryOut(orderOf(by, action, request), (turn) => decide(turn, request));
  }

  async createElection(by: string, given: NewElection): Promise<{ id: string; notices: Localized[] }> {
    const { files, title, language, languages, checks, ...options } = given;
    const reading =
      files[0] &&
      (await this.pool.run(by, 'readElection', files, {
        ...options,
        needs: 'structure',
        people: true,
      }));
    const canton = reading?.canton;
    const people = reading?.people?.length
      ? await this.pool.run(by, 'keptPeople', reading.election, reading.people)
      : [];
    const name = title ?? (reading?.election.title?.trim() || files[0]?.name.replace(/\.\w+$/, '') || '');
    const blank = { title: name, rules: options.rules, seats: options.seats, districts: [] };
    const { plan, notices } = reading
      ? planFrom(reading, name, language)
      : { plan: { election: blank, language, circles: [] }, notices: [] };
    const request = { ...given, files: files.map(({ bytes }) => sha256(bytes)) };
    const order = (id: string): Order => ({
      by,
      action: 'create-election',
      target: keyOf('election', id),
      request,
    });
    const taken = (id: string): boolean =>
      isAddressTaken(this.records, id) && !this.desk.isRepeated(order(id));
    const id = slug(name, 'election', taken);
    if (!this.records.get('election', id))
      this.desk.carryOutNow(order(id), (turn) => {
        createElection(turn, id, { ...plan, languages, checks });
        if (canton || people.length > 0) turn.put('delivery', [id], { version: 1, canton, people });
      });
    return { id, notices };
  }

  previewTables(by: string, ...input: Parameters<typeof previewTables>): Promise<Preview> {
    return this.pool.run(by, 'previewTables', ...input);
  }

  /** A circle's figures as a file has them. Nothing is saved. */
  async readFigures(
    election: string,
    circle: string,
    files: NewElection['files'],
    options: ReadOptions,
  ): Promise<{ figures: Figures; notices: Localized[] }> {
    const { district } = found(this.records.get('circle', election, circle));
    const { circles, election: planned } = this.records.get('setup', election)!;
    return this.pool.run(keyOf('circle', election, circle), 'readCircleFiles', files, options, {
      circle: circles.find(({ id }) => id === circle)!,
      ballot: ballotIn(this.records, election, district),
      circles,
      title: planned.title!,
    });
  }

  /** The sums of electronic ballots, by the election's nominations. Nothing is saved. */
  readBallots(election: string, files: NewElection['files']): Promise<BallotReading> {
    return this.pool.run(election, 'readBallots', files, plannedElection(this.records, election));
  }

  print(election: string, circle: string, paper: CirclePaper): Promise<Uint8Array> {
    return this.pool.run(keyOf('circle', election, circle), 'printCirclePaper', paper);
  }

  /** Without files, only the successors change. Gives what the reader said of the files. */
  async setPrevious(by: string, { files, ...given }: PreviousRequest): Promise<Localized[]> {
    found(this.records.get('election', given.election));
    const count = countWith(this.records, given.election, []);
    const read = files && (await this.pool.run(by, 'readPrevious', files, count, given));
    const request = { ...given, files: files?.map(({ bytes }) => sha256(bytes)) };
    await this.act(by, 'set-previous', request, (turn) =>
      setPrevious(turn, given, read?.previous ?? withSuccessors(turn.records, given)),
    );
    return read?.notices ?? [];
  }

  allocate(by: string, request: ElectionRequest): Promise<void> {
    return this.actSlowly(orderOf(by, 'allocate', request), async (turn) => {
      const { id, state, publications } = seenElection(turn, request);
      const { result, outdated } = await this.publisher.settle(id);
      const isFaulty = state === 'published' && this.publisher.faultsOf(id, publications).length > 0;
      if (state !== 'ready' && !outdated && !isFaulty)
        throw refusal('wrong-state', (m) => m.wrongState(m.states[state]));
      return (turn) => recordResult(turn, request, result);
    });
  }

  recordLot(
    by: string,
    request: ElectionRequest & Pick<RecordedLot, 'winners' | 'drawnBy' | 'drawnAt'>,
  ): Promise<void> {
    return this.actSlowly(orderOf(by, 'record-lot', request), async (turn) => {
      const { id, lots } = seenElection(turn, request);
      const { winners, drawnBy, drawnAt } = request;
      const lot = lotFor(this.records.get('result', id)!, lots, {
        winners,
        drawnBy,
        drawnAt,
        recorded: turn.stamp,
      });
      checkLotDate(turn, lot.step, drawnAt, this.records.get('setup', id)!.election.date);
      const result = await this.solver.run(id, 'settle', tally(this.records, id), lots, lot);
      return (turn) => recordResult(turn, request, result, lot);
    });
  }

  /** What the commissioner should know of the result, above all a reading of the statute that decides a seat. */
  async notices(election: string): Promise<{ code: string; text: Localized }[]> {
    const result = found(this.records.get('result', election));
    if ((await this.publisher.settle(election)).outdated)
      return [{ code: 'outdated-result', text: say(versionWords).outdated }];
    const text = pendingConflict(this.records, election);
    const notices = await this.solver.run(election, 'notices', result);
    return text ? [{ code: 'term-conflict', text }, ...notices] : notices;
  }

  publish(by: string, request: ElectionRequest & { comparison?: boolean }): Promise<void> {
    return this.actSlowly(orderOf(by, 'publish', request), (turn) => this.publisher.prepare(turn, request));
  }

  async close(): Promise<void> {
    // A job that is ended here has changed nothing: its action is recorded only once the job is done.
    await Promise.all([this.projector.stop(), this.pool.stop(), this.solver.stop()]);
    await Promise.all([...this.slow.values()].map((queue) => queue.add(() => undefined)));
    await this.desk.idle();
    this.store.close();
  }

  /** Works first and decides after. If the election has moved meanwhile, its version makes that a conflict. */
  private actSlowly(order: Order, prepare: (turn: Turn) => Promise<(turn: Turn) => void>): Promise<void> {
    const election = order.target.split('/')[1]!;
    found(this.records.get('election', election));
    return entry(this.slow, election, () => new Queue()).add(async () => {
      if (!this.desk.isRepeated(order)) await this.desk.carryOut(order, await prepare(this.desk.turn(order)));
    });
  }
}

export function orderOf(
  by: string,
  action: Action,
  request: Pick<ElectionRequest, 'election'> & {
    circle?: string;
    district?: string;
    bundle?: number;
    place?: number;
  },
): Order {
  const { on } = ACTIONS[action];
  const { circle, district, bundle, place } = request;
  const ids = {
    circle: [circle],
    district: [district],
    bundle: [circle, bundle],
    ballot: [circle, bundle, place],
  };
  const inner = (own(ids as Record<string, unknown>, on) ?? []) as string[];
  return { by, action, target: keyOf(on as Kind, request.election, ...inner), request };
}
