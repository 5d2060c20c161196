// What the office stores and the API shows. The schemas check requests and make the OpenAPI document.
import type { TOptional, TString } from 'typebox';
import Type, { type Static, type TObject, type TProperties } from 'typebox';
import { LIMITS } from '../../election/limits.js';
import type { Translations } from '../../election/names.js';
import {
  CIRCLE_FIELDS,
  type Draft,
  type Field,
  type KnownField,
  LIST_FIELDS,
} from '../../election/protocol.js';
import type { Result, TiedEntry } from '../../election/result.js';
import type { Rules } from '../../election/rules.js';
import { type Election, type Lot, NAME_LANGUAGES, STEPS } from '../../election/types.js';
import { type Catalogue, FIRST_LANGUAGES, type FirstLanguage, LANGUAGES } from '../../language/language.js';
import type { Revision } from '../../report/edition.js';
import { ROLES, STATES } from './machine.js';

export function Closed<Properties extends TProperties>(properties: Properties): TObject<Properties> {
  return Type.Object(properties, { additionalProperties: false });
}

export const Id = Type.String({ pattern: '^[a-z0-9][a-z0-9.-]{0,79}$' });
export const Name = Type.String({ pattern: '\\S', maxLength: 200 });
export const Sentence = Type.String({ pattern: '\\S', maxLength: 2000 });
export const Time = Type.String({ format: 'date-time' });
export const Text = Closed(
  Object.fromEntries(LANGUAGES.map((each) => [each, Type.String()])) as Catalogue<TString>,
);
/** In the log a sentence has the first languages and its election's own, whichever others there are by now. */
const StoredText = Closed(
  Object.fromEntries(
    LANGUAGES.map((each) => [
      each,
      FIRST_LANGUAGES.includes(each as FirstLanguage) ? Type.String() : Type.Optional(Type.String()),
    ]),
  ) as Record<FirstLanguage, TString> & Omit<Catalogue<TOptional<TString>>, FirstLanguage>,
);
export type StoredText = Static<typeof StoredText>;
export const Version = Type.Integer({ minimum: 1, description: 'The version that the sender last saw' });
export const Count = Type.Integer({ minimum: 0, maximum: LIMITS.count });
const Typed = Type.Union([Count, Type.Null()], { description: 'Null while it is not typed in' });

const DESCRIPTIONS: Record<string, string> = {
  blankVotes: 'Empty votes: lines that count for no list',
  candidates: "Each candidate's votes, in list order",
  additionalVotes: "Where given, these and the candidates' votes must add up to `votes`",
};

function schemaOf(fields: readonly Field[]): TProperties {
  const properties: TProperties = {};
  for (const { key, level, asked } of fields.filter((field) => field.asked)) {
    const figure = asked === 'never' ? Count : Typed;
    const schema = level === 'candidate' ? Type.Array(figure) : figure;
    const described = key in DESCRIPTIONS ? Type.With(schema, { description: DESCRIPTIONS[key] }) : schema;
    properties[key] = asked === 'always' ? described : Type.Optional(described);
  }
  return properties;
}

const Sources = Type.Record(Type.String(), Count, {
  description: 'Votes from changed ballots, by the party that heads them; "" is none',
});
const Lists = Type.Array(
  Closed({ party: Type.String(), ...schemaOf(LIST_FIELDS), sources: Type.Optional(Type.Array(Sources)) }),
  { description: "Every list of the circle's district" },
);

/** A circle's protocol as the office stores it. */
export type Figures = Draft &
  Record<Extract<KnownField, { level: 'circle'; asked: 'always' }>['key'], number | null>;
export const Figures = Type.Unsafe<Figures>(Closed({ ...schemaOf(CIRCLE_FIELDS), lists: Lists }));

