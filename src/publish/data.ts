import { formatJson } from '../formats/json-text.js';
import { municipalitiesCsv } from '../report/ballots.js';
import { viewDetails } from '../report/details.js';
import { candidatesCsv, dataPackage, electedCsv, panachageCsv } from '../report/open-data.js';
import { marksOf, type Publication, titleOf } from '../report/publication.js';
import { resultCsv } from '../report/result-csv.js';

/** The site's CSV files, as far as the input has their figures, and their description. */
export function dataFiles(publication: Publication): Map<string, string> {
  const { view, circles, version } = publication;
  const details = viewDetails(view, circles);
  const tables = Object.entries({
    'result.csv': resultCsv(view),
    'municipalities.csv': municipalitiesCsv(view.result.election, circles),
    'candidates.csv': candidatesCsv(details),
    'elected.csv': electedCsv(publication),
    'panachage.csv': panachageCsv(details),
  });
  const files = new Map(tables.filter((file): file is [string, string] => file[1] !== undefined));
  const title = [...marksOf(publication), titleOf(publication)].join(' · ');
  return files.set('datapackage.json', formatJson(dataPackage(files, { title, version })));
}
