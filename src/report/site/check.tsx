import type { JSX } from 'preact';
import { languageName } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { fileIn } from '../edition.js';
import { Section, useSite } from './parts.js';

export interface Downloads {
  /** A file's name to its size in bytes. */
  sizes: ReadonlyMap<string, number>;
  /** Of result.xlsx and protocol.pdf. */
  language: Language;
}

const IN_ONE_LANGUAGE = ['result.xlsx', 'protocol.pdf'];

export function Check({ downloads }: { downloads: Downloads }): JSX.Element {
  const { fingerprint, language, t, w, n } = useSite();
  return (
    <Section id="check" title={w.checkTitle}>
      <p class="lead">{w.checkLead}</p>
      <ul class="files">
        {Object.entries(w.files).map(([usual, [title, about]]) => {
          const name = downloads.sizes.has(fileIn(usual, language)) ? fileIn(usual, language) : usual;
          if (!downloads.sizes.has(name)) return null;
          const isPage = name.endsWith('.html');
          const foreign = IN_ONE_LANGUAGE.includes(name) && downloads.language !== language;
          const size = w.kilobytes(n(Math.ceil(downloads.sizes.get(name)! / 1000)));
          return (
            <li key={name}>
              <a href={isPage ? `${name}#${language}` : name} download={isPage ? undefined : name}>
                {title}
              </a>
              <p>{about}</p>
              <p class="note">
                {[
                  name,
                  size,
                  ...(foreign ? [w.inLanguage(languageName(downloads.language, language))] : []),
                ].join(' · ')}
              </p>
            </li>
          );
        })}
      </ul>
      <div class="fingerprint">
        <h3>{t.fingerprint}</h3>
        <code id="fingerprint">{fingerprint}</code>
        <p class="note">
          {`${w.fingerprintNote} `}
          <code>sha256sum result.json</code>
        </p>
      </div>
    </Section>
  );
}
