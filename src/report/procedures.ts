// All that a report needs to know of the procedure that filled a part. Its sentences go by the same names.
import type { Procedure } from '../election/result.js';
import type { Rounding, Rules } from '../election/rules.js';

export interface Traits {
  /** Parties get their seats first, and each has a divisor. */
  upper: boolean;
  /** Allied lists count together. */
  allied: boolean;
  /** How a list's quotient becomes seats. None where nothing is divided. */
  rounding?: Rounding;
}

const TRAITS: Record<Procedure, (rules: Rules) => Traits> = {
  biproportional: ({ rounding }) => ({ upper: true, allied: false, rounding: rounding.lists }),
  separate: ({ rounding }) => ({ upper: false, allied: false, rounding: rounding.lists }),
  'hagenbach-bischoff': () => ({ upper: false, allied: true, rounding: 'down' }),
  plurality: () => ({ upper: false, allied: false }),
  unopposed: () => ({ upper: false, allied: false }),
  majority: () => ({ upper: false, allied: false }),
};

export function traitsOf(rules: Rules, procedure: Procedure = rules.system): Traits {
  return TRAITS[procedure](rules);
}