/** An election that has these also refuses lists that cannot be, where others only warn. */
export const Checks = Closed({
  additionalVotes: Type.Boolean({ description: "The form asks for each list's additional votes" }),
  unchangedBallots: Type.Boolean({ description: 'The form asks for unchanged and changed ballots' }),
  secondEntry: Type.Boolean({ description: 'Another clerk types every protocol again' }),
  sample: Type.Optional(
    Type.Integer({
      minimum: 1,
      maximum: 500,
      description: 'How many ballots of a bundle are checked. Default: 3',
    }),
  ),
});
export type Checks = Static<typeof Checks>;

/** What a district's ballot looks like. */
export const Ballot = Closed({
  votesPerBallot: Type.Integer(),
  cumulation: Type.Optional(
    Type.Integer({ description: 'How often a name may stand on it. Absent where a voter has one vote' }),
  ),
  checks: Type.Optional(Checks),
  lists: Type.Array(
    Closed({
      party: Type.String(),
      names: Type.Optional(
        Type.Unsafe<Translations>(
          Type.Record(Type.String(), Type.String(), { description: "The party's name by language" }),
        ),
      ),
      number: Type.Optional(Type.String()),
      candidates: Type.Array(
        Closed({
          name: Type.String(),
          id: Type.Optional(Type.Union([Type.String(), Type.Integer()])),
          birthYear: Type.Optional(Type.Integer()),
          incumbent: Type.Optional(Type.Boolean()),
        }),
      ),
    }),
  ),
});
export type Ballot = Static<typeof Ballot>;

export const Finding = Closed({
  code: Type.String(),
  field: Type.String({ description: 'As `blankVotes` or `lists.2.candidates.0`' }),
  text: Text,
});
export type Finding = Static<typeof Finding>;

export const Warning = Closed({ id: Type.String(), ...Finding.properties });
export type Warning = Static<typeof Warning>;

export const Stamp = Closed({ by: Type.String(), at: Time });
export type Stamp = Static<typeof Stamp>;

/** Who submitted the second entry, where it differed from the first, and what was decided. */
export const Comparison = Closed({
  ...Stamp.properties,
  differences: Type.Array(
    Closed({ field: Type.String(), first: Typed, second: Typed, decided: Type.Optional(Count) }),
  ),
  decision: Type.Optional(Closed({ ...Stamp.properties, reason: Type.Optional(Type.String()) })),
});
export type Comparison = Static<typeof Comparison>;

export const Circle = Closed({
  id: Id,
  name: Type.String(),
  district: Id,
  state: Type.Enum(STATES.circle),
  version: Version,
  figures: Figures,
  enteredBy: Type.Array(Id, { description: 'All who ever typed or decided here: none of them may approve' }),
  secondEnteredBy: Type.Optional(Type.Array(Id, { description: 'Those of them who typed the second entry' })),
  seenBy: Type.Optional(
    Type.Array(Id, { description: 'Clerks who could see the first entry in a former role' }),
  ),
  round: Type.Optional(
    Type.Integer({ description: 'How often a first entry has been submitted for a second' }),
  ),
  byBallots: Type.Optional(
    Type.Boolean({
      description:
        'The clerks type only the unchanged, blank and invalid ballots here; the rest is in bundles',
    }),
  ),
  typed: Type.Optional(
    Type.With(Figures, {
      description: 'What was typed, once an approval has added bundles or electronic ballots to `figures`',
    }),
  ),
  second: Type.Optional(Figures),
  comparison: Type.Optional(Comparison),
  changed: Type.Optional(Stamp),
  acknowledgement: Type.Optional(
    Closed({
      note: Type.String(),
      warnings: Type.Array(Closed({ ...Warning.properties, text: StoredText })),
    }),
  ),
  returned: Type.Optional(Closed({ ...Stamp.properties, reason: Type.String(), figures: Figures })),
});
export type Circle = Static<typeof Circle>;

export const District = Closed({
  id: Id,
  name: Type.String(),
  seats: Type.Integer(),
  state: Type.Enum(STATES.district),
  version: Version,
  changed: Type.Optional(Stamp),
});
export type District = Static<typeof District>;

