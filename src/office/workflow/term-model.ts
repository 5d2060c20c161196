// A change of the term, as the API takes it and the office stores it.
import Type, { type Static } from 'typebox';
import { EVENTS } from '../../election/term.js';
import { Closed, Name, Sentence, Stamp } from './model.js';

const { Optional } = Type;

export const GivenChange = Closed({
  date: Type.String({ format: 'date' }),
  event: Type.Enum(EVENTS),
  district: Name,
  party: Optional(Name),
  candidate: Name,
  id: Optional(Type.Union([Name, Type.Integer()])),
  position: Optional(Type.Integer({ minimum: 1 })),
  forGood: Optional(Type.Boolean()),
  reason: Optional(Sentence),
  birthYear: Optional(Type.Integer()),
  occupation: Optional(Name),
  residence: Optional(Name),
  origin: Optional(Name),
});

export const RecordedChange = Closed({
  number: Type.Integer(),
  change: GivenChange,
  publication: Type.Integer({ description: 'The published version whose names it uses' }),
  recorded: Stamp,
  struck: Optional(Closed({ ...Stamp.properties, reason: Type.String() })),
});
export type RecordedChange = Static<typeof RecordedChange>;
