// Second entry: another clerk types the protocol unseen, and each difference is decided on the record.

import { mapProtocol } from '../../election/protocol.js';
import { arrange, ballotIn, type CircleRequest, seenCircle, withName } from './count.js';
import { differences, fieldsOf, findErrors, isTyped, mapFigures } from './figures.js';
import type { Circle, Figures, Warning } from './model.js';
import { refusal } from './refusal.js';
import type { Turn } from './turn.js';
import { findWarnings } from './warnings.js';

export interface Decisions extends CircleRequest {
  decisions: { field: string; value: number }[];
  reason?: string;
}

/** Makes the clerk one of those who type the first entry, and so shows it to them. */
export function takeOver(turn: Turn, request: CircleRequest): void {
  const circle = seenCircle(turn, request);
  turn.move('circle', [request.election, circle.id], { enteredBy: withName(circle.enteredBy, turn) });
}

export function saveSecond(turn: Turn, request: CircleRequest & { figures: Figures }): void {
  const { circle, typed } = typeSecond(turn, request);
  turn.move('circle', [request.election, circle.id], typed);
}

/** The sums do not stop a second entry: if the first was bent to make them come out, this shows it. */
export function submitSecond(turn: Turn, request: CircleRequest & { figures?: Figures }): void {
  const { circle, typed } = typeSecond(turn, request);
  const given = new Map(fieldsOf(typed.second));
  const second = mapFigures(circle.figures, (field) => given.get(field) ?? null);
  const missing = findErrors(second, ballotIn(turn.records, request.election, circle.district)).filter(
    ({ code }) => code === 'missing',
  );
  if (missing.length > 0) throw refusal('figures-wrong', (m) => m.figuresWrong, missing);
  const found = differences(circle.figures, second);
  turn.move('circle', [request.election, circle.id], {
    ...typed,
    state: found.length > 0 ? 'differing' : 'submitted',
    comparison: { ...turn.stamp, differences: found },
  });
}

/** A decision is the protocol's figure: that of either entry, or a third if both slipped. */
export function decide(turn: Turn, { decisions, reason, ...request }: Decisions): void {
  const circle = seenCircle(turn, request);
  const comparison = circle.comparison!;
  const values = new Map(decisions.map(({ field, value }) => [field, value]));
  if (
    decisions.length !== comparison.differences.length ||
    comparison.differences.some(({ field }) => !values.has(field))
  )
    throw refusal('bad-input', (m) => m.decideEach(comparison.differences.length));
  const figures = mapFigures(circle.figures, (field, value) => values.get(field) ?? value);
  const ballot = ballotIn(turn.records, request.election, circle.district);
  const errors = findErrors(figures, ballot);
  if (errors.length > 0) throw refusal('figures-wrong', (m) => m.decisionsWrong, errors);
  turn.move('circle', [request.election, circle.id], {
    figures,
    acknowledgement: stillAcknowledged(circle, figures, (each) =>
      findWarnings(turn.records, request.election, { ...circle, figures: each }, ballot, turn.rushed),
    ),
    enteredBy: withName(circle.enteredBy, turn),
    comparison: {
      ...comparison,
      differences: comparison.differences.map((each) => ({ ...each, decided: values.get(each.field)! })),
      decision: { ...turn.stamp, reason },
    },
  });
}

/** The first clerk's note stands only for warnings that the decided figures give word for word as theirs did. */
function stillAcknowledged(
  { figures, acknowledgement }: Circle,
  decided: Figures,
  warningsOf: (figures: Figures) => Warning[],
): Circle['acknowledgement'] {
  if (!acknowledgement || differences(figures, decided).length === 0) return acknowledgement;
  const [was, is] = [figures, decided].map(
    (each) => new Map(warningsOf(each).map(({ id, text }) => [id, text.en])),
  );
  const warnings = acknowledgement.warnings.filter(({ id }) => is!.has(id) && is!.get(id) === was!.get(id));
  return warnings.length > 0 ? { ...acknowledgement, warnings } : undefined;
}

function typeSecond(
  turn: Turn,
  request: CircleRequest & { figures?: Figures },
): { circle: Circle; typed: Pick<Required<Circle>, 'second' | 'enteredBy' | 'secondEnteredBy'> } {
  const circle = seenCircle(turn, request);
  const ballot = ballotIn(turn.records, request.election, circle.district);
  return {
    circle,
    typed: {
      second: arrange(request.figures ?? secondDraft(circle, turn.stamp.by), ballot),
      enteredBy: withName(circle.enteredBy, turn),
      secondEnteredBy: withName(circle.secondEnteredBy ?? [], turn),
    },
  };
}

/** What this clerk has typed of the present second entry, in the fields of the first. For all others it is empty. */
export function secondDraft({ state, figures, second, changed, comparison }: Circle, clerk: string): Figures {
  const typist = state === 'second-entry' ? changed?.by : comparison?.by;
  const typed = new Map(second && typist === clerk ? fieldsOf(second) : []);
  return mapProtocol(figures, (field) => typed.get(field) ?? null, isTyped) as Figures;
}