export const ElectionDocument = Type.Unsafe<Election>(
  Type.Object({}, { additionalProperties: true, description: 'An election document' }),
);
export const TranslatedNames = Type.Unsafe<NonNullable<Election['names']>>(
  Type.Object({}, { additionalProperties: true, description: "The election document's `names`" }),
);
export const ResultDocument = Type.Unsafe<Result>(
  Type.Object({}, { additionalProperties: true, description: 'A result document' }),
);

export const ResolvedRules = Type.Unsafe<Rules>(
  Type.Object(
    {},
    { additionalProperties: true, description: 'The rules in force, with every default filled in' },
  ),
);

export const PlannedCircle = Closed({
  id: Id,
  name: Name,
  district: Type.String({ description: "The district's name" }),
  number: Type.Optional(Type.String({ description: "Usually the municipality's federal number" })),
});
export type PlannedCircle = Static<typeof PlannedCircle>;

/** Every vote count in `election` is 0: it only says which lists and candidates stand. */
export const Setup = Closed({
  election: ElectionDocument,
  language: Type.Enum(LANGUAGES, { description: 'Of index.html, result.xlsx and protocol.pdf' }),
  languages: Type.Optional(
    Type.Array(Type.Enum(LANGUAGES), {
      minItems: 1,
      uniqueItems: true,
      description:
        'Each has public pages, a workbook and a protocol. `language` is put first. Without it, English and German have pages',
    }),
  ),
  circles: Type.Array(PlannedCircle),
  checks: Type.Optional(Checks),
});
export type Setup = Static<typeof Setup>;

export const Winner = Closed({
  region: Type.Optional(Type.String()),
  district: Type.Optional(Type.String()),
  party: Type.Optional(Type.String()),
  candidate: Type.Optional(Type.String()),
  id: Type.Optional(Type.Union([Type.String(), Type.Integer()])),
  position: Type.Optional(Type.Integer()),
  min: Type.Optional(Type.Integer()),
  max: Type.Optional(Type.Integer()),
});

export const RecordedLot = Closed({
  step: Type.Enum(STEPS),
  tied: Type.Unsafe<TiedEntry[]>(Type.Array(Winner)),
  winners: Type.Array(Winner),
  drawnBy: Type.String(),
  drawnAt: Type.String(),
  recorded: Stamp,
});
export type RecordedLot = Static<typeof RecordedLot>;

export const Correction = Closed({
  ...Stamp.properties,
  circle: Type.String({ description: 'The name of the reopened circle, or a name as it was corrected' }),
  reason: Type.String(),
});

/** Whose name: one of the first four, with district, party and position a candidate's, with none the title. */
export const NameCorrection = Closed({
  ...Stamp.properties,
  circle: Type.Optional(Id),
  region: Type.Optional(Type.String()),
  district: Type.Optional(Type.String({ description: "The district's name" })),
  party: Type.Optional(Type.String()),
  position: Type.Optional(Type.Integer({ minimum: 1, description: "The candidate's place on the list" })),
  language: Type.Optional(
    Type.Enum(NAME_LANGUAGES, { description: 'Corrects only the name in this language' }),
  ),
  before: Type.String(),
  name: Name,
  reason: Sentence,
});
export type NameCorrection = Static<typeof NameCorrection>;

const Standing = Closed({ id: Winner.properties.id, position: Type.Integer(), namesake: Type.Boolean() });

/** How a candidate was told from others before an amendment, and is after it. */
export const Displacement = Closed({
  district: Type.String(),
  party: Type.String(),
  candidate: Type.String(),
  was: Standing,
  now: Standing,
});
export type Displacement = Static<typeof Displacement>;

export const Binding = Closed({
  number: Type.Integer({ description: 'Of the version' }),
  date: Type.String({ format: 'date', description: 'Of the decision' }),
  body: Name,
  recorded: Stamp,
});
export type Binding = Static<typeof Binding>;

