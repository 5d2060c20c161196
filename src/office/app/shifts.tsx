import type { JSX } from 'preact';
import { translate } from '../../election/names.js';
import { own } from '../../election/records.js';
import type { CompleteResult } from '../../election/result.js';
import type { Candidate } from '../../election/types.js';
import { colon, semicolon } from '../../language/format.js';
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
  const lines = result.election.districts.flatMap(({ name: district, votes = {}, candidates }, index) =>
    result.election.parties!.flatMap((party, column) => {
      if (own(votes, party) === undefined) return [];
      const [was, is] = both.map((each) => listAt(each, index, column));
      const only = (places: number[], others: number[]): string =>
        places
          .filter((place) => !others.includes(place))
          .map((place) => own(candidates, party)![place]!.name)
          .join(', ');
      const [had, has] = [was!.seats, is!.seats];
      const [gone, come] = [only(was!.elected, is!.elected), only(is!.elected, was!.elected)];
      const parts = [
        had !== has && w.seatShift(had!, has!),
        come && w.nowElected(come),
        gone && w.noLongerElected(gone),
      ].filter(Boolean);
      return parts.length > 0
        ? [
            `${describeEntry(translate({ district, party }, result.election, language), language)}${colon(language)}${parts.join(semicolon(language))}`,
          ]
        : [];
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

/** A list's seats, and the places of its elected. By places, since a name may have been corrected since. */
function listAt(
  result: CompleteResult,
  district: number,
  column: number,
): { seats: number; elected: number[] } {
  const { name, candidates } = result.election.districts[district]!;
  const party = result.election.parties![column]!;
  const markOf = ({ name, id, votes }: Candidate): string => JSON.stringify([name, id, votes]);
  const standing = (own(candidates, party) ?? []).map(markOf);
  const elected = (own(own(result.elected, name), party) ?? []).map((person) => {
    const place = standing.indexOf(markOf(person));
    standing[place] = '';
    return place;
  });
  return { seats: own(own(result.seats, name), party) ?? 0, elected };
}
