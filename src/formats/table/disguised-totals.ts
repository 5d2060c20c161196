import { localize } from '../../language/language.js';
import { tableWords } from '../../language/words.js';
import { add } from '../count/count.js';
import type { Findings } from '../findings.js';
import { groupBy } from '../names.js';
import type { Columns } from './columns.js';
import type { Fact } from './facts.js';
import type { Labels } from './labels.js';
import { isTotal } from './totals.js';

type Key = (fact: Fact) => string;

/** One that is everywhere the sum of all the others. */
interface Suspect {
  label: string;
  first: Fact;
  values: number[];
  others: number;
  last: boolean;
}

function sumsBy(facts: Fact[], key: Key): Map<string, number> {
  const sums = new Map<string, number>();
  for (const fact of facts) sums.set(key(fact), add(sums.get(key(fact)) ?? 0, fact.value!));
  return sums;
}

function findSuspect(facts: Fact[], name: Key, position: Key): Suspect | undefined {
  const members = [...groupBy(facts, name)];
  if (members.length < 3) return undefined;
  const all = sumsBy(facts, position);
  for (const [index, [label, own]] of members.entries()) {
    const sums = own.length < all.size ? [] : [...sumsBy(own, position)];
    if (sums.length < all.size || sums.some(([at, value]) => add(value, value) !== all.get(at))) continue;
    const values = sums.map(([, value]) => value);
    return { label, first: own[0]!, values, others: members.length - 1, last: index === members.length - 1 };
  }
  return undefined;
}

/** Invented examples, with their few round figures, have such sums by chance. Counted votes do not. */
function isBeyondChance({ values, others, last }: Suspect): boolean {
  const irregular = values.some((value) => value > 100 && value % 10 !== 0);
  if (irregular && (values.length > 1 || others > 3)) return true;
  return last && (others > 2 || (values.length > 1 && values.some((value) => value >= 100)));
}

/** A total by another name would be taken for a district or party, and would double the parliament. */
export function checkDisguisedTotals(
  facts: Fact[],
  { table }: Columns,
  labels: Labels,
  findings: Findings,
): void {
  const plain = facts.filter((fact) => !isTotal(fact) && fact.value);
  const counts = plain.filter(({ item }) => item === 'votes' || item === 'population');
  const judge = (suspect: Suspect | undefined, certain = suspect && isBeyondChance(suspect)): void => {
    if (!suspect || labels.option(suspect.label) === 'keep') return;
    const { label, first } = suspect;
    const place = table.at(first.row.index, first.column);
    if (certain)
      findings.report(
        'ambiguous-table',
        place,
        localize(tableWords, (m) => m.looksLikeTotal(label)),
      );
    else
      findings.notice(
        place,
        localize(tableWords, (m) => m.mayBeTotal(label)),
      );
  };
  const what: Key = ({ item, party }) => `${item} ${party}`;
  const district: Key = ({ row }) => row.district;

  // A real total has been checked by now, and vouches for what it covers.
  if (!facts.some(({ item }) => item === 'total')) {
    const votes = counts.filter(({ item }) => item === 'votes');
    judge(
      findSuspect(
        votes,
        ({ party }) => party,
        ({ row }) => `${row.district}\n${row.municipality}`,
      ),
    );
  }
  if (facts.at(0)?.row.sums !== 'all' && facts.at(-1)?.row.sums !== 'all') {
    const seats = [
      ...groupBy(
        plain.filter(({ item }) => item === 'seats'),
        district,
      ).values(),
    ].map(([first]) => first!);
    const [byVotes, bySeats] = [findSuspect(counts, district, what), findSuspect(seats, district, what)];
    judge(byVotes, byVotes && (byVotes.label === bySeats?.label || isBeyondChance(byVotes)));
  }
  if (!facts.some(({ row }) => row.sums))
    for (const group of groupBy(counts, district).values())
      judge(findSuspect(group, ({ row }) => row.municipality, what));
}
