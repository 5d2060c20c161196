// For a rehearsal: Thurgau's count of 2024, entered and approved in the names of the rehearsal's accounts.
import { readFile } from 'node:fs/promises';
import { randomLcg, randomNormal } from 'd3-random';
import { readElection } from '../formats/read.js';
import type { CountingCircle, InputFile } from '../formats/types.js';
import { officeProjectionWords } from '../language/words.js';
import { packageFile } from '../package-files.js';
import { inventFigures } from './invented.js';
import type { Office } from './office.js';
import { Queue } from './queue.js';
import { editAccount } from './workflow/accounts.js';
import { approve, approveDistrict, ballotIn, submit } from './workflow/count.js';
import { REPLAYED } from './workflow/names.js';
import { keyOf } from './workflow/records.js';
import { refusal } from './workflow/refusal.js';
import { createElection, openCounting } from './workflow/setup.js';
import { planFrom } from './workflow/upload.js';
import { findWarnings } from './workflow/warnings.js';

const SUCCESSORS = { CVP: 'Die Mitte', BDP: 'Die Mitte' };
const election = REPLAYED;
const replays = new Queue();

async function bundled(year: number): Promise<InputFile & { bytes: Uint8Array }> {
  const name = `thurgau-${year}.csv`;
  return { name, bytes: new Uint8Array(await readFile(packageFile(`examples/night/${name}`))) };
}

/** Sets the election up if it is not there, and goes on until so many of its circles are approved. */
export function replayNight(office: Office, approved: number): Promise<string> {
  if (!office.rehearsal) throw refusal('wrong-state', (m) => m.notRehearsal);
  return replays.add(async () => {
    const { records, desk } = office;
    const reading = await readElection([await bundled(2024)], { rules: 'hagenbach-bischoff' });
    const language = records.all('setup')[0]?.language ?? 'de';
    const { title, note } = officeProjectionWords[language].replay;
    if (!records.get('election', election)) {
      const { plan } = planFrom(reading, title, language);
      const request = { election, version: 1 };
      await office.act('administrator', 'create-election', request, (turn) =>
        createElection(turn, election, plan),
      );
      await office.act('administrator', 'open-counting', request, openCounting);
      await office.setPrevious('administrator', {
        ...request,
        files: [await bundled(2020)],
        successors: SUCCESSORS,
      });
      const { name, version, circles } = records.get('account', 'clerk')!;
      const added = records.all('circle', election).map(({ id }) => ({ election, circle: id }));
      const edit = { name, version, circles: [...circles, ...added] };
      const order = {
        by: 'administrator',
        action: 'edit-account',
        target: keyOf('account', name),
        request: edit,
      } as const;
      await desk.carryOut(order, (turn) => editAccount(turn, edit));
    }

    // The set-up keeps the files' order of circles and lists, whatever names have been corrected.
    const ids = records.get('setup', election)!.circles.map(({ id }) => id);
    const parties = records.get('setup', election)!.election.parties!;
    for (const [index, { votes, eligibleVoters }] of inOrderOfArrival(reading.circles!)) {
      if (records.all('circle', election).filter(({ state }) => state === 'approved').length >= approved)
        break;
      const now = () => records.get('circle', election, ids[index]!)!;
      const request = () => ({ election, circle: now().id, version: now().version });
      if (now().state === 'open' || now().state === 'returned') {
        const ballot = ballotIn(records, election, now().district);
        const own = Object.fromEntries(
          reading.election.parties!.map((party, at) => [parties[at], votes[party]]),
        );
        const figures = { ...inventFigures(ballot, own, index), eligibleVoters: eligibleVoters! };
        await office.act('clerk', 'submit', request(), (turn, seen) => {
          const warnings = findWarnings(records, election, { ...now(), figures }, ballot).map(({ id }) => id);
          submit(turn, { ...seen, figures, acknowledgement: warnings[0] ? { warnings, note } : undefined });
        });
      }
      if (now().state === 'submitted') await office.act('reviewer', 'approve', request(), approve);
    }
    for (const { id, state, version } of records.all('district', election))
      if (state === 'ready')
        await office.act(
          'reviewer',
          'approve-district',
          { election, district: id, version },
          approveDistrict,
        );
    return election;
  });
}

/** The real order is not known. The small tend to come first. */
function inOrderOfArrival(circles: readonly CountingCircle[]): [number, CountingCircle][] {
  const delay = randomNormal.source(randomLcg(0.2024))();
  const times = circles.map(({ eligibleVoters }) => Math.log(eligibleVoters!) + delay());
  return [...circles.entries()].sort(([a], [b]) => times[a]! - times[b]!);
}
