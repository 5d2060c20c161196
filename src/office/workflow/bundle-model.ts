// What the office stores of ballots. Lists go by their numbers here, so that a corrected name changes nothing.
import Type, { type Static } from 'typebox';
import { Closed, type Figures, Id, Stamp, Version } from './model.js';
import { MOST_IN_BUNDLE } from './sorting.js';

const { Optional } = Type;

export const Place = Type.Integer({
  minimum: 1,
  maximum: MOST_IN_BUNDLE,
  description: 'In the bundle, from 1',
});
export const Heading = Optional(
  Type.String({ maxLength: 200, description: "The list's number. Absent for none" }),
);

/** A record of its own, so that the log grows by one ballot for each ballot. */
export const TypedBallot = Closed({
  place: Place,
  version: Type.Integer({
    minimum: 1,
    description: 'Chosen by the sender: higher than that of the ballot it replaces',
  }),
  list: Heading,
  lines: Type.Union([Type.Array(Type.String({ maxLength: 50 }), { maxItems: 1000 }), Type.Null()], {
    description:
      "Candidates' numbers in reading order, with `h` if handwritten; `?h` is on no list. Null removes the ballot",
  }),
});
export type TypedBallot = Static<typeof TypedBallot>;

export const Bundle = Closed({
  number: Type.Integer(),
  version: Version,
  state: Type.Enum(['typing', 'sampled', 'checked', 'discarded']),
  list: Heading,
  typist: Id,
  enteredBy: Type.Array(Id, { description: 'All who ever were its typist: none of them may check it' }),
  sample: Optional(Type.Array(Place)),
  paper: Optional(
    Type.String({ description: 'Stands for the lists and candidates as they were when it was closed' }),
  ),
  checked: Optional(Stamp),
  returned: Optional(Closed({ ...Stamp.properties, wrong: Type.Array(Place) })),
});
export type Bundle = Static<typeof Bundle>;

/** An election's delivery of electronic ballots. Only their sums are kept. */
export const Evoting = Closed({
  version: Version,
  changed: Optional(Stamp),
  files: Type.Array(Type.String(), { description: 'The SHA-256 of each. None while there is no delivery' }),
  trial: Type.Boolean(),
});
export type Evoting = Static<typeof Evoting>;

/** A circle's part of that delivery. */
export interface Subtotal {
  figures: Figures;
  /** As a bundle's. Empty once an amendment has outdated the sums. */
  paper: string;
}
