import type { JSX } from 'preact';
import { titleIn } from '../../election/names.js';
import { own } from '../../election/records.js';
import { colon } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { detailWords, officeTermWords, projectionWords, publicWords } from '../../language/words.js';
import { fileFor } from '../../report/edition.js';
import { looksIn } from '../../report/site/colors.js';
import { Snippet } from '../../report/site/snippet.js';
import type { Setup } from '../workflow/model.js';
import { type PublicCount, translateCount } from './count.js';
import { type Address, frame, watched } from './frame.js';
import { Ranges } from './ranges.js';
import { Districts, Parties, Progress, type Props, Versions } from './sections.js';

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
