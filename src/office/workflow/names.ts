import { withoutAccents } from '../../language/spelling.js';

const GERMAN: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };

/** The id of the rehearsal's replayed night. No slug has a dot. */
export const REPLAYED = 'replay.thurgau-2024';

/** A name as part of an address, and unlike those `taken`: "Zürich 2023" is `zuerich-2023`. */
export function slug(name: string, fallback: string, taken: (id: string) => boolean): string {
  const german = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[äöüß]/g, (letter) => GERMAN[letter]!);
  const letters = withoutAccents(german.normalize('NFKC'));
  const base =
    letters
      .replace(/[^a-z0-9]+/g, '-')
      .slice(0, 60)
      .replace(/^-|-$/g, '') || fallback;
  let id = base;
  for (let number = 2; taken(id); number++) id = `${base}-${number}`;
  return id;
}

/** Where the public finds an election, under `/results/`. It differs from the id once the title has changed in the set-up. */
export function addressOf({ id, address }: { id: string; address?: string }): string {
  return address ?? id;
}
