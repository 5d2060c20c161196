// An entry of the log in words: a sentence, and a line for each thing that it changed.

import { resolveRules } from '../../election/check/rules.js';
import { titleIn, translationsIn } from '../../election/names.js';
import { own } from '../../election/records.js';
import type { RuleSetName } from '../../election/rules.js';
import { colon, formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import {
  accountWords,
  bindingWords,
  bundleWords,
  logWords,
  officeProjectionWords,
  officeWords,
  setupWords,
  termWords,
} from '../../language/words.js';
import { describeDrawnLot } from '../../report/describe/lots.js';
import { describeRules, nameOfRuleSet } from '../../report/describe/rules.js';
import { formatDay } from '../../report/describe/term.js';
import { languagesOf } from '../../report/edition.js';
import type { Entry } from '../store/log.js';
import type { Bundle, Evoting, TypedBallot } from '../workflow/bundle-model.js';
import { ballotOf, differences, mapFigures } from '../workflow/figures.js';
import { fieldLabels, listName } from '../workflow/form.js';
import type { Account, Circle, Figures, Policy, Proceeding, Setup } from '../workflow/model.js';
import type { RecordedChange } from '../workflow/term-model.js';
import { describeCandidate } from './setup-form.js';

export interface Told {
  sentence: string;
  lines: string[];
}

/** `setups` are the elections as they stand now, by id. */
export function tell(entry: Entry, by: string, setups: Map<string, Setup>, language: Language): Told {
  const m = logWords[language];
  const { key, before, after } = entry.changes[0]!;
  const [kind, election = '', id = ''] = key.split('/');
  const changed = entry.changes.find((change) => change.key.startsWith('setup/'));
  const setup = (changed?.after as Setup | undefined) ?? setups.get(election);
  if (kind === 'bundle' || kind === 'ballot') return tellOfBundle(entry, by, setup, language);
  const b = bundleWords[language];
  const what = ['evoting', 'election', 'projection', 'term', 'delivery'].includes(kind!)
    ? ((setup && titleIn(setup.election, language)) ?? election)
    : ((after as { name?: string } | null)?.name ?? id);
  const sentences: Record<string, (by: string, what: string) => string> = { ...m.sentences, ...b.sentences };
  const sentence =
    own(sentences, entry.action)?.(by, what) ?? `${by}${colon(language)}${entry.action} ${what}`;
  return { sentence, lines: linesOf() };

  function linesOf(): string[] {
    if (entry.action === 'choose-method')
      return [(after as Circle).byBallots ? b.countByBallots : b.countByTotals];
    if (kind === 'evoting')
      return [...(after as Evoting).files, ...((after as Evoting).trial ? [b.isTrial] : [])];
    if (kind === 'circle')
      return circleLines(entry.action, before as Circle, after as Circle, setup, language);
    if (kind === 'term') {
      const { number, change } = entry.changes[1]!.after as RecordedChange;
      const { date, district, party, candidate, event, reason } = change;
      const facts = [date, district, party, `${candidate} ${termWords[language].events[event]}`, reason];
      return [`${number}. ${facts.filter(Boolean).join(', ')}`];
    }
    if (kind === 'projection')
      return [
        officeProjectionWords[language][(after as { public: boolean }).public ? 'isPublic' : 'isPrivate'],
      ];
    if (kind === 'policy')
      return shifted(before as Policy | null, after as Policy, ({ secondFactor }) =>
        secondFactor.map((role) => officeWords[language].roles[role]),
      );
    if (kind === 'account') return shifted(before as Account | null, after as Account, accountFacts);
    if (['edit-setup', 'amend', 'annul-district-lot'].includes(entry.action))
      return shifted(changed!.before as Setup, setup!, (each) => setupFacts(each, language));
    const { state, lots, correctedNames, publications } = after as Proceeding;
    if (entry.action === 'correct-name') {
      const { district, party, position, language: code, before, name } = correctedNames!.at(-1)!;
      const label = code ? setupWords[language].nameIn(m.name, code) : m.name;
      return [m.shift(position === undefined ? label : `${district}, ${party}, ${position}.`, before, name)];
    }
    if (entry.action === 'recount')
      return entry.changes.flatMap(({ key, after }) =>
        key.startsWith('circle/') ? [(after as Circle).name] : [],
      );
    if (entry.action === 'declare-binding' || entry.action === 'annul-binding') {
      const { number, date, body } = (
        (entry.action === 'annul-binding' ? before : after) as Proceeding
      ).bindings!.at(-1)!;
      return [
        officeWords[language].version(number),
        bindingWords[language].declared(formatDay(date, language), body),
      ];
    }
    if (entry.action === 'publish') return [officeWords[language].version(publications)];
    const outcome =
      state === 'allocated' || state === 'lot-required' || state === 'no-solution' ? [m.outcomes[state]] : [];
    return entry.action === 'record-lot' ? [describeDrawnLot(lots.at(-1)!, language), ...outcome] : outcome;
  }

  function accountFacts({ fullName, roles, circles, disabled }: Account): string[] {
    const w = officeWords[language];
    const nameOf = ({ election, circle }: Account['circles'][number]): string =>
      setups.get(election)?.circles.find(({ id }) => id === circle)?.name ?? circle;
    return [
      fullName,
      ...roles.map((role) => w.roles[role]),
      ...circles.map(nameOf),
      ...(disabled ? [accountWords[language].disabled] : []),
    ];
  }

  function shifted<Value>(before: Value | null, after: Value, facts: (value: Value) => string[]): string[] {
    const [old, fresh] = [new Set(before === null ? [] : facts(before)), new Set(facts(after))];
    return [
      ...[...old].filter((fact) => !fresh.has(fact)).map(m.removed),
      ...[...fresh].filter((fact) => !old.has(fact)).map(m.added),
    ];
  }
}

function tellOfBundle(
  { action, changes }: Entry,
  by: string,
  setup: Setup | undefined,
  language: Language,
): Told {
  const m = bundleWords[language];
  const { key, before, after } = changes[0]!;
  const [, , id, bundle, place] = key.split('/');
  const circle = setup?.circles.find((each) => each.id === id)?.name ?? id;
  const what = [circle, m.bundle(Number(bundle)), ...(place ? [m.ballot(Number(place))] : [])].join(', ');
  const sentence = m.sentences[action as keyof typeof m.sentences](by, what);
  if (!place) {
    const { state, sample = [], returned } = after as Bundle;
    const places = action === 'check-bundle' && returned ? returned.wrong : state === 'sampled' ? sample : [];
    const label = action === 'check-bundle' && returned ? m.differs : m.states[state];
    return {
      sentence,
      lines: [places.length > 0 ? `${label}${colon(language)}${places.join(', ')}` : label],
    };
  }
  const shown = ({ list = '–', lines }: TypedBallot): string =>
    lines ? `[${list}] ${lines.join(' ')}` : '–';
  return {
    sentence,
    lines: [[before, after].flatMap((ballot) => (ballot ? [shown(ballot as TypedBallot)] : [])).join(' → ')],
  };
}

function circleLines(
  action: string,
  before: Circle,
  after: Circle,
  setup: Setup | undefined,
  language: Language,
): string[] {
  const m = logWords[language];
  const n = (value: number | null | undefined): string =>
    typeof value === 'number' ? formatNumber(value, language) : '–';
  const district = setup?.circles.find(({ id }) => id === after.id)?.district;
  const labelled = <Item extends { field: string }>(
    figures: Figures,
    items: Item[],
    say: (label: string, item: Item) => string,
  ): string[] => {
    if (items.length === 0 || district === undefined) return items.map((item) => say(item.field, item));
    const byField = new Map(items.map((item) => [item.field, item]));
    const labels = fieldLabels(ballotOf(setup!.election, { name: district, seats: 1 }), figures, language);
    return [...labels].flatMap(([field, label]) =>
      byField.has(field) ? [say(label, byField.get(field)!)] : [],
    );
  };
  if (action === 'submit-second' || action === 'decide') {
    const lines = labelled(
      after.figures,
      after.comparison!.differences,
      (label, { first, second, decided }) =>
        decided === undefined
          ? m.differs(label, n(first), n(second))
          : m.decided(label, n(first), n(second), n(decided)),
    );
    return lines.length > 0 ? lines : [m.agree];
  }
  if (action === 'approve') return [];
  const [old, fresh] =
    action === 'save-second'
      ? [before.second, after.second!]
      : [
          action === 'save' || action === 'submit' ? (before.typed ?? before.figures) : before.figures,
          after.figures,
        ];
  const found = differences(fresh, old ?? mapFigures(fresh, () => null));
  // A figure that replaces another matters more than one typed for the first time.
  return [
    ...labelled(
      fresh,
      found.filter(({ second }) => second !== null),
      (label, { first, second }) => m.shift(label, n(second), n(first)),
    ),
    ...labelled(
      fresh,
      found.filter(({ second }) => second === null),
      (label, { first }) => `${label}${colon(language)}${n(first)}`,
    ),
  ];
}

/** A set-up as statements, so that two can be compared. */
function setupFacts(setup: Setup, language: Language): string[] {
  const { election, circles, checks } = setup;
  const [w, m] = [officeWords[language], setupWords[language]];
  const { title, date, rules, seats, parties = [], districts } = election;
  return [
    `${w.title}${colon(language)}${title}`,
    ...(date ? [`${w.date}${colon(language)}${date}`] : []),
    ...(seats ? [`${w.size}${colon(language)}${seats}`] : []),
    ...(typeof rules === 'object'
      ? describeRules(resolveRules(rules), language)
      : [`${w.rules}${colon(language)}${nameOfRuleSet((rules ?? 'plain') as RuleSetName, language)}`]),
    ...Object.entries(checks ?? {}).flatMap(([check, on]) =>
      check === 'sample'
        ? [`${bundleWords[language].sampleSize}${colon(language)}${on}`]
        : on
          ? [m.check[check as keyof typeof m.check]]
          : [],
    ),
    `${m.languages}${colon(language)}${languagesOf(setup).join(', ')}`,
    ...translationsIn(election).flatMap(([, name, names = {}]) =>
      Object.entries(names).map(([code, text]) => `${m.nameIn(name, code)}${colon(language)}${text}`),
    ),
    ...parties.map((party) => `${w.party}${colon(language)}${party}`),
    ...districts.flatMap(({ name, region, seats, population, votes = {}, candidates, listNumbers }) => [
      [
        `${w.district}${colon(language)}${name}`,
        region,
        seats === undefined ? `${w.population} ${population}` : w.seatCount(seats),
      ]
        .filter(Boolean)
        .join(', '),
      ...Object.keys(votes).flatMap((party) => [
        `${name}, ${m.listOf(listName({ party, number: own(listNumbers, party) }, language))}`,
        ...(own(candidates, party) ?? []).map(
          (person, place) => `${name}, ${party}, ${place + 1}. ${describeCandidate(person, language)}`,
        ),
      ]),
    ]),
    ...(election.lots ?? []).map(
      (lot) => `${w.recordedLots}${colon(language)}${lot.winners.map(({ district }) => district).join(', ')}`,
    ),
    ...circles.map(({ name, district, number }) => `${district}, ${name}${number ? ` (${number})` : ''}`),
  ];
}
