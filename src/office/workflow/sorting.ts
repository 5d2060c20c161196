// A circle that is counted by ballots: what its clerks count apart from the bundles, and whether that agrees.
// The form and the server both ask here.
import { sumOf } from '../../exact/sum.js';
import { type Language, say } from '../../language/language.js';
import { bundleWords, figureWords } from '../../language/words.js';
import { listName, listOrder, type Section } from './form.js';
import type { Ballot, Figures, Finding } from './model.js';

export const MOST_IN_BUNDLE = 500;
export const DEFAULT_SAMPLE = 3;

export interface BundleSummary {
  number: number;
  state: string;
  size: number;
  /** The lists have changed since it was closed. */
  outdated?: boolean;
}

const OF_CIRCLE = ['eligibleVoters', 'ballotsReceived', 'blankBallots', 'invalidBallots'] as const;

export function sortingSections(ballot: Ballot, language: Language): Section[] {
  const m = figureWords[language];
  const lists = listOrder(ballot).map((list) => {
    const name = listName(ballot.lists[list]!, language);
    return { field: `lists.${list}.unchangedBallots`, name, label: `${name}, ${m.fields.unchangedBallots}` };
  });
  return [
    {
      title: m.ballots,
      rows: OF_CIRCLE.map((field) => ({ field, name: m.fields[field], label: m.fields[field] })),
    },
    { title: m.fields.unchangedBallots, rows: lists },
  ];
}

/** How many ballots are only counted, and how many are in bundles. */
export function piles(
  figures: Figures,
  bundles: readonly BundleSummary[],
): { sorted: number; bundled: number } {
  const counts = [
    figures.blankBallots,
    figures.invalidBallots,
    ...figures.lists.map((list) => list.unchangedBallots),
  ];
  return {
    sorted: sumOf(counts, (count) => count ?? 0),
    bundled: sumOf(bundles, ({ state, size }) => (state === 'discarded' ? 0 : size)),
  };
}

export function findSortingErrors(figures: Figures, bundles: readonly BundleSummary[]): Finding[] {
  const m = say(bundleWords);
  const empty = [
    ...OF_CIRCLE.filter((field) => figures[field] === null),
    ...figures.lists.flatMap(({ unchangedBallots = null }, at) =>
      unchangedBallots === null ? [`lists.${at}.unchangedBallots`] : [],
    ),
  ];
  const numbers = (which: (bundle: BundleSummary) => unknown): string[] =>
    bundles
      .filter((bundle) => bundle.state !== 'discarded' && which(bundle))
      .map(({ number }) => String(number));
  const [unchecked, outdated] = [
    numbers(({ state }) => state !== 'checked'),
    numbers((each) => each.outdated),
  ];
  const { sorted, bundled } = piles(figures, bundles);
  const errors: Finding[] = [];
  const report = (code: string, field: string, text: Finding['text']): void =>
    void errors.push({ code, field, text });
  if (empty.length > 0) report('missing', empty[0]!, say(figureWords).missing(empty.length));
  if (unchecked.length > 0) report('bundles-unchecked', 'bundles', m.unchecked(unchecked));
  if (outdated.length > 0) report('bundles-outdated', 'bundles', m.outdated(outdated));
  if (errors.length === 0 && sorted + bundled !== figures.ballotsReceived)
    report(
      'ballots-not-received',
      'ballotsReceived',
      m.notReceived(sorted + bundled, figures.ballotsReceived!),
    );
  return errors;
}
