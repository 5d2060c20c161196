// The parts of the count's page: its progress, the versions, and the votes so far.
import type { JSX } from 'preact';
import { own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { colon, formatNumber, formatPercent, formatTime, semicolon } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { bindingWords, publicWords, revisionWords } from '../../language/words.js';
import { describeRevision } from '../../report/describe/revision.js';
import { formatDay } from '../../report/describe/term.js';
import type { Revision } from '../../report/edition.js';
import type { PartyLook } from '../../report/site/colors.js';
import { total } from '../workflow/figures.js';
import type { PublicCount, Tally } from './count.js';

export interface Props {
  count: PublicCount;
  language: Language;
}

export function Progress({ count, language }: Props): JSX.Element {
  const w = publicWords[language];
  const circles = count.districts.flatMap((district) => district.circles);
  const done = circles.filter(({ approved }) => approved).length;
  const text = w.progress(formatNumber(done, language), formatNumber(circles.length, language));
  return (
    <>
      <b>{text}</b>
      <progress value={done} max={circles.length} aria-label={text} />
      {count.updatedAt && (
        <p class="note">
          {`${w.turnout} ${turnout(
            count.districts.map(({ sum }) => sum),
            language,
          )} · ${w.updated} `}
          <Time at={count.updatedAt} language={language} />
        </p>
      )}
    </>
  );
}

export function Versions({
  count,
  language,
  base,
  page,
}: Props & { base: string; page: string }): JSX.Element {
  const w = publicWords[language];
  return (
    <ul>
      {count.versions.toReversed().map(({ number, at, corrected, revision, binding, chainHead }, index) => (
        <li key={number}>
          <a href={`${base}v${number}/${page}`}>{w.version(number)}</a>
          {` (${index === 0 ? w.current : w.superseded}), `}
          <Time at={at} language={language} />
          {corrected.length > 0 && `. ${w.corrected}${colon(language)}${corrected.join(semicolon(language))}`}
          {binding && (
            <div>
              <b>{bindingWords[language].declared(formatDay(binding.date, language), binding.body)}</b>
            </div>
          )}
          {revision && <Revised revision={revision} election={count} language={language} />}
          <div class="note">
            {w.chainHead + colon(language)}
            <code>{chainHead.hash}</code>
          </div>
        </li>
      ))}
    </ul>
  );
}

/** The seats and the names. The version's own page has the rest. */
function Revised(props: {
  revision: Omit<Revision, 'figures'>;
  election: Pick<Election, 'names'>;
  language: Language;
}): JSX.Element {
  const { revision, election, language } = props;
  const { lead, sections } = describeRevision(
    { ...revision, recounted: undefined, substitutes: [], figures: [] },
    election,
    language,
  );
  return (
    <>
      <div>
        {lead} {revision.recounted && revisionWords[language].recounted(revision.recounted)}
      </div>
      {sections.map(({ kind, title, lines }) => (
        <div key={kind}>{title + colon(language) + lines.join('. ')}</div>
      ))}
    </>
  );
}

export function Parties({ count, language, looks }: Props & { looks: Map<string, PartyLook> }): JSX.Element {
  const w = publicWords[language];
  const sums = new Map(count.parties.map((name) => [name, { name, votes: 0n, voters: 0 }]));
  for (const { sum, votesPerBallot } of count.districts) {
    for (const [party, votes] of Object.entries(sum.votes)) {
      sums.get(party)!.votes += BigInt(votes);
      sums.get(party)!.voters += votes / votesPerBallot;
    }
  }
  const parties = [...sums.values()].sort((a, b) => b.voters - a.voters);
  const all = sumOf(parties, ({ voters }) => voters);
  return (
    <section>
      <h2>{w.parties}</h2>
      <p class="note">{all > 0 ? w.partiesNote : w.noVotes}</p>
      {all > 0 && (
        <table>
          <thead>
            <tr>
              <th>{w.party}</th>
              <th class="number">{w.votes}</th>
              <th class="number">{w.share}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {parties.map(({ name, votes, voters }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td class="number">{formatNumber(votes, language)}</td>
                <td class="number">{percent(voters, all, language)}</td>
                <td>
                  <svg class="bar" aria-hidden="true">
                    <rect
                      width={`${((100 * voters) / parties[0]!.voters).toFixed(1)}%`}
                      height="100%"
                      fill={looks.get(name)!.color}
                    />
                  </svg>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}

export function Districts({ count, language }: Props): JSX.Element {
  const w = publicWords[language];
  const cells = (figures: Tally | undefined): JSX.Element | JSX.Element[] => {
    if (!figures)
      return (
        <td class="soft" colSpan={count.parties.length + 1}>
          {w.pending}
        </td>
      );
    const votes = count.parties.map((party) => formatNumber(own(figures.votes, party) ?? '–', language));
    return [turnout([figures], language), ...votes].map((text, column) => (
      <td key={column} class="number">
        {text}
      </td>
    ));
  };
  return (
    <section>
      <h2>{w.districts}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="scroll" tabIndex={0} aria-label={w.districts}>
        <table class="districts">
          <thead>
            <tr>
              <th>{w.district}</th>
              {[w.approved, w.turnout, ...count.parties].map((head, column) => (
                <th key={column} class="number">
                  {head}
                </th>
              ))}
            </tr>
          </thead>
          {count.districts.map(({ name, sum, circles }) => {
            const done = circles.filter(({ approved }) => approved).length;
            return (
              <tbody key={name}>
                <tr>
                  <th scope="row">{name}</th>
                  <td class="number">{`${done}/${circles.length}`}</td>
                  {cells(done > 0 ? sum : undefined)}
                </tr>
                {circles.length > 1 &&
                  circles.map((circle) => (
                    <tr key={circle.name} class="circle">
                      <th scope="row">{circle.name}</th>
                      <td class="number">{circle.approved && '✓'}</td>
                      {cells(circle.figures)}
                    </tr>
                  ))}
              </tbody>
            );
          })}
        </table>
      </section>
      <p class="note">
        <a href="count.json">{w.data}</a>
      </p>
    </section>
  );
}

function Time({ at, language }: { at: string; language: Language }): JSX.Element {
  const parts = {
    day: 'numeric',
    month: 'long',
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: 'short',
  } as const;
  const text = formatTime(at, language, {
    ...parts,
    year: 'numeric',
  });
  return <time dateTime={at}>{text}</time>;
}

function turnout(sums: Tally[], language: Language): string {
  const add = (field: 'ballotsReceived' | 'eligibleVoters'): number =>
    Number(total(sums.map((sum) => sum[field])));
  return percent(add('ballotsReceived'), add('eligibleVoters'), language);
}

function percent(part: number, whole: number, language: Language): string {
  return whole > 0 ? formatPercent((100 * part) / whole, language) : '–';
}
