// For newsrooms: the data, and the small pages that they may frame.
import type { ComponentChildren, JSX } from 'preact';
import { render } from 'preact-render-to-string';
import { toNumber } from '../../../exact/fraction.js';
import { printable } from '../../../language/names.js';
import type { DistrictDetail } from '../../details.js';
import { marksOf, titleOf } from '../../publication.js';
import { pageName } from '../addresses.js';
import { Size, Winners } from '../districts.js';
import { Marks, Subpage } from '../frame.js';
import { HalfCircle } from '../half-circle.js';
import { Figures, Party, percent, Section, type Site, useSite } from '../parts.js';
import { Snippet } from '../snippet.js';
import { byStrength } from '../summary.js';
import { Lists } from './district.js';

/** `files` are those that the site has. */
export function NewsroomPage({ files }: { files: ReadonlyMap<string, unknown> }): JSX.Element {
  const site = useSite();
  const { view, details, w, d, to } = site;
  const m = d.newsroom;
  const described = [
    ...Object.entries(w.files).map(([name, [, about]]) => [name, about!] as const),
    ...Object.entries(m.files),
  ];
  const seated = view.parties.filter(({ seats }) => seats > 0).length;
  const heightOf = ({ district, lists }: DistrictDetail): number =>
    200 + 34 * lists.length + (view.hasCandidates ? 20 * district.seats : 50);
  return (
    <Subpage name={pageName('newsroom')} title={m.title}>
      <Section id="data" title={m.data}>
        <p class="lead">{m.dataLead}</p>
        <ul class="downloads">
          {described
            .filter(([name]) => files.has(name) && /\.(csv|json|svg|xml)$/.test(name))
            .map(([name, about]) => (
              <li key={name}>
                <a href={name} download={name}>
                  <code>{name}</code>
                </a>
                {` ${about}`}
              </li>
            ))}
        </ul>
      </Section>
      <Section id="embeds" title={m.embeds}>
        <p class="lead">{m.embedsLead}</p>
        <p class="note" id="relative">
          {m.relative}
        </p>
        <Snippet
          name={m.parliament}
          title={titleOf(site)}
          address={to.page('embed/parliament')}
          height={370 + 31 * seated}
        />
        {details.map((detail) => (
          <Snippet
            key={detail.number}
            name={detail.district.name}
            title={`${detail.district.name} · ${titleOf(site)}`}
            address={to.page('embed/district', detail)}
            height={heightOf(detail)}
          />
        ))}
      </Section>
    </Subpage>
  );
}

export function ParliamentEmbed(): JSX.Element {
  const site = useSite();
  const { view, language, t, w, n, to } = site;
  return (
    <Embed title={titleOf(site)} page={to.page('index')}>
      <HalfCircle parties={view.parties} language={language} />
      <Figures
        title={w.byParty}
        head={[w.party, t.seats, w.voterShare]}
        rows={byStrength(view)
          .filter(({ seats }) => seats > 0)
          .map(({ name, seats, shares }) => [
            <Party key="name" name={name} />,
            <b key="seats">{n(seats)}</b>,
            percent(toNumber(shares.voters), language),
          ])}
      />
    </Embed>
  );
}

export function DistrictEmbed({ detail }: { detail: DistrictDetail }): JSX.Element {
  const site = useSite();
  return (
    <Embed title={detail.district.name} page={site.to.page('district', detail)}>
      <p>
        <span class="note">{`${titleOf(site)} · `}</span>
        <Size detail={detail} />
      </p>
      <Winners detail={detail} />
      {detail.lists.length > 0 && <Lists detail={detail} />}
    </Embed>
  );
}

function Embed({
  title,
  page,
  children,
}: {
  title: string;
  page: string;
  children: ComponentChildren;
}): JSX.Element {
  const site = useSite();
  return (
    <main class="embed">
      <Marks />
      <h1>{title}</h1>
      {children}
      <p class="note after">
        {`${site.standing} · `}
        <a href={`../${page}`} target="_blank" rel="noopener">
          {site.d.newsroom.more}
        </a>
      </p>
    </main>
  );
}

/** parliament.svg. It has no style, so that drawing programs read it as browsers do. */
export function parliamentPicture(site: Site): string {
  const picture = render(
    <HalfCircle parties={site.view.parties} language={site.language} file={{ marks: marksOf(site) }} />,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<!-- ${site.generator} -->\n${printable(picture)}\n`;
}
