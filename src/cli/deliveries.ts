// What `convert` and `publish` ask for where their input lacks it for eCH-0252.
import { isDate } from '../election/check.js';
import { CANTONS } from '../formats/ech/cantons.js';
import { refuse } from '../formats/findings.js';
import { localize } from '../language/language.js';
import { deliveryWords } from '../language/words.js';
import type { Call, Option } from './command.js';

export const DELIVERY_OPTIONS: Record<string, Option> = {
  canton: { value: 'XX', help: localize(deliveryWords, (m) => m.cantonOption) },
  date: { value: 'DAY', help: localize(deliveryWords, (m) => m.dateOption) },
};

export function deliveryOptions(call: Call): { canton?: string; date?: string } {
  const [canton, date] = [call.option('canton')?.toUpperCase(), call.option('date')];
  if (canton !== undefined && !CANTONS.some(({ code }) => code === canton))
    refuse(
      'usage',
      {},
      localize(deliveryWords, (m) => m.badCanton(call.option('canton')!)),
    );
  if (date !== undefined && !isDate(date))
    refuse(
      'usage',
      {},
      localize(deliveryWords, (m) => m.badDate(date)),
    );
  return { canton, date };
}
