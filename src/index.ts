export { type Changes, changesSince, type Standing, standingOf } from './analysis/changes.js';
export type { Figures } from './analysis/compare/figures.js';
export { type CompareOptions, type Comparison, compare, type Method } from './analysis/compare.js';
export type { Correction, Explanation, HandStep, ListStory, Trials } from './analysis/explain/types.js';
export { type ExplainOptions, explain } from './analysis/explain.js';
export { leastSquaresModel } from './analysis/least-squares/model-file.js';
export type { SquaresModel, SquaresModels } from './analysis/least-squares.js';
export { type LeastSquares, leastSquares } from './analysis/least-squares.js';
export type {
  CandidateRace,
  PartyMargins,
  QuorumMargin,
  SeatMoves,
  Unsettled,
  VoteChange,
} from './analysis/margins.js';
export {
  type ListMargins,
  type Margins,
  type MarginsOptions,
  type MarginsResult,
  margins,
} from './analysis/margins.js';
export type {
  MunicipalCount,
  Municipality,
  NoProjection,
  OpenSeats,
  ProjectedList,
  ProjectedParty,
  Projection,
  ProjectionResult,
  ProjectOptions,
} from './analysis/projection/types.js';
export { project } from './analysis/projection.js';
export {
  apportionMatrix,
  apportionVector,
  type MatrixOptions,
  type MatrixResult,
  type VectorOptions,
  type VectorResult,
} from './analysis/rounding-tables.js';
export { resolveRules } from './election/check/rules.js';
export { lotOutcomes } from './election/draws.js';
export { InputError, type Place, type Problem } from './election/input-error.js';
export type { Ballot } from './election/paper.js';
export type { CircleProtocol, ListProtocol } from './election/protocol.js';
export type {
  ByList,
  Claim,
  CompleteResult,
  DeadEnd,
  DistrictsResult,
  Divisors,
  Draw,
  DrawnLot,
  LotRequiredResult,
  NoSolutionResult,
  Part,
  Result,
  TiedEntry,
} from './election/result.js';
export type {
  CallersRules as Rules,
  DivisorRounding,
  Quorum,
  Rounding,
  RuleSetName,
  RulesInput,
} from './election/rules.js';
export type {
  Member,
  Members,
  Move,
  Next,
  OpenSeat,
  Substitute,
  TermChange,
  TermChanges,
} from './election/term.js';
export type { Alliance, Candidate, District, Election, Entry, Lot, Names, Step } from './election/types.js';
export type { FirstLanguage as Language, Language as AnyLanguage, Localized } from './language/language.js';
export { type AllocateOptions, allocate, allocateDistricts } from './law/allocate.js';
export type { Evaluation, Strike } from './law/ballot.js';
export { type MembersOptions, members } from './law/members.js';
export { type CastBallot, evaluateBallot, tally } from './law/tally.js';
export { type Notice, notices } from './report/notices.js';
export type { ClaimedTie, Fault, Verdict } from './verify/verdict.js';
export { verify } from './verify/verify.js';
