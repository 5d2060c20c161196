// What the API answers with.
import Type, { type Static } from 'typebox';
import { resolveRules } from '../../election/check/rules.js';
import { LANGUAGES } from '../../language/language.js';
import { isRehearsed } from '../founding.js';
import type { Office } from '../office.js';
import { Bundle } from '../workflow/bundle-model.js';
import { clerksByCircle, clerksLacking } from '../workflow/clerks.js';
import { ballotIn, circlesIn, shownFigures } from '../workflow/count.js';
import { addFigures, findErrors } from '../workflow/figures.js';
import { findListWarnings, findOverlongLists } from '../workflow/list-checks.js';
import {
  Account,
  Ballot,
  Checks,
  Circle,
  Closed,
  District,
  Figures,
  Finding,
  Id,
  Proceeding,
  Publication,
  ResolvedRules,
  ResultDocument,
  Setup,
  Text,
  TranslatedNames,
  Version,
  Warning,
} from '../workflow/model.js';
import { plannedElection } from '../workflow/planned.js';
import { found, STATUS } from '../workflow/refusal.js';
import { secondDraft } from '../workflow/second-entry.js';
import { seatDistricts, uncountedDistricts } from '../workflow/setup.js';
import { isClerkOf } from '../workflow/turn.js';
import { isHiddenFrom, secondTypists } from '../workflow/typists.js';
import { findWarnings } from '../workflow/warnings.js';
import { typedOf, wholeOf } from '../workflow/whole.js';

export const Failure = Closed({
  code: Type.Enum(Object.keys(STATUS)),
  message: Type.String({ description: 'In English' }),
  text: Text,
  problems: Type.Array(Closed({ id: Type.Optional(Type.String()), ...Finding.properties })),
});
export type Failure = Static<typeof Failure>;

export const SessionView = Closed({
  rehearsal: Type.Boolean(),
  account: Type.Union([Account, Type.Null()]),
  mustChangePassword: Type.Optional(
    Type.Boolean({ description: 'It was handed out. The web interface insists; the API does not' }),
  ),
  mustSetSecondFactor: Type.Optional(Type.Boolean({ description: 'Until then, only /api/session answers' })),
  language: Type.Optional(Type.Enum(LANGUAGES, { description: 'Once the person has chosen one' })),
  recoveryCodesLeft: Type.Optional(Type.Integer()),
});
export type SessionView = Static<typeof SessionView>;

export const Summary = Closed({
  ...Proceeding.properties,
  title: Type.String(),
  date: Type.Optional(Type.String()),
  language: Setup.properties.language,
  languages: Setup.properties.languages,
  names: Type.Optional(TranslatedNames),
  circleCount: Type.Integer(),
  approvedCount: Type.Integer(),
});
export type Summary = Static<typeof Summary>;

const {
  figures: _figures,
  acknowledgement: _acknowledgement,
  returned: _returned,
  typed: _typed,
  second: _second,
  comparison: _comparison,
  ...brief
} = Circle.properties;

/** States only: a clerk may see the board, but not the figures of others. */
export const Board = Closed({
  ...Summary.properties,
  districts: Type.Array(District),
  circles: Type.Array(
    Closed({
      ...brief,
      warnings: Type.Integer({ description: 'Acknowledged ones' }),
      samples: Type.Optional(
        Type.Array(Type.Pick(Bundle, ['number', 'enteredBy']), {
          description: 'The bundles that wait for their check',
        }),
      ),
    }),
  ),
  versions: Type.Array(
    Closed({
      ...Publication.properties,
      faults: Type.Optional(
        Type.Array(Text, { description: 'Why it fails the audit, as found at the start' }),
      ),
    }),
  ),
  comparison: Type.Optional(
    Type.Boolean({ description: 'What `publish` takes if it is not told: as the last version' }),
  ),
  uncounted: Type.Array(Type.String(), { description: 'Districts whose seats go by an election of persons' }),
  checks: Type.Optional(Checks),
  lackSecondClerk: Type.Optional(
    Type.Array(Id, { description: 'Circles whose second entry nobody can type' }),
  ),
  staticFault: Type.Optional(Text),
});
export type Board = Static<typeof Board>;