/** How far an election has come. */
export const Proceeding = Closed({
  id: Id,
  state: Type.Enum(STATES.election),
  version: Version,
  lots: Type.Array(RecordedLot, { description: 'They outlast a correction, in case the same tie returns' }),
  corrections: Type.Array(Correction, { description: 'Since the last publication' }),
  publications: Type.Integer({ description: 'How many versions are published' }),
  rules: Type.Optional(ResolvedRules),
  correctedNames: Type.Optional(Type.Array(NameCorrection)),
  formerDistrictLots: Type.Optional(
    Type.Array(Type.Unsafe<Lot[]>(Type.Array(Type.Object({}, { additionalProperties: true }))), {
      description:
        "The set-up's `lots` whose tie an amendment ended after publication. They hold if it returns",
    }),
  ),
  displaced: Type.Optional(
    Type.Array(
      Closed({
        publications: Type.Integer(),
        correctedNames: Type.Integer(),
        people: Type.Array(Displacement),
      }),
      {
        description:
          'By amendments after so many versions and corrected names. The changes of the term follow them',
      },
    ),
  ),
  recounts: Type.Optional(
    Type.Array(
      Closed({
        circles: Type.Array(Id),
        after: Type.Integer({ description: 'The entry of the log before it' }),
      }),
      { description: 'Since the last publication' },
    ),
  ),
  bindings: Type.Optional(Type.Array(Binding, { description: 'The versions that were declared binding' })),
  address: Type.Optional(
    Type.With(Id, { description: 'Under /results/, where the title has changed in the set-up' }),
  ),
});
export type Proceeding = Static<typeof Proceeding>;

export const ChainHead = Closed({ number: Type.Integer(), hash: Type.String() });
export type ChainHead = Static<typeof ChainHead>;

export const RevisionDocument = Type.Unsafe<Revision>(
  Type.Object(
    {},
    {
      additionalProperties: true,
      description: '`{replaces, seats, substitutes, names, figures}`: as against the version before',
    },
  ),
);

export const Publication = Closed({
  number: Type.Integer(),
  ...Stamp.properties,
  chainHead: ChainHead,
  corrections: Type.Array(Correction),
  files: Type.Array(Closed({ name: Type.String(), sha256: Type.String() })),
  lots: Type.Optional(
    Type.Integer({ description: 'So many of the recorded lots, from the first, are final' }),
  ),
  comparison: Type.Optional(Type.Boolean({ description: 'Whether its page compares with other methods' })),
  revision: Type.Optional(RevisionDocument),
});
export type Publication = Static<typeof Publication>;

export const Account = Closed({
  name: Id,
  fullName: Name,
  roles: Type.Array(Type.Enum(ROLES), { minItems: 1, uniqueItems: true }),
  circles: Type.Array(Closed({ election: Id, circle: Id }), { description: 'What a clerk may enter' }),
  disabled: Type.Boolean(),
  version: Version,
  sessionEpoch: Type.Integer({ description: 'Sessions begun under a lower number are revoked' }),
  secondFactor: Type.Optional(Type.Literal(true, { description: 'Signing in takes a code too' })),
});
export type Account = Static<typeof Account>;

export const Policy = Closed({
  version: Version,
  secondFactor: Type.Array(Type.Enum(ROLES), { uniqueItems: true, description: 'The roles that need one' }),
});
export type Policy = Static<typeof Policy>;

export const SignIn = Closed({
  number: Type.Integer(),
  at: Time,
  outcome: Type.Enum([
    'signed-in',
    'recovery-code',
    'code-asked',
    'wrong-password',
    'wrong-code',
    'unknown-name',
    'disabled',
    'too-many-attempts',
  ]),
  account: Type.Union([Id, Type.Null()], { description: 'Null for a name that no account has' }),
  address: Type.String(),
});
export type SignIn = Static<typeof SignIn>;
