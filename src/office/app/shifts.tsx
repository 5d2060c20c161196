import type { JSX } from 'preact';
import { own } from '../../election/records.js';
import type { CompleteResult } from '../../election/result.js';
import type { Candidate } from '../../election/types.js';
import { describeEntry } from '../../report/describe/lots.js';
import type { Board } from '../http/views.js';
import { useLoaded } from './client.js';
import { useTools } from './context.js';
import { Waiting } from './parts.js';

/** What a correction does to the published seats, for the commissioner to see before the public does. */
export function Shifts({ board, result }: { board: Board; result: CompleteResult }): JSX.Element {
  const { w, language } = useTools();
  const loaded = useLoaded<CompleteResult>(`/results/${board.id}/v${board.publications}/result.json`);
  if (!loaded.value) return <Waiting loaded={loaded} />;
  const both = [loaded.value, result];
  const only = (people: Candidate[], others: Candidate[]): string =>
    people
      .filter(({ name, id }) => !others.some((other) => other.name === name && other.id === id))
      .map(({ name }) => name)
      .join(', ');

  const lines = result.election.districts.flatMap(({ name: district, votes = {} }) =>
    Object.keys(votes).flatMap((party) => {
      const [had, has] = both.map(({ seats }) => own(own(seats, district), party) ?? 0);
      const [were, are] = both.map(({ elected }) => own(own(elected, district), party) ?? []);
      const [gone, come] = [only(were!, are!), only(are!, were!)];
      const parts = [
        had !== has && w.seatShift(had!, has!),
        come && w.nowElected(come),
        gone && w.noLongerElected(gone),
      ].filter(Boolean);
      return parts.length > 0 ? [`${describeEntry({ district, party }, language)}: ${parts.join('; ')}`] : [];
    }),
  );
  return (
    <section class="card">
      <h2>{w.shifts(board.publications)}</h2>
      {lines.length === 0 ? (
        <p>{w.noShifts}</p>
      ) : (
        <ul>
          {lines.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
    </section>
  );
}
