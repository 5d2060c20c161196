import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { brokenDraw, drawMembers, lotOutcomes } from '../../election/draws.js';
import { translate } from '../../election/names.js';
import type { DrawnLot, TiedEntry } from '../../election/result.js';
import { STEPS } from '../../election/types.js';
import { parliamentWords } from '../../language/words.js';
import {
  describeDraw,
  describeDrawnLot,
  describeEntries,
  describeEntry,
  describeTie,
} from '../../report/describe/lots.js';
import type { Outcome } from '../work/outcome.js';
import { useShell, useWords } from './shell.js';

const MOST_TIED = 2_000;

type OpenLot = NonNullable<Outcome['lot']>;

function keepFocus(): void {
  document.getElementById('open')!.focus({ preventScroll: true });
}

/** Few outcomes are offered whole. Of many, the winners are ticked until every condition is met. */
export function LotForm({ lot, names }: { lot: OpenLot } & Pick<Outcome, 'names'>): JSX.Element {
  const { edit } = useShell();
  const { m, language } = useWords(parliamentWords);
  const { step, tied, draws, tie } = useMemo(
    () => translate(lot, { names }, language),
    [lot, names, language],
  );
  // Places in `tied`: they hold for as long as the tie is the same.
  const [winners, setWinners] = useState<number[]>([]);
  const members = useMemo(() => drawMembers(tied, draws), [tied, draws]);
  const outcomes = useMemo(
    () => lotOutcomes({ tied: tied.map((entry, place) => ({ ...entry, place })), draws }),
    [tied, draws],
  );
  const counts = members.map((places) => places.filter((place) => winners.includes(place)).length);
  const met = draws.map(({ min, max }, index) => counts[index]! >= min && counts[index]! <= max);
  const { heading, cause } = describeTie(lot, language);

  const enter = (event: Event): void => {
    event.preventDefault();
    const entry = ({ min: _min, max: _max, ...rest }: TiedEntry) => rest;
    const lots = [{ step, winners: lot.tied.filter((_, place) => winners.includes(place)).map(entry) }];
    edit((draft) => ({ ...draft, lots: [...draft.lots.filter((kept) => kept.tie !== tie), { tie, lots }] }));
    keepFocus();
  };

  return (
    <form class="notice warning lot" onSubmit={enter}>
      <h3>{heading}</h3>
      <p>{`${cause} ${tied.length > MOST_TIED ? m.lot.tooMany : m.lot.lead}`}</p>
      {tied.length <= MOST_TIED && (
        <>
          <fieldset class={outcomes ? undefined : 'many'}>
            <legend>{m.lot.legend}</legend>
            {outcomes?.map((entries) => {
              const places = entries.map(({ place }) => place);
              return (
                <label key={places.join()} class="tick">
                  <input type="radio" name="outcome" onChange={() => setWinners(places)} />
                  {describeEntries(entries, language)}
                </label>
              );
            }) ??
              tied.map((entry, place) => (
                <label key={place} class="tick">
                  <input
                    type="checkbox"
                    onChange={({ currentTarget: { checked } }) =>
                      setWinners((now) =>
                        checked ? [...now, place] : now.filter((other) => other !== place),
                      )
                    }
                  />
                  {describeEntry(entry, language)}
                </label>
              ))}
          </fieldset>
          {!outcomes && (
            <ul class="conditions">
              {draws.map((draw, index) => (
                <li key={index}>
                  {describeDraw(
                    draw,
                    members[index]!.map((place) => tied[place]!),
                    language,
                  )}{' '}
                  <b class={met[index] ? 'met' : undefined}>
                    {`${m.lot.ticked(counts[index]!)} ${met[index] ? m.lot.met : ''}`}
                  </b>
                </li>
              ))}
            </ul>
          )}
          <button
            type="submit"
            class="primary"
            disabled={brokenDraw(tied, draws, (place) => winners.includes(place)) !== undefined}
          >
            {m.lot.enter}
          </button>
        </>
      )}
    </form>
  );
}

export function DrawnLots({ drawn }: { drawn: readonly DrawnLot[] }): JSX.Element {
  const { edit } = useShell();
  const { m, language } = useWords(parliamentWords);
  const withdraw = ({ step }: DrawnLot): void => {
    const earlier = STEPS.slice(0, STEPS.indexOf(step));
    edit((draft) => ({ ...draft, lots: draft.lots.filter(({ lots }) => earlier.includes(lots[0]!.step)) }));
    keepFocus();
  };
  return (
    <>
      {drawn.map((lot) => (
        <div key={lot.step} class="notice warning drawn">
          <p>{describeDrawnLot(lot, language)}</p>
          <button type="button" onClick={() => withdraw(lot)}>
            {m.lot.again}
          </button>
        </div>
      ))}
    </>
  );
}
