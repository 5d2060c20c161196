// Drafts as earlier releases left them in browsers, before the calculator held nominations.
import type { Translations } from '../../election/names.js';
import { addCandidates, placeInRegion } from '../../election/nominations/edits.js';
import type { Constituency, Label } from '../../election/nominations.js';
import { own } from '../../election/records.js';
import type { Candidate } from '../../election/types.js';
import type { Draft } from './draft.js';
import type { Figure } from './figure.js';

/** An empty figure was ''. */
export interface FirstDraft extends Omit<Draft, 'title' | 'regions' | 'districts' | 'circles'> {
  title: string;
  titles?: Translations;
  /** By the region's name. */
  regions?: Record<string, Translations>;
  districts: (Label &
    Pick<Constituency<string>, 'seats' | 'population' | 'alliances'> & {
      region?: string;
      /** In the order of the parties. */
      votes: Figure[];
      /** These two are by the party's key. */
      candidates?: Record<number, Candidate[]>;
      listNumbers?: Record<number, string>;
    })[];
}

/** Parties and districts keep their keys, by which a draft is compared with its baseline. */
export function fromFirstFormat({ title, titles, regions, ...first }: FirstDraft): Draft {
  const filled = (figure?: Figure): Figure | undefined => (figure === '' ? undefined : figure);
  let draft: Draft = {
    ...first,
    title: { key: first.nextKey, name: title, names: titles },
    nextKey: first.nextKey + 1,
    size: filled(first.size),
    regions: [],
    circles: [],
    districts: first.districts.map(({ region, votes, candidates, listNumbers, ...district }) => ({
      ...district,
      seats: filled(district.seats),
      population: filled(district.population),
      lists: Object.fromEntries(
        first.parties.map(({ key }, index) => [
          key,
          { votes: filled(votes[index]), number: listNumbers?.[key] },
        ]),
      ),
    })),
  };
  for (const { key, region, candidates = {} } of first.districts) {
    if (region) draft = placeInRegion(draft, key, region.trim());
    for (const [party, people] of Object.entries(candidates))
      draft = addCandidates(draft, key, Number(party), people);
  }
  return {
    ...draft,
    regions: draft.regions.map((region) => ({ ...region, names: own(regions, region.name) })),
  };
}
