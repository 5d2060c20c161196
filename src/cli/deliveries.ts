// What `convert` and `publish` ask for where their input lacks it for eCH-0252.
import { isDate } from '../election/schema/values.js';
import { CANTONS } from '../formats/ech/cantons.js';
import { refuse } from '../formats/findings.js';
import { say } from '../language/language.js';
import { deliveryWords } from '../language/words.js';
import type { Call, Option } from './command.js';

export const DELIVERY_OPTIONS: Record<string, Option> = {
  canton: { value: 'XX', help: say(deliveryWords).cantonOption },
  date: { value: 'DAY', help: say(deliveryWords).dateOption },
};

export function deliveryOptions(call: Call): { canton?: string; date?: string } {
  const [canton, date] = [call.option('canton')?.toUpperCase(), call.option('date')];
  if (canton !== undefined && !CANTONS.some(({ code }) => code === canton))
    refuse('usage', {}, say(deliveryWords).badCanton(call.option('canton')!));
  if (date !== undefined && !isDate(date)) refuse('usage', {}, say(deliveryWords).badDate(date));
  return { canton, date };
}
