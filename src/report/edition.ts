import { FIRST_LANGUAGES, type Language } from '../language/language.js';

/** What tells one publication of a result from another. None of it changes result.json. */
export interface Edition {
  /** Of the page, the workbook or the protocol at hand. For a whole site: of index.html. */
  language: Language;
  /** Those that have a page. Default: see `languagesOf`. */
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
}

/** The languages of a site's pages, that of index.html first. */
export function languagesOf({ language, languages }: Pick<Edition, 'language' | 'languages'>): Language[] {
  return [...new Set([language, ...(languages ?? FIRST_LANGUAGES)])];
}
