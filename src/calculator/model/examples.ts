import grisons from '../../../examples/grisons-2022.json' with { type: 'json' };
import lot from '../../../examples/lot.json' with { type: 'json' };
import valais from '../../../examples/valais-invented.json' with { type: 'json' };
import worked from '../../../examples/worked-example.json' with { type: 'json' };
import zug from '../../../examples/zug-2018.json' with { type: 'json' };
import national from '../../../examples/zug-national-2015.json' with { type: 'json' };
import zurich from '../../../examples/zurich-2023.json' with { type: 'json' };
import city from '../../../examples/zurich-city-2018.json' with { type: 'json' };
import type { Election } from '../../election/types.js';
import { withNames } from './example-names.js';

const FILES = {
  'zurich-2023': zurich,
  'zurich-city-2018': city,
  'grisons-2022': grisons,
  'zug-2018': zug,
  'zug-national-2015': national,
  'valais-invented': valais,
  'worked-example': worked,
  lot,
};

export type ExampleName = keyof typeof FILES;
export const EXAMPLES = Object.fromEntries(
  Object.entries(FILES).map(([name, file]) => [name, withNames(file as unknown as Election)]),
) as Record<ExampleName, Election>;

/** The name of the election that a site has built in. */
export const PUBLISHED_EXAMPLE = 'published';
