import { InputError } from '../election/input-error.js';
import type { CircleProtocol } from '../election/protocol.js';
import type { CompleteResult } from '../election/result.js';
import type { DeliveryInput } from '../formats/ech/plan.js';
import { writeDeliveries } from '../formats/ech/write.js';
import { type Localized, say } from '../language/language.js';
import { deliveryWords } from '../language/words.js';
import { packageVersion } from '../package-files.js';
import type { Edition } from '../report/edition.js';

/** The site's files in eCH-0252. Where the input lacks what they need there are none, and notices say what to add. */
export function siteDeliveries(
  result: CompleteResult,
  {
    circles,
    canton,
    date,
    language = 'en',
    key,
    time,
    rehearsal,
  }: Omit<DeliveryInput, 'election' | 'result'> & Partial<Edition> & { time?: string },
): { files: [string, Uint8Array][]; notices: Localized[] } {
  try {
    const { results, information, notices } = writeDeliveries(
      {
        election: result.election,
        result,
        circles: circles?.map(withoutPanachage),
        canton,
        date,
        key,
        people: 'withheld',
      },
      { language, time, version: packageVersion(), test: rehearsal },
    );
    return {
      files: [
        ['result.xml', results],
        ['result-information.xml', information],
      ],
      notices,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      files: [],
      notices: [say(deliveryWords).leftOut, ...error.problems.map(({ text }) => text)],
    };
  }
}

/** These files are public, and a small municipality's panachage could reveal a single ballot. */
function withoutPanachage(circle: CircleProtocol): CircleProtocol {
  return { ...circle, lists: circle.lists.map((list) => ({ ...list, sources: undefined })) };
}
