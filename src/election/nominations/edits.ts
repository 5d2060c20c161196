// The edits of nominations, for the calculator's grid and the office's set-up. Each returns new nominations.
import {
  byKey,
  type Constituency,
  type Key,
  type Label,
  type List,
  type Nominations,
  type Nominee,
} from '../nominations.js';
import type { NameLanguage } from '../types.js';

/** Nominations, with whatever their editor keeps beside them. */
type Editable = Omit<Nominations<string>, 'rules'>;
export type Kind = 'regions' | 'parties' | 'districts' | 'circles';
type Fields<Of extends Kind> = Omit<Editable[Of][number], 'key'>;

export function add<Edited extends Editable, Of extends Kind>(
  edited: Edited,
  kind: Of,
  items: Fields<Of>[],
): Edited {
  const added = items.map((item, index) => ({ ...item, key: edited.nextKey + index }));
  return { ...edited, [kind]: [...edited[kind], ...added], nextKey: edited.nextKey + items.length };
}

export function change<Edited extends Editable, Of extends Kind>(
  edited: Edited,
  kind: Of,
  key: Key,
  fields: Partial<Fields<Of>>,
): Edited {
  return {
    ...edited,
    [kind]: edited[kind].map((item) => (item.key === key ? { ...item, ...fields } : item)),
  };
}

/** A district takes its circles with it. A party's lists are no longer reached, since its key is gone. */
export function remove<Edited extends Editable>(edited: Edited, kind: Kind, key: Key): Edited {
  const circles = edited.circles.filter(({ district }) => district !== key);
  return { ...edited, circles, [kind]: edited[kind].filter((item) => item.key !== key) };
}

export function changeList<Edited extends Editable>(
  edited: Edited,
  district: Key,
  party: Key,
  fields: List<string>,
): Edited {
  const { lists } = byKey(edited.districts, district)!;
  return change(edited, 'districts', district, {
    lists: { ...lists, [party]: { ...lists[party], ...fields } },
  });
}

export function addCandidates<Edited extends Editable>(
  edited: Edited,
  district: Key,
  party: Key,
  people: Omit<Nominee<string>, 'key'>[],
): Edited {
  const present = byKey(edited.districts, district)!.lists[party]?.candidates ?? [];
  const added = people.map((person, index) => ({ ...person, key: edited.nextKey + index }));
  return {
    ...changeList(edited, district, party, { candidates: [...present, ...added] }),
    nextKey: edited.nextKey + people.length,
  };
}

/**
 * Puts a district into the region of a name, as that is typed letter by letter. A region is renamed by typing
 * into each of its districts, so the last one to leave brings the translations along.
 */
export function placeInRegion<Edited extends Editable>(edited: Edited, district: Key, name: string): Edited {
  if (name.trim() === '') return change(edited, 'districts', district, { region: undefined });
  const left = byKey(edited.regions, byKey(edited.districts, district)!.region);
  const last = left && edited.districts.every(({ key, region }) => key === district || region !== left.key);
  const joined = edited.regions.find((region) => region.name.trim() === name.trim());
  const names = joined?.names ?? (last ? left.names : undefined);
  const regions = joined
    ? change(edited, 'regions', joined.key, { name, names })
    : add(edited, 'regions', [{ name, names }]);
  return change(regions, 'districts', district, { region: joined?.key ?? edited.nextKey });
}

/** With a language, only the translation changes. */
export function withName<Item extends Label>(label: Item, name: string, language?: NameLanguage): Item {
  return language ? { ...label, names: { ...label.names, [language]: name } } : { ...label, name };
}

/**
 * Gives the title, or a region, party, district, circle or candidate, another name. A district's only circle
 * is renamed with it, if they have one name.
 */
export function rename<Edited extends Editable>(
  edited: Edited,
  key: Key,
  name: string,
  language?: NameLanguage,
): Edited {
  const [only, second] = edited.circles.filter(({ district }) => district === key);
  const twin = !language && !second && only?.name === byKey(edited.districts, key)?.name ? only : undefined;
  const relabel = <Item extends Label>(item: Item): Item =>
    item.key === key || item.key === twin?.key ? withName(item, name, language) : item;
  const inLists = (district: Constituency<string>): Constituency<string> => {
    const [party, list] =
      Object.entries(district.lists).find(([, each]) => byKey(each?.candidates ?? [], key)) ?? [];
    if (!list) return district;
    return {
      ...district,
      lists: { ...district.lists, [party!]: { ...list, candidates: list.candidates!.map(relabel) } },
    };
  };
  return mapLabels({ ...edited, districts: edited.districts.map(inLists) }, relabel);
}

/** As a reader of a language sees them. */
export function inLanguage<Edited extends Editable>(edited: Edited, language: NameLanguage): Edited {
  return mapLabels(edited, (label) => ({ ...label, name: label.names?.[language] ?? label.name }));
}

/** Without the spaces that typing leaves around a name, and without empty translations. */
export function trimmed<Edited extends Editable>(edited: Edited): Edited {
  return mapLabels(edited, (label) => {
    const names = Object.entries(label.names ?? {}).flatMap(([language, name]) =>
      name.trim() ? [[language, name.trim()]] : [],
    );
    return {
      ...label,
      name: label.name.trim(),
      names: names.length > 0 ? Object.fromEntries(names) : undefined,
    };
  });
}

function mapLabels<Edited extends Editable>(
  edited: Edited,
  map: <Item extends Label>(label: Item) => Item,
): Edited {
  const { title, regions, parties, districts, circles } = edited;
  return {
    ...edited,
    title: map(title),
    regions: regions.map(map),
    parties: parties.map(map),
    districts: districts.map(map),
    circles: circles.map(map),
  };
}
