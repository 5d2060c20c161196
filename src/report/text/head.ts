import { rulesOfResult } from '../../election/history.js';
import type { Settled } from '../../election/result.js';
import type { Language } from '../../language/language.js';
import { terminalWords } from '../../language/words.js';
import { describeParts } from '../describe/parts.js';
import { describeRules } from '../describe/rules.js';
import { describeTitle } from '../describe/title.js';
import { Page } from './layout.js';

/** A page that starts with an election's title and rules. */
export function electionPage(
  result: Pick<Settled, 'election' | 'rules'>,
  language: Language,
  color: boolean,
): Page {
  const { title, rules } = result.election;
  const page = new Page(color);
  if (title) page.heading(describeTitle(title, language));
  const named = typeof rules === 'string' ? [terminalWords[language].ruleSet(rules)] : [];
  return page.paragraph([...named, ...describeRules(rulesOfResult(result), language)].join(' '));
}

/** Which seats are filled otherwise than the rules usually have it. */
export function addPartNotes(page: Page, result: Settled, language: Language): Page {
  for (const { title, text } of describeParts(result, language))
    page.paragraph(title, 'warning').paragraph(text);
  return page;
}