export const SetupView = Closed({
  id: Id,
  state: Proceeding.properties.state,
  version: Version,
  setup: Setup,
  rules: ResolvedRules,
  seats: ResultDocument,
  tie: Type.Optional(Type.With(ResultDocument, { description: 'What the lot among districts has decided' })),
  warnings: Type.Array(Finding),
  withoutClerk: Type.Array(Id, {
    description: 'Circles that lack a clerk, or with a second entry the second',
  }),
});
export type SetupView = Static<typeof SetupView>;

export const CircleView = Closed({
  ...Circle.properties,
  districtName: Type.String(),
  number: Type.Optional(Type.String({ description: "Usually the municipality's federal number" })),
  blind: Type.Optional(
    Type.Boolean({
      description: 'The first entry is kept from this clerk, and `figures` are the second entry',
    }),
  ),
  correction: Type.Optional(
    Type.Boolean({ description: 'With `blind`: the circle has been entered before' }),
  ),
  rehearsed: Type.Optional(
    Type.Boolean({ description: 'With `blind`: the rehearsal can type this second entry' }),
  ),
  lastForSecond: Type.Optional(Type.Boolean({ description: 'No other account could type the second entry' })),
  protocol: Type.Optional(
    Type.With(Figures, {
      description: 'Before the approval: `figures` with the bundles and the electronic ballots',
    }),
  ),
  electronic: Type.Optional(Closed({ ballots: Type.Integer(), trial: Type.Boolean() })),
  ballot: Ballot,
  errors: Type.Array(Finding),
  warnings: Type.Array(Warning),
});
export type CircleView = Static<typeof CircleView>;

export const DistrictView = Closed({
  ...District.properties,
  ballot: Ballot,
  circles: Type.Array(Circle),
  sum: Type.With(Figures, { description: 'Of the approved circles' }),
});
export type DistrictView = Static<typeof DistrictView>;

export function summaryOf({ records }: Office, id: string): Summary {
  const proceeding = found(records.get('election', id));
  const { election, circles, language, languages } = records.get('setup', id)!;
  return {
    ...proceeding,
    title: election.title!,
    date: election.date,
    language,
    languages,
    names: election.names,
    circleCount: records.all('circle', id).length || circles.length,
    approvedCount: records.all('circle', id).filter(({ state }) => state === 'approved').length,
  };
}

export function boardOf(office: Office, id: string): Board {
  const summary = summaryOf(office, id);
  const { checks, election } = office.records.get('setup', id)!;
  const districts = office.records.all('district', id);
  const counted = new Set(districts.map(({ name }) => name));
  return {
    ...summary,
    checks,
    lackSecondClerk: checks?.secondEntry ? lackSecondClerk(office, id) : undefined,
    districts,
    uncounted: election.districts.flatMap(({ name }) =>
      counted.size === 0 || counted.has(name) ? [] : [name],
    ),
    circles: office.records
      .all('circle', id)
      .map(({ figures, typed, acknowledgement, returned, second, comparison, ...circle }) => ({
        ...circle,
        warnings: acknowledgement?.warnings.length ?? 0,
        samples: circle.byBallots
          ? office.records
              .all('bundle', id, circle.id)
              .flatMap(({ state, number, enteredBy }) => (state === 'sampled' ? [{ number, enteredBy }] : []))
          : undefined,
      })),
    versions: office.records.all('publication', id).map((version) => {
      const faults = office.publisher.faultsOf(id, version.number);
      // Every screen asks for the board again and again, so the figures before and after stay out of it.
      return { ...version, revision: undefined, ...(faults.length > 0 && { faults }) };
    }),
    comparison: office.publisher.comparison(id),
  };
}

