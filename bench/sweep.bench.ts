// Every command's work under every rule set, at one size and at ten times the districts, parties, seats or candidates.
// `SWEEP_SCALE=5` starts from five times the size; `SWEEP_ONLY=margins.*zug` picks by command, rule set, kind and axis.
import { compare } from '../src/analysis/compare.js';
import { explain } from '../src/analysis/explain.js';
import { margins } from '../src/analysis/margins.js';
import { project } from '../src/analysis/projection.js';
import { InputError } from '../src/election/input-error.js';
import type { Claim, Result } from '../src/election/result.js';
import { RULE_SET_NAMES } from '../src/election/rule-sets.js';
import type { Election } from '../src/election/types.js';
import { readElection } from '../src/formats/read.js';
import { writeElection } from '../src/formats/write.js';
import { allocate, allocateDistricts, FOR_PEOPLE } from '../src/law/allocate.js';
import { buildSite } from '../src/publish/build.js';
import { notices } from '../src/report/notices.js';
import { comparisonText } from '../src/report/text/comparison.js';
import { explanationText } from '../src/report/text/explanation.js';
import { marginsText } from '../src/report/text/margins.js';
import { districtsText, resultText } from '../src/report/text/result.js';
import { verify } from '../src/verify/verify.js';
import { generated, KINDS, type Size } from './elections.js';
import { report } from './measure.js';

const SCALE = Number(process.env.SWEEP_SCALE ?? 1);
const ONLY = new RegExp(process.env.SWEEP_ONLY ?? '');
const START: Size = { districts: 6, parties: 6, seats: 10, candidates: 0 };
const STEPS: Size = { ...START, candidates: 4 };
/** Ten times the job may take so many times as long. Anything quicker than `FLOOR` ms counts as that. */
const [AT_MOST, FLOOR] = [60, 5];

/** Each list is followed through all outcomes that need a lot, and those grow with the election too. */
const TIED_MARGINS = 'margins with ties';

const COMMANDS: Record<string, (election: Election, result: Result) => unknown> = {
  allocate(election) {
    const result = allocate(election, FOR_PEOPLE);
    return [resultText(result, 'en'), notices(result)];
  },
  districts({ rules, districts }) {
    const seats = districts.reduce((all, each) => all + each.seats!, 0);
    const people = districts.map(({ name, votes }) => ({
      name,
      population: Math.max(...Object.values(votes!)),
    }));
    return districtsText(
      allocateDistricts({
        rules: { extends: rules as string, minimumDistrictSeats: 2 },
        seats,
        districts: people,
      }),
      'en',
    );
  },
  verify: (_, result) => result.status === 'complete' && verify(result as Claim),
  async convert(election) {
    for (const format of ['json', 'csv', 'xlsx'] as const) {
      const { bytes } = await writeElection(election, format);
      await readElection([{ name: `election.${format}`, bytes }], { rules: election.rules });
    }
  },
  explain: (election) => explanationText(explain(election), 'en'),
  compare: (election) => comparisonText(compare(election), 'en'),
  margins(election) {
    const found = margins(election);
    return found.status === 'complete' && marginsText(election, found, {}, 'en');
  },
  project(election) {
    const circles = (counted: boolean) =>
      election.districts.flatMap(({ name, votes }) =>
        [true, counted].map((isIn, at) => ({
          name: `${name}/${at}`,
          district: name,
          counted: isIn,
          ...(isIn && { votes }),
        })),
      );
    const bare = { ...election, lots: undefined };
    return project(
      { election: bare, circles: circles(false) },
      { election: bare, circles: circles(true) },
      { draws: 100 },
    );
  },
  publish: (_, result) => result.status === 'complete' && buildSite(result),
};

/** The slow commands get a few unlike rule sets, unless they are picked. Among twins, margins only use up their steps. */
function isSwept(name: string, rules: string, kind: string): boolean {
  if (name === 'margins' && kind === 'twins') return false;
  if (process.env.SWEEP_ONLY) return true;
  if (name === 'convert' || name === 'publish')
    return kind === 'tied' && ['zug', 'national-council'].includes(rules);
  const isSlow = name === 'project' || (name === 'margins' && kind !== 'clear');
  return !isSlow || ['zurich', 'zug', 'national-council'].includes(rules);
}

async function milliseconds(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return Math.max(FLOOR, (user + system) / 1000);
}

const worst = new Map<string, { ratio: number; note: string }>();
for (const rules of RULE_SET_NAMES) {
  for (const kind of KINDS) {
    for (const axis of Object.keys(START) as (keyof Size)[]) {
      const wanted = Object.keys(COMMANDS).filter(
        (name) => isSwept(name, rules, kind) && ONLY.test(`${name} ${rules} ${kind} ${axis}`),
      );
      if (wanted.length === 0) continue;
      const [small, large] = [1, 10].map((factor) => {
        const election = generated(rules, { ...START, [axis]: STEPS[axis] * SCALE * factor }, kind);
        return [election, allocate(election)] as const;
      });
      for (const name of wanted) {
        const where = `${rules}, ${kind}, ${axis}`;
        const time = (input: typeof small) => milliseconds(() => COMMANDS[name]!(...input!));
        try {
          const before = await time(small);
          let after = await time(large);
          // A collection of garbage or a compilation can fall into any one run.
          if (after > AT_MOST * before && after < 2000) after = Math.min(after, await time(large));
          const ratio = after / before;
          const note = `${where}: ${after.toFixed(0)} ms`;
          if (ratio > AT_MOST || after > 2000) console.log(`  ${name}, ${note}, ${ratio.toFixed(0)} ×`);
          const row = name === 'margins' && kind !== 'clear' ? TIED_MARGINS : name;
          if (ratio > (worst.get(row)?.ratio ?? 0)) worst.set(row, { ratio, note });
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          console.log(`  ${name} refuses ${where}: ${error.message.slice(0, 100)}`);
          process.exitCode = 1;
        }
      }
    }
  }
}
for (const [name, { ratio, note }] of worst)
  report(`${name}: ten times the job, at worst`, ratio, '×', name === TIED_MARGINS ? 200 : AT_MOST, note);
