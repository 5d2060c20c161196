import { byName, own } from '../../election/records.js';
import type { CountingCircle } from '../../formats/types.js';
import { ballotIn } from '../workflow/count.js';
import { balance, total } from '../workflow/figures.js';
import { plannedElection } from '../workflow/planned.js';
import type { Records } from '../workflow/records.js';

/** The approved circles as a reader of files would give them, for the site and its exports. */
export function countedCircles(records: Records, election: string): CountingCircle[] {
  const plans = new Map(plannedElection(records, election).districts.map((plan) => [plan.name, plan]));
  const numbers = new Map(records.get('setup', election)!.circles.map(({ id, number }) => [id, number]));
  const approved = records.all('circle', election).filter(({ state }) => state === 'approved');
  return approved.map(({ id, name, district: districtId, figures }) => {
    const district = records.get('district', election, districtId)!.name;
    const { lists, changedBallots } = figures;
    const byList = <Value>(pick: (list: (typeof lists)[number]) => Value | null | undefined) => {
      const found = byName(
        lists.map(({ party }) => party),
        (index) => pick(lists[index]!) ?? undefined,
      );
      return Object.keys(found).length > 0 ? found : undefined;
    };
    const sorted = changedBallots !== undefined && lists.every((list) => list.unchangedBallots !== undefined);
    return {
      name,
      id: numbers.get(id),
      district,
      counted: true,
      eligibleVoters: figures.eligibleVoters!,
      ballotsReceived: figures.ballotsReceived!,
      blankBallots: figures.blankBallots!,
      invalidBallots: figures.invalidBallots!,
      validBallots: Number(balance(figures, ballotIn(records, election, districtId)).valid),
      unchangedBallots: sorted ? Number(total(lists.map((list) => list.unchangedBallots))) : undefined,
      changedBallots: changedBallots ?? undefined,
      blankVotes: figures.blankVotes!,
      votes: byList((list) => list.votes) ?? {},
      additionalVotes: byList((list) => list.additionalVotes),
      unchangedListBallots: byList((list) => list.unchangedBallots),
      candidates: byList(({ party, candidates }) =>
        own(plans.get(district)!.candidates, party)?.map((person, place) => ({
          ...person,
          votes: candidates[place]!,
        })),
      ),
    };
  });
}
