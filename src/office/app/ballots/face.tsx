import type { JSX } from 'preact';
import type { Language } from '../../../language/language.js';
import { bundleWords } from '../../../language/words.js';
import type { BundleView } from '../../http/routes/bundles.js';
import { listName } from '../../workflow/form.js';
import { PAPERS, PRACTICE } from '../../workflow/practice.js';
import { useTools } from '../context.js';
import { type Face, judge, type Row } from './pad.js';

/** What a screen needs to show a district's ballots. */
export type Lists = Pick<BundleView, 'ballot' | 'printed'>;

export function headingOf({ ballot, printed }: Lists, list: string | undefined, language: Language): string {
  const at = printed.lists.findIndex(({ number }) => number === list);
  return at < 0
    ? bundleWords[language].noHeading
    : listName({ ...ballot.lists[at]!, number: list }, language);
}

export function nameOf({ printed }: Lists, number: string, language: Language): string {
  const people = printed.lists.flatMap(({ candidates }) => candidates);
  return people.find((person) => person.number === number)?.name ?? bundleWords[language].nobody;
}

/** A ballot line by line, with what the statute strikes. With `onStrike`, a click on a line's number strikes it. */
export function BallotFace(props: { lists: Lists; face: Face; onStrike?(row: Row): void }): JSX.Element {
  const { lists, face, onStrike } = props;
  const { language } = useTools();
  const m = bundleWords[language];
  const { strikes } = judge(lists.printed, face);
  return (
    <div class="face">
      <p class={`strong ${face.below === 0 ? 'cursor' : ''}`}>{headingOf(lists, face.list, language)}</p>
      <ol class={face.rows.length > 12 ? 'long' : undefined}>
        {face.rows.map((row) => {
          const { line, number, handwritten, struck } = row;
          const reason = strikes.get(row);
          const marks = [
            handwritten && 'written',
            struck && 'struck',
            reason && 'surplus',
            face.below === line && 'cursor',
          ];
          const remark = reason ? m.strikes[reason] : struck ? m.byVoter : handwritten && m.handwritten;
          return (
            <li key={line} class={marks.filter(Boolean).join(' ')}>
              {onStrike ? (
                <button type="button" tabIndex={-1} aria-pressed={struck} onClick={() => onStrike(row)}>
                  {line}
                </button>
              ) : (
                <small>{line}</small>
              )}
              <span>
                <code>{number}</code> {nameOf(lists, number, language)}
              </span>
              <small>{remark}</small>
            </li>
          );
        })}
      </ol>
    </div>
  );
}

/** Whether the rehearsal has papers to show for this bundle. */
export const isPractice = (election: string, { number }: BundleView): boolean =>
  election === PRACTICE && number === 1;

/** The rehearsal's ballot at this place, as a voter left it. */
export function OnPaper({ lists, place }: { lists: Lists; place: number }): JSX.Element {
  const { language } = useTools();
  const m = bundleWords[language];
  const paper = PAPERS[place - 1];
  if (!paper) return <p class="notice good">{m.practice.done}</p>;
  return (
    <figure class="on-paper">
      <figcaption>{m.practice.paper}</figcaption>
      <p class="strong">{paper.list ? headingOf(lists, paper.list, language) : '. . . . . . . . . . . .'}</p>
      {paper.lines.map((line, at) => {
        const number = line.replace(/^-|h$/g, '');
        const text = number === '?' ? 'Wilhelm Tell' : `${number} ${nameOf(lists, number, language)}`;
        return (
          <p key={at} class={line.endsWith('h') ? 'written' : undefined}>
            {line.startsWith('-') ? <s>{text}</s> : text}
          </p>
        );
      })}
    </figure>
  );
}
