import type { Place } from '../../../election/input-error.js';
import { groupBy } from '../../../election/records.js';
import { say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { tableWords } from '../../../language/words.js';
import { yearIn } from '../../texts.js';
import { isRemainder, splitLabel, splitSeats } from '../vocabulary.js';
import type { Proposal } from './proposal.js';

/** Of labels that may be parties, each one's name. "SVP 2019" beside "SVP" has none. */
export function partiesOf(labels: Iterable<string>, place: Place, proposal: Proposal): Map<string, string> {
  const parts = [...new Set(labels)].map((label) => ({
    label,
    ...(proposal.option(label) ? { name: label } : splitLabel(label)),
  }));
  const groups = [...groupBy(parts, ({ name }) => nameKey(name)).values()];
  const dated = (group: typeof parts): boolean => group.every(({ qualifier }) => qualifier === 'year');
  const paired = groups.filter((group) => group.length > 1 && dated(group));
  // Where several parties have two years each, the table sets this election beside an earlier one.
  const years = paired.length > 1 ? paired.flat().map(({ label }) => yearIn(label) ?? 0) : [];
  const own = groups.flatMap((group) => {
    if (dated(group) && group.some(({ label }) => years.includes(yearIn(label) ?? 0)))
      return group
        .filter(({ label }) => yearIn(label) === Math.max(...years))
        .map((part) => ({ ...part, label: part.label, short: true }));
    const votes = group.filter(({ qualifier }) => qualifier === undefined || qualifier === 'votes');
    const names = group.map(({ label }) => label);
    if (votes.length === 0 && group.length > 1)
      proposal.ask(place, say(tableWords).severalYears(names), names);
    return (votes.length > 0 ? votes : group).map((part) => ({ ...part, short: false }));
  });
  // "Stimmen SVP" is SVP, but "Freie Stimmen" among other parties is a name.
  const shorten = own.length > 1 && own.every(({ qualifier }) => qualifier === 'votes');
  const names = own.map(
    ({ label, name, short }) =>
      [label, short || shorten ? name : (splitSeats(label)?.name ?? label)] as const,
  );
  for (const [label, name] of names)
    if (isRemainder(name) && !proposal.option(label))
      proposal.notice(place, say(tableWords).remainder(label));
  return new Map(names);
}