/** A circle needs one clerk for each entry, and the second may have no other role. */
function lackSecondClerk({ records }: Office, election: string): string[] {
  const clerks = clerksByCircle(records.all('account'), election);
  return records
    .all('circle', election)
    .filter((circle) => {
      const own = clerks.get(circle.id) ?? [];
      const due = ['open', 'returned', 'second-entry'].includes(circle.state);
      const tooFew = circle.enteredBy.length === 0 && own.length < 2;
      return due && !circle.byBallots && (tooFew || secondTypists(own, circle).length === 0);
    })
    .map(({ id }) => id);
}

export function setupOf({ records }: Office, id: string): SetupView {
  const { state, version } = found(records.get('election', id));
  const setup = records.get('setup', id)!;
  const election = plannedElection(records, id);
  const seats = seatDistricts(election) as SetupView['seats'];
  const tie = election.lots?.length
    ? (seatDistricts({ ...election, lots: undefined }) as SetupView['tie'])
    : undefined;
  const uncounted = uncountedDistricts(election, seats.districtSeats);
  const warnings = [
    ...findOverlongLists(election, seats.districtSeats),
    ...findListWarnings(election, uncounted),
  ];
  const clerks = clerksByCircle(records.all('account'), id);
  const withoutClerk = setup.circles
    .filter(
      (circle) => !uncounted.has(circle.district) && clerksLacking(clerks.get(circle.id), setup.checks) > 0,
    )
    .map((circle) => circle.id);
  return {
    id,
    state,
    version,
    setup,
    rules: resolveRules(election.rules),
    seats,
    tie,
    warnings,
    withoutClerk,
  };
}

export function circleOf(
  { records, desk }: Office,
  election: string,
  id: string,
  viewer: Account,
): CircleView {
  const circle = found(records.get('circle', election, id));
  const setup = records.get('setup', election)!;
  const ballot = ballotIn(records, election, circle.district);
  const { typed, second, acknowledgement, returned, comparison, ...rest } = circle;
  const electronic = records.get('subtotal', election, id)?.figures.ballotsReceived;
  const clerks = records.all('account').filter((account) => isClerkOf(account, election, id));
  const able = setup.checks?.secondEntry && !circle.byBallots ? secondTypists(clerks, circle) : [];
  const shared = {
    ...rest,
    districtName: records.get('district', election, circle.district)!.name,
    number: setup.circles.find((planned) => planned.id === id)!.number,
    ballot,
    electronic: electronic
      ? { ballots: electronic, trial: records.get('evoting', election)!.trial }
      : undefined,
    lastForSecond: (able.length === 1 && able[0]!.name === viewer.name) || undefined,
  };
  if (isHiddenFrom(viewer, circle, setup)) {
    const figures = secondDraft({ ...circle, figures: typedOf(circle) }, viewer.name);
    return {
      ...shared,
      blind: true,
      correction: (circle.round ?? 1) > 1 || returned !== undefined || undefined,
      rehearsed: isRehearsed(records, election) || undefined,
      // Its differences quote the first entry.
      comparison: comparison?.by === viewer.name ? comparison : undefined,
      figures,
      errors: findErrors(figures, ballot),
      warnings: [],
    };
  }
  const figures = circle.state === 'approved' ? circle.figures : typedOf(circle);
  const whole =
    circle.state === 'approved'
      ? { figures, errors: findErrors(figures, ballot) }
      : wholeOf(records, election, circle, ballot);
  const early = circle.byBallots && whole.errors.length > 0;
  return {
    ...shared,
    figures,
    protocol: whole.figures === figures ? undefined : whole.figures,
    acknowledgement,
    returned,
    comparison,
    errors: whole.errors,
    warnings: early
      ? []
      : findWarnings(records, election, { ...circle, figures: whole.figures }, ballot, desk.rushed),
  };
}

export function districtOf({ records }: Office, election: string, id: string): DistrictView {
  const district = found(records.get('district', election, id));
  const ballot = ballotIn(records, election, id);
  const circles = circlesIn(records, election, id).map((circle) => ({
    ...circle,
    figures: shownFigures(records, election, circle),
  }));
  const approved = circles.filter(({ state }) => state === 'approved').map(({ figures }) => figures);
  return { ...district, ballot, circles, sum: addFigures(ballot, approved) };
}
