import type { JSX } from 'preact';
import type { Closeness } from '../../analysis/recount.js';
import { translate } from '../../election/names.js';
import type { Election } from '../../election/types.js';
import { colon } from '../../language/format.js';
import { closenessWords, marginWords } from '../../language/words.js';
import { describeChange, describeMoves, describeRace } from '../../report/describe/margins.js';
import type { Board } from '../http/views.js';
import { useLoaded } from './client.js';
import { useTools } from './context.js';
import { Waiting } from './parts.js';

/** How few votes would change the result, so that the commissioner can weigh a recount. */
export function Closest({ board, election }: { board: Board; election: Election }): JSX.Element {
  const { language } = useTools();
  const [w, m] = [closenessWords[language], marginWords[language]];
  const loaded = useLoaded<Partial<Closeness>>(`elections/${board.id}/closest?version=${board.version}`);
  const { closestSeats, closestCandidates = [], recount } = translate(loaded.value ?? {}, election, language);
  const narrow = [...(closestSeats ?? []), ...closestCandidates].filter((race) => race.narrow).length;
  const mark = (race: { narrow?: true }): JSX.Element | undefined => race.narrow && <mark>{w.narrow}</mark>;
  return (
    <section class="card" aria-label={w.title}>
      <h2>{w.title}</h2>
      {!loaded.value ? <Waiting loaded={loaded} /> : !closestSeats && <p>{w.tooLarge}</p>}
      {recount && (
        <p class={narrow > 0 ? 'notice warning' : undefined}>
          <b>{w.under(narrow)}</b> {w.threshold(recount.article, String(recount.percent), recount.votes)}{' '}
          {w.measured}
        </p>
      )}
      {closestSeats && <h3>{m.closestSeats}</h3>}
      {closestSeats?.length === 0 && <p>{m.noSeatMoves}</p>}
      <ul>
        {closestSeats?.map((change, index) => (
          <li key={index}>
            <b>{describeChange(change, language)}</b> {mark(change)}
            <div class="note">{describeMoves(change.moves, language).join(' ')}</div>
          </li>
        ))}
      </ul>
      {closestCandidates.length > 0 && <h3>{m.closestCandidates}</h3>}
      <ul>
        {closestCandidates.map((race, index) => (
          <li key={index}>
            <b>{w.lead(race.lead) + colon(language)}</b>
            {describeRace(race, language)} {mark(race)}
          </li>
        ))}
      </ul>
    </section>
  );
}
