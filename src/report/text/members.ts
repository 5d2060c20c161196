import { titleIn } from '../../election/names.js';
import type { Members } from '../../election/term.js';
import type { Election } from '../../election/types.js';
import type { Language } from '../../language/language.js';
import { TermAccount } from '../describe/term.js';
import { Page } from './layout.js';

/** What `members` prints. */
export function membersText(members: Members, election: Election, language: Language, color = false): string {
  const account = new TermAccount(election, language);
  const page = new Page(color).heading(titleIn(election, language) ?? account.heading(members));
  page.paragraph(`${election.title ? `${account.heading(members)}. ` : ''}${account.summary(members)}`);
  for (const { key, title, head, rows } of account.tables(members)) {
    page.heading(title);
    // Sentences would make a table too wide.
    if (key === 'moves') page.list(rows.map(([day, text]) => [day!, text!]));
    else if (key === 'open') page.list(rows.map((cells) => ['-', openLine(head, cells)]));
    else page.table({ head, rows, left: [...head.keys()].slice(0, key === 'members' ? undefined : -1) });
  }
  return String(page);
}

function openLine(head: string[], [district, list, since, inPlaceOf, next]: string[]): string {
  const details = [since && `${head[2]} ${since}`, inPlaceOf && `${head[3]} ${inPlaceOf}`].filter(Boolean);
  return `${[`${district} (${list})`, ...details.map((text) => text!.replace(/^./, (first) => first.toLowerCase()))].join(', ')}. ${next}`;
}
