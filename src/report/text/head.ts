import { resolveRules } from '../../election/check/rules.js';
import type { Election } from '../../election/types.js';
import type { Language } from '../../language/language.js';
import { terminalWords } from '../../language/words.js';
import { describeRules } from '../describe/rules.js';
import { Page } from './layout.js';

/** A page that starts with an election's title and rules. */
export function electionPage({ title, rules }: Election, language: Language, color: boolean): Page {
  const page = new Page(color);
  if (title) page.heading(title);
  const named = typeof rules === 'string' ? [terminalWords[language].ruleSet(rules)] : [];
  return page.paragraph([...named, ...describeRules(resolveRules(rules), language)].join(' '));
}
