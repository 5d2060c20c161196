import type { Election } from '../election/types.js';
import type { Language } from '../language/language.js';

/** The election that a site's calculator opens with. */
export interface Published {
  election: Election;
  /** SHA-256 of the site's result.json, in hexadecimal. */
  fingerprint: string;
  language: Language;
  /** Those of the site's pages. */
  languages: readonly Language[];
  rehearsal?: boolean;
  draft?: boolean;
  version?: number;
}

export const PUBLISHED_ID = 'published';

/** A block of data, not a script: the hashes in the page's content security policy stay valid. */
export function publishedBlock(published: Published | null): string {
  const json = JSON.stringify(published).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="${PUBLISHED_ID}">${json}</script>`;
}

/** calculator.html with an election built in. */
export function withPublished(page: string, published: Published): string {
  const vacant = publishedBlock(null);
  if (!page.includes(vacant)) throw new Error('This is not the calculator page as it was built.');
  return page.replace(vacant, () => publishedBlock(published));
}
