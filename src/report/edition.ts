import { FIRST_LANGUAGES, type Language } from '../language/language.js';

/** What tells one publication of a result from another. None of it changes result.json. */
export interface Edition {
  /** Of the page, the workbook or the protocol at hand. For a whole site: of index.html. */
  language: Language;
  /** Each has a page, a workbook and a protocol. Without a choice, English and German have a page. */
  languages?: readonly Language[];
  /** From 1. A correction is published as a new version. */
  version?: number;
  /** The address, relative to the page, of a list of all versions. The page links to it, and asks
   * the count.json beside it for newer versions. */
  history?: string;
  /** Marks the page, the workbook and the protocol as a rehearsal. */
  rehearsal?: boolean;
  /** Marks all of them as not yet published. */
  draft?: boolean;
  /** The hash of the newest entry in the election office's log. The protocol prints it. */
  chainHead?: string;
  /** What it changes as against the version before. The page and the protocol say so. */
  revision?: Revision;
}

/** All names are those of the new version. */
export interface Revision {
  /** None for a first version that follows a recount. Its `figures` are then as against those before it. */
  replaces?: number;
  /** The circles that were recounted. */
  recounted?: string[];
  /** Whether the rules differ. */
  rules?: true;
  /** The lists whose seats, or whose elected, are others. */
  seats: {
    district: string;
    party: string;
    before: number;
    after: number;
    elected: string[];
    noLongerElected: string[];
  }[];
  /** The other lists with seats whose substitutes are in another order. */
  substitutes: { district: string; party: string; order: string[] }[];
  /** A candidate's has the district and the party. */
  names: { district?: string; party?: string; before: string; after: string }[];
  /** `field` is a key of the protocol. Null where a version has no such figure. */
  figures: {
    circle: string;
    party?: string;
    candidate?: string;
    field: string;
    before: number | null;
    after: number | null;
  }[];
}

/** The languages of a site's pages, that of index.html first. */
export function languagesOf({ language, languages }: Pick<Edition, 'language' | 'languages'>): Language[] {
  return [...new Set([language, ...(languages ?? FIRST_LANGUAGES)])];
}

/** `protocol.fr.pdf`, of `protocol.pdf`. */
export function fileIn(name: string, language: Language): string {
  return name.replace('.', `.${language}.`);
}

/** Where a reader of one language finds a file of a site: in that language, or else in the main one. */
export function fileFor(
  name: string,
  reader: Language,
  site: Pick<Edition, 'language' | 'languages'>,
): string {
  const translated = site.languages !== undefined || name.endsWith('.html');
  return translated && languagesOf(site).includes(reader) ? fileIn(name, reader) : name;
}
