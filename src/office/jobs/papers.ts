import type { CompleteResult } from '../../election/result.js';
import { gazetteText } from '../../report/gazette.js';
import { electedCsv } from '../../report/open-data.js';
import { type Publication, publicationIn } from '../../report/publication.js';
import { viewResult } from '../../report/view.js';

export interface ResultPapers {
  gazette: string;
  /** None where the result names nobody. */
  elected?: string;
}

export function resultPapers(
  result: CompleteResult,
  edition: Omit<Publication, 'view' | 'generator'>,
  appeal: string | undefined,
): ResultPapers {
  const publication = { ...edition, view: viewResult(result), generator: '' };
  return {
    gazette: gazetteText(publicationIn(publication, edition.language), appeal),
    elected: electedCsv(publication),
  };
}
