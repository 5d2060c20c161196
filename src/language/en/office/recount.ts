import { term } from '../glossary.js';
import { plural } from '../style.js';

export const recountWords = {
  title: 'After the recount',
  order: 'Order a recount',
  text: `The chosen ${term.circles} go back to their clerks, and the seats must be allocated again. The next version says that they were recounted, and shows their figures before and after.`,
  reopen: (circles: number) => `Reopen ${plural(circles, term.circle, term.circles)}`,
  noneChosen: `Tick the ${term.circles} that are to be recounted.`,
};

export const bindingWords = {
  declare: (version: number) => `Declare version ${version} binding`,
  text: 'Record the decision once it has been taken. The public sees its date and who took it.',
  date: 'Date of the decision',
  body: 'Deciding body',
  declared: (day: string, body: string) => `Declared binding on ${day} (${body}).`,
  annul: 'Strike out the declaration',
  annulText: 'Only for a declaration that was recorded wrongly. The log keeps it.',
  replacing: (version: number) =>
    `Version ${version} has been declared binding. A new version replaces it, and is not binding until it is declared so.`,
  already: (version: number) => `Version ${version} has been declared binding already.`,
  none: (version: number) => `Version ${version} has not been declared binding.`,
  inFuture: 'The decision cannot have been taken in the future.',
  tooEarly: 'The decision cannot have been taken before election day.',
};
