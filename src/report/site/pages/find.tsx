// All that has an address: as an index to read, and as entries for the search.
import type { JSX } from 'preact';
import { groupBy } from '../../../election/records.js';
import { printable } from '../../../language/names.js';
import { withoutAccents } from '../../../language/spelling.js';
import { ballotWords } from '../../../language/words.js';
import { pageName } from '../addresses.js';
import { ENTRIES, type Entry } from '../browser/entries.js';
import { Subpage } from '../frame.js';
import { Section, type Site, useSite } from '../parts.js';

/** A longer part of the index is divided by first letters. */
const LONGEST_UNDIVIDED = 60;

interface Part {
  id: string;
  title: string;
  /** What one entry is. */
  kind?: string;
  entries: Entry[];
}

function partsOf({ view, language, details, t, w, d, to }: Site): Part[] {
  const districts = details.map(
    (each): Entry => [each.district.name, t.seatCount(each.district.seats), to.page('district', each)],
  );
  const municipalities = details.flatMap(({ circles }) =>
    circles.map((circle): Entry => [circle.name, circle.district, to.of(circle)]),
  );
  const parties = view.parties.map(({ name, seats }): Entry => [name, t.seatCount(seats), to.of(name)]);
  const candidates = details.flatMap(({ lists }) =>
    lists.flatMap(({ list, candidates }) =>
      candidates.map(
        (person): Entry => [person.candidate.name, `${list.party} · ${list.district}`, to.of(person)],
      ),
    ),
  );
  const { compare } = new Intl.Collator(language, { numeric: true });
  const { byMunicipality, municipality } = ballotWords[language];
  return [
    { id: 'districts', title: w.nav.districts, kind: t.district, entries: districts },
    { id: 'municipalities', title: byMunicipality, kind: municipality, entries: municipalities },
    { id: 'parties', title: d.parties, kind: w.party, entries: parties },
    { id: 'candidates', title: d.candidates, entries: candidates },
  ]
    .filter(({ entries }) => entries.length > 0)
    .map((part) => ({ ...part, entries: part.entries.sort(([a], [b]) => compare(a, b)) }));
}

/** A script and not JSON, since a page that is opened from a disk can load nothing else. */
export function searchScript(site: Site): string {
  const entries = partsOf(site).flatMap(({ kind, entries }) =>
    entries.map(
      ([name, about, address]): Entry => [
        printable(name),
        printable(kind ? `${kind} · ${about}` : about),
        address,
      ],
    ),
  );
  return `window.${ENTRIES} = ${JSON.stringify(entries)};\n`;
}

export function FindPage(): JSX.Element {
  const site = useSite();
  const parts = partsOf(site);
  return (
    <Subpage name={pageName('find')} title={site.d.index}>
      <Jumps to={parts.map(({ id, title }) => [id, title])} />
      {parts.map(({ id, title, entries }) => (
        <Section key={id} id={id} title={title}>
          {entries.length > LONGEST_UNDIVIDED ? (
            <ByLetter id={id} entries={entries} />
          ) : (
            <Entries entries={entries} />
          )}
        </Section>
      ))}
    </Subpage>
  );
}

function ByLetter({ id, entries }: Pick<Part, 'id' | 'entries'>): JSX.Element {
  const letters = [...groupBy(entries, ([name]) => /^[a-z]/.exec(withoutAccents(name))?.[0] ?? '0')];
  const label = (letter: string): string => (letter === '0' ? '#' : letter.toUpperCase());
  return (
    <>
      <Jumps to={letters.map(([letter]) => [`${id}-${letter}`, label(letter)])} />
      {letters.map(([letter, some]) => (
        <div key={letter} id={`${id}-${letter}`}>
          <h3>{label(letter)}</h3>
          <Entries entries={some} />
        </div>
      ))}
    </>
  );
}

function Jumps({ to }: { to: [id: string, label: string][] }): JSX.Element {
  return (
    <ul class="jumps">
      {to.map(([id, label]) => (
        <li key={id}>
          <a href={`#${id}`}>{label}</a>
        </li>
      ))}
    </ul>
  );
}

function Entries({ entries }: Pick<Part, 'entries'>): JSX.Element {
  return (
    <ul class="entries">
      {entries.map(([name, about, address]) => (
        <li key={address}>
          <a href={address}>{name}</a>
          {` ${about}`}
        </li>
      ))}
    </ul>
  );
}
