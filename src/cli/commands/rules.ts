import { RULE_SET_FACTS, RULE_SET_NAMES, RULE_SETS } from '../../election/rule-sets.js';
import type { RuleSetName, Rules } from '../../election/rules.js';
import { STATUTES, TOPICS } from '../../election/statutes.js';
import { refuse } from '../../formats/findings.js';
import { formatJson } from '../../formats/json-text.js';
import { type Language, say } from '../../language/language.js';
import { readingWords, statuteWords } from '../../language/words.js';
import { nameOfRuleSet, provisions } from '../../report/describe/rules.js';
import { Page } from '../../report/text/layout.js';
import { JSON_OPTION } from '../arguments.js';
import { type Command, EXIT } from '../command.js';
import { checkRulesAt } from '../input-options.js';

/** A rule set in words. This is also its JSON. */
interface Account {
  name: RuleSetName;
  title: string;
  source: string;
  rules: Rules;
  provisions: { text: string; article?: string }[];
  readings: string[];
  checkedAgainst: string;
}

export default {
  usage: '[NAME] [options]',
  about: say(statuteWords).about,
  options: JSON_OPTION,
  examples: ['rules', 'rules zug', 'rules valais --json'],
  async run({ operands, language, terminal, flag }) {
    const [name, another] = operands;
    if (another !== undefined) refuse('usage', {}, say(statuteWords).oneName);
    checkRulesAt(name, {});
    const accounts = (name === undefined ? RULE_SET_NAMES : [name as RuleSetName]).map((each) =>
      accountOf(each, language),
    );
    const page = new Page(terminal.color);
    if (flag('json')) terminal.print(formatJson(name === undefined ? { ruleSets: accounts } : accounts[0]));
    else
      terminal.print(
        String(name === undefined ? addAll(page, accounts, language) : addOne(page, accounts[0]!, language)),
      );
    return EXIT.complete;
  },
} satisfies Command;

function accountOf(name: RuleSetName, language: Language): Account {
  const m = statuteWords[language];
  const [rules, statute, { seats, readings }] = [RULE_SETS[name], STATUTES[name], RULE_SET_FACTS[name]];
  const [system, ...rest] = provisions(rules, language);
  const all = [
    ...(seats === undefined ? [] : [{ topic: 'seats', text: m.size(seats) } as const]),
    system!,
    ...rest.sort((a, b) => TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic)),
  ];
  const act = statute?.otherTitles?.[language] ?? statute?.act;
  return {
    name,
    title: nameOfRuleSet(name, language),
    source: act === undefined ? m.noStatute : statute?.version ? m.read(act, statute.version) : m.unread(act),
    rules,
    provisions: all.map(({ topic, text }) => ({
      text,
      ...(statute?.articles[topic] && { article: statute.articles[topic].replaceAll('KV', m.constitution) }),
    })),
    readings: readings.map((reading) => readingWords[language].readings[reading]),
    checkedAgainst: m.checked[name],
  };
}

function addAll(page: Page, accounts: readonly Account[], language: Language): Page {
  const m = statuteWords[language];
  const items = accounts.map(({ name, title, source }) => [name, `${title}. ${source}`] as const);
  return page.list(items).paragraph(m.more).paragraph(m.unvetted);
}

function addOne(page: Page, account: Account, language: Language): Page {
  const m = statuteWords[language];
  page.heading(account.title).paragraph(`${account.source}. ${m.unvetted}`).heading(m.titles.rules);
  page.list(account.provisions.map(({ text, article }) => ['-', article ? `${text} (${article})` : text]));
  if (account.readings.length > 0)
    page.heading(m.titles.readings).list(account.readings.map((text) => ['-', text]));
  return page.heading(m.titles.checked).paragraph(account.checkedAgainst);
}
