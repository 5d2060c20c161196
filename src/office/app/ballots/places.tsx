import type { JSX } from 'preact';
import { bundleWords } from '../../../language/words.js';
import { useTools } from '../context.js';
import type { TypedBundle } from './typed-bundle.js';

interface PlacesProps {
  typed: TypedBundle;
  count: number;
  place: number;
  /** Found wrong in the sample. */
  marked?: number[];
  goTo(place: number): void;
}

/** A button for each ballot of a bundle. */
export function Places({ typed, count, place, marked = [], goTo }: PlacesProps): JSX.Element {
  const m = bundleWords[useTools().language];
  const toneOf = (each: number): string | undefined => {
    if (marked.includes(each) || typed.refused?.place === each) return 'wrong';
    return typed.waiting.includes(each) ? 'unsent' : typed.ballots.has(each) ? undefined : 'new';
  };
  return (
    <div class="places">
      {Array.from({ length: count }, (_, index) => index + 1).map((each) => (
        <button
          key={each}
          type="button"
          class={toneOf(each)}
          aria-label={m.ballot(each)}
          aria-current={each === place}
          onClick={() => goTo(each)}
        >
          {each}
        </button>
      ))}
    </div>
  );
}
