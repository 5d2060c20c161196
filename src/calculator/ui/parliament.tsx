import type { JSX } from 'preact';
import { sumOf } from '../../exact/sum.js';
import { parliamentWords, sourceWords } from '../../language/words.js';
import { describeDeadEnd } from '../../report/describe/dead-end.js';
import { formatVoterShare } from '../../report/describe/division.js';
import { describeParts } from '../../report/describe/parts.js';
import { describeTitle } from '../../report/describe/title.js';
import { HalfCircle, Swatch } from '../../report/site/half-circle.js';
import { PUBLISHED_EXAMPLE } from '../model/examples.js';
import { DrawnLots, LotForm } from './lot-form.js';
import { Change } from './marks.js';
import { RulesForm } from './rules-form.js';
import { useWords } from './shell.js';
import type { Table } from './table.js';

const MOST_ROWS = 24;

/** The election's heading and rules, its parliament, and whatever keeps the seats open. */
export function Parliament({ table }: { table: Table }): JSX.Element {
  const { m, language } = useWords(parliamentWords);
  const { draft, shown, outcome, colors, fault, mark } = table;
  const { example } = table.history.present;
  const origin = example === PUBLISHED_EXAMPLE ? 'published' : example ? 'example' : 'own';
  const parties = shown.parties.map(({ key, name }, index) => ({
    name,
    original: draft.parties[index]!.name,
    color: colors.get(key)!,
    seats: outcome?.parties.get(key)?.seats ?? 0,
  }));
  const deadEnd = outcome?.deadEnd && describeDeadEnd(outcome.deadEnd, language);

  return (
    <section id="result" aria-labelledby="result-title">
      <p class={mark ? 'kicker what-if' : 'kicker'}>{m.kickers[mark ?? origin]}</p>
      <h2 id="result-title">{describeTitle(shown.title.name.trim(), language) || m.untitled}</h2>

      {fault && (
        <p class="notice bad" role="alert">
          {m.fault} <code>{fault.message}</code>
        </p>
      )}
      {draft.rules === undefined && !example && <p class="notice warning">{sourceWords[language].noRules}</p>}
      {outcome?.official && (
        <p class={outcome.official.agrees ? 'notice good' : 'notice warning'}>
          {outcome.official.text[language]}
        </p>
      )}
      {outcome?.parts &&
        describeParts(outcome.parts, language).map(({ title, text }) => (
          <p key={title} class="notice">
            <b>{`${title}. `}</b>
            {text}
          </p>
        ))}
      {outcome?.notices.map((notice) => (
        <p key={notice[language]} class="notice warning">
          {notice[language]}
        </p>
      ))}
      <div id="open" tabIndex={-1}>
        {outcome?.lot && <LotForm key={outcome.lot.tie} lot={outcome.lot} names={outcome.names} />}
        {deadEnd && (
          <div class="notice bad">
            <h3>{deadEnd.heading}</h3>
            <p>{deadEnd.proof}</p>
            <p>{deadEnd.advice}</p>
          </div>
        )}
        {outcome && <DrawnLots drawn={outcome.drawn} />}
      </div>
      <div class="parliament">
        <figure>
          {parties.some(({ seats }) => seats > 0) ? (
            <HalfCircle parties={parties} language={language} />
          ) : (
            <p class="waiting">{m.waiting}</p>
          )}
          <figcaption class="note">
            {outcome?.electionKey && outcome.status === 'complete' && m.electionKey(outcome.electionKey)}
          </figcaption>
        </figure>
        <PartyTable table={table} />
      </div>
      <RulesForm table={table} />
    </section>
  );
}

function PartyTable({ table: { shown, outcome, before, colors } }: { table: Table }): JSX.Element {
  const { m, n, language } = useWords(parliamentWords);
  const rows = shown.parties
    .map(({ key, name }) => ({
      key,
      name,
      ...outcome?.parties.get(key),
      held: before && (before.outcome.parties.get(key)?.seats ?? 0),
    }))
    .sort((a, b) => (b.seats ?? 0) - (a.seats ?? 0));
  const most = Math.max(1, rows[0]?.seats ?? 0);
  const rest = rows.slice(MOST_ROWS);
  return (
    <table class="parties">
      <caption class="unseen">{m.table}</caption>
      <thead>
        <tr>
          <th scope="col">{m.party}</th>
          <th scope="col" class="number">
            {m.share}
          </th>
          <th scope="col" class="bars">
            {m.seats}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.slice(0, MOST_ROWS).map(({ key, name, seats, share, qualified, held }) => (
          <tr key={key}>
            <th scope="row">
              <Swatch color={colors.get(key)!} />
              {name}
            </th>
            <td class="number soft">{share ? formatVoterShare(share, language) : '–'}</td>
            <td class="bars">
              <div>
                <b>{n(seats ?? '–')}</b>
                {seats ? (
                  <span
                    class="bar"
                    style={{ '--party': colors.get(key), '--length': String(seats / most) }}
                  />
                ) : null}
                <Change now={seats} before={held} />
                {qualified === false && (!share || /[1-9]/.test(formatVoterShare(share, language))) && (
                  <span class="note">{m.belowQuorum}</span>
                )}
              </div>
            </td>
          </tr>
        ))}
        {rest.length > 0 && (
          <tr>
            <th scope="row">{m.others(rest.length)}</th>
            <td />
            <td class="bars">
              <div>
                <b>{n(sumOf(rest, ({ seats = 0 }) => seats))}</b>
              </div>
            </td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
