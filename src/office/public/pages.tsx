import type { ComponentChildren, JSX } from 'preact';
import { render } from 'preact-render-to-string';
import { titleIn } from '../../election/names.js';
import { own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { colon, formatNumber, formatPercent, formatTime, semicolon } from '../../language/format.js';
import { LANGUAGES, type Language } from '../../language/language.js';
import {
  bindingWords,
  detailWords,
  officeTermWords,
  projectionWords,
  publicWords,
  revisionWords,
  styleWords,
} from '../../language/words.js';
import { describeRevision } from '../../report/describe/revision.js';
import { formatDay } from '../../report/describe/term.js';
import type { Revision } from '../../report/edition.js';
import { fileFor } from '../../report/edition.js';
import { looksIn, type PartyLook } from '../../report/site/colors.js';
import { SNIPPET_SCRIPT, SNIPPET_STYLE, Snippet } from '../../report/site/snippet.js';
import { BASE_STYLE } from '../../report/site/style/base.js';
import { wholePage } from '../page.js';
import { sha256 } from '../store/log.js';
import { total } from '../workflow/figures.js';
import type { Setup } from '../workflow/model.js';
import { type PublicCount, type Tally, translateCount } from './count.js';
import { RANGES_STYLE, Ranges } from './ranges.js';

const STYLE = `${BASE_STYLE}${RANGES_STYLE}${SNIPPET_STYLE}
.rehearsal { margin: 0; max-width: none; padding: .5rem; background: var(--mark-wash); color: var(--mark); font-weight: 600; text-align: center; }
nav { display: flex; justify-content: end; gap: 1rem; padding: 1rem 0; font-size: .875rem; }
main.page { padding-bottom: 4rem; }
main > section { margin-top: 2.75rem; }
progress { display: block; width: 100%; max-width: var(--measure); height: .8rem; margin: .4rem 0 .6rem; border: 0; appearance: none; background: var(--rule); }
::-webkit-progress-bar { background: var(--rule); }
::-webkit-progress-value { background: var(--accent); }
::-moz-progress-bar { background: var(--accent); }
.notice { max-width: var(--measure); }
.bar { display: block; width: clamp(3rem, 22vw, 18rem); height: .9rem; }
.districts { min-width: 100%; font-size: .875rem; }
.districts tbody th { min-width: 11rem; }
.circle th { padding-left: 1.5rem; font-weight: 400; }
.term :is(th, td) { text-align: start; vertical-align: top; white-space: nowrap; }
.term td.sentence { min-width: 16rem; white-space: normal; }
li { margin-bottom: .6rem; }
.embed { max-width: 40rem; margin: 0 auto; padding: .5rem; }
.embed h1 { margin-top: .3rem; font-size: 1.3rem; }
@media screen and (max-width: 36rem) {
  .scroll { max-height: 75vh; overflow: auto; }
  .scroll thead th { position: sticky; top: 0; background: var(--paper); }
}
`;

/** Loads the page again once it has changed. A reader who leaves it open sees the seats appear. */
const WATCH = `setInterval(async () => {
  const answer = !document.hidden && await fetch(location.href, { cache: 'no-cache' }).catch(() => null);
  if (answer?.ok && !(await answer.text()).includes(document.querySelector('[name=edition]').content)) location.reload();
}, 15000);`;

interface Props {
  count: PublicCount;
  language: Language;
}

/** A page is `NAME.LANGUAGE.html`, beside its like in the other languages. */
export interface Address {
  name: string;
  language: Language;
  languages: Language[];
}

export function countPage(given: PublicCount, address: Address & { term?: boolean }): string {
  const { language } = address;
  const count = translateCount(given, language);
  const parties = partiesOf(given);
  const w = publicWords[language];
  return frame(
    { ...address, title: `${count.title}${colon(language)}${w.count}`, rehearsal: count.rehearsal },
    <>
      <p class="kicker">{w.count}</p>
      <h1>{count.title}</h1>
      <Progress count={count} language={language} />
      <p class={count.stage === 'correcting' ? 'notice warning' : 'notice'}>
        {w.stages[count.stage]}
        {count.stage === 'counting' && count.system === 'biproportional' && ` ${w.interlocked}`}
      </p>
      {count.versions.length > 0 && (
        <section>
          <h2>{w.versions}</h2>
          {address.term && (
            <p>
              <a href={`members.${language}.html`}>{officeTermWords[language].parliamentToday}</a>
            </p>
          )}
          <Versions
            count={count}
            language={language}
            base=""
            page={fileFor('index.html', language, address)}
          />
        </section>
      )}
      {count.outlook && (
        <Ranges {...count.outlook} parties={parties} names={given.names} language={language} />
      )}
      <Parties count={count} language={language} looks={looksIn(parties, given, language)} />
      <Districts count={count} language={language} />
      <Embeds count={count} language={language} />
    </>,
  );
}

const partiesOf = ({ parties, colors }: PublicCount): { name: string; color?: string }[] =>
  parties.map((name) => ({ name, color: own(colors, name) }));

/** For other sites to frame. Without a public projection, that embed shows the progress too. */
export function countEmbed(given: PublicCount, language: Language, shows: 'progress' | 'projection'): string {
  const w = publicWords[language];
  const title = titleIn(given, language);
  const outlook = shows === 'projection' && given.outlook;
  return watched(
    language,
    title,
    <main class="embed">
      {given.rehearsal && <p class="rehearsal">{w.rehearsal}</p>}
      <h1>{title}</h1>
      <Progress count={given} language={language} />
      {outlook ? (
        <Ranges {...outlook} parties={partiesOf(given)} names={given.names} language={language} />
      ) : (
        <p>{w.stages[given.stage]}</p>
      )}
      <a href={`../index.${language}.html`} target="_blank" rel="noopener">
        {given.versions.length > 0 ? detailWords[language].newsroom.more : w.count}
      </a>
    </main>,
  );
}

function Embeds({ count, language }: Props): JSX.Element {
  const m = detailWords[language].newsroom;
  const snippet = (page: string, name: string, height: number): JSX.Element => (
    <Snippet
      name={name}
      title={`${name} · ${count.title}`}
      address={`embed/${page}.${language}.html`}
      height={height}
    />
  );
  return (
    <section>
      <h2>{m.embeds}</h2>
      <p>{m.embedsLead}</p>
      <p class="note" id="relative">
        {m.relative}
      </p>
      {snippet('progress', publicWords[language].count, 280)}
      {count.outlook &&
        snippet('projection', projectionWords[language].title, 600 + 50 * count.parties.length)}
      {snippet('parliament', m.parliament, 370 + 31 * count.parties.length)}
    </section>
  );
}

export function homePage(
  counts: { count: PublicCount; setup: Setup; path: string }[],
  rehearsal: boolean,
  address: Address,
): string {
  const { language } = address;
  const w = publicWords[language];
  return frame(
    { ...address, title: w.home, rehearsal },
    <>
      <h1>{w.home}</h1>
      {counts.length === 0 && <p>{w.none}</p>}
      {rehearsal && <a href="office/">{w.staff}</a>}
      {counts.toReversed().map(({ count, setup, path }) => (
        <section key={count.id}>
          <h2>
            <a href={path + fileFor('index.html', language, setup)}>{titleIn(count, language)}</a>
          </h2>
          <Progress count={count} language={language} />
          <p>{w.stages[count.stage]}</p>
          {count.versions.length > 0 && (
            <Versions
              count={count}
              language={language}
              base={path}
              page={fileFor('index.html', language, setup)}
            />
          )}
        </section>
      ))}
    </>,
  );
}

export function missingPage(): string {
  const body = (
    <main class="page">
      {LANGUAGES.toReversed().map((language) => (
        <section key={language} lang={language}>
          <h1>{publicWords[language].missing}</h1>
          <a href="/">{publicWords[language].home}</a>
        </section>
      ))}
    </main>
  );
  return wholePage({ language: 'de', title: publicWords.de.missing, style: STYLE, body: render(body) });
}

/** A redirect that works from static files. */
export function forwardPage(address: string): string {
  const title = publicWords.de.versions;
  const head = render(<meta http-equiv="refresh" content={`0; url=${address}`} />);
  return wholePage({ language: 'de', title, style: '', head, body: render(<a href={address}>{title}</a>) });
}

export function frame(
  { language, languages, title, name, rehearsal }: Address & { title: string; rehearsal: boolean },
  content: ComponentChildren,
): string {
  const w = publicWords[language];
  return watched(
    language,
    title,
    <>
      <header>
        {rehearsal && <p class="rehearsal">{w.rehearsal}</p>}
        <div class="page">
          <nav aria-label={w.languages}>
            {languages
              .filter((other) => other !== language)
              .map((other) => (
                <a key={other} href={`${name}.${other}.html`} lang={other}>
                  {styleWords[other].name}
                </a>
              ))}
          </nav>
        </div>
      </header>
      <main class="page">{content}</main>
    </>,
  );
}

function watched(language: Language, title: string, content: JSX.Element): string {
  const body = render(content);
  const head = `<meta name="edition" content="${sha256(body).slice(0, 16)}">`;
  return wholePage({ language, title, style: STYLE, script: WATCH + SNIPPET_SCRIPT, head, body });
}

function Progress({ count, language }: Props): JSX.Element {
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

function Versions({ count, language, base, page }: Props & { base: string; page: string }): JSX.Element {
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

function Parties({ count, language, looks }: Props & { looks: Map<string, PartyLook> }): JSX.Element {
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

function Districts({ count, language }: Props): JSX.Element {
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
