import { array, object } from '../check/shape.js';
import { EVENTS, type TermChange, type TermChanges } from '../term.js';
import { candidateFields } from './election.js';
import { choice, count, day, flag, id, name, text } from './values.js';

const { birthYear, occupation, residence, origin } = candidateFields(count('votes'));

export const CHANGES = object<TermChanges>(
  {
    changes: array(
      object<TermChange>(
        {
          date: day,
          event: choice(EVENTS),
          district: name,
          party: text,
          candidate: name,
          id,
          position: count('position', 1),
          forGood: flag,
          reason: text,
          birthYear,
          occupation,
          residence,
          origin,
        },
        ['date', 'event', 'district', 'candidate'],
      ),
    ),
  },
  ['changes'],
);
