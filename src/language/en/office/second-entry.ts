import { Term, term } from '../glossary.js';
import { plural, series } from '../style.js';

export const secondEntryWords = {
  typeAgain:
    'Second entry: type the signed protocol. You do not see the first entry, only where yours differs.',
  compare: 'Compare with the first entry',
  notYet: (names: string[]) =>
    `The first entry is with ${series(names)}. Once it is submitted, you can type the second.`,
  takeOver: 'Take over the first entry',
  takeOverText: 'You will see what is typed so far. The second entry must then be typed by someone else.',
  correction: 'This is a correction. Type the whole protocol again, as it now stands.',
  keptFromYou:
    'Others have entered this circle. You do not see its figures, so that you can still type a second entry if it is corrected.',
  takeOverFirst:
    'The first entry is kept from you, since you may type the second. To work on it, take it over first.',
  lastForSecond:
    'You are the only one who can type the second entry here. If you take the first, the circle cannot be finished until the administrator gives it another clerk.',
  lastAccount: (circles: string[]) =>
    `Only this account can type the second entry of ${series(circles, 'and', 5)}. If it gets another role, loses the circle or is disabled, nobody is left.`,
  typeForMe: 'Rehearsal: type it for me',
  awaited: 'Another clerk must now type the protocol again.',
  differ: (differences: number) => `The two entries differ in ${plural(differences, 'figure', 'figures')}`,
  decideText: 'Look each one up in the signed protocol. Your decisions go into the log.',
  firstHas: (figure: string) => `First entry: ${figure}`,
  secondHas: (figure: string) => `Second entry: ${figure}`,
  neither: 'Neither',
  remark: 'Remark, if any',
  decide: 'Decide and submit',
  compared: (by: string, time: string, differences: number) =>
    `Second entry by ${by}, ${time}: ${differences === 0 ? 'the same in every figure' : plural(differences, 'difference', 'differences')}.`,
  decided: (by: string, time: string) => `Decided by ${by}, ${time}.`,
  first: 'First',
  second: 'Second',
  decision: 'Decided',
  lackClerk: (circles: string[]) =>
    `${Term.circles} without a clerk for the second entry: ${series(circles, 'and', 5)}. Each ${term.circle} needs two clerks, and the second may have no other role.`,
};
