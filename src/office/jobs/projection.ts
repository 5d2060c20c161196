// The worker's part of the projection.

import type { MunicipalCount } from '../../analysis/projection/types.js';
import { project } from '../../analysis/projection.js';
import { readElection } from '../../formats/read.js';
import type { InputFile } from '../../formats/types.js';
import type { Localized } from '../../language/language.js';
import { type PreviousRequest, previousFrom } from '../workflow/previous.js';
import type { Previous } from '../workflow/records.js';

export { project };

/** Refuses files that do not fit the election, of which `count` has nothing counted. */
export async function readPrevious(
  files: InputFile[],
  count: MunicipalCount,
  { successors = {}, parliament }: PreviousRequest,
): Promise<{ previous: Previous; notices: Localized[] }> {
  const reading = await readElection(files, { election: parliament });
  // First, since the files of another canton would be refused for less telling reasons.
  project(count, reading, { successors });
  const previous = { ...previousFrom(reading, count), successors };
  return { previous, notices: reading.notices };
}
