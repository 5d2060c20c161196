import { render } from 'preact';
import { languageOf } from '../language/format.js';
import { isLanguage } from '../language/language.js';
import { EXAMPLES, PUBLISHED_EXAMPLE } from './model/examples.js';
import { loadLanguage, loadWorkspace, saveLanguage } from './model/storage.js';
import type { Workspace } from './model/workspace.js';
import { PUBLISHED_ID, type Published } from './published.js';
import { App } from './ui/app.js';
import { Queue } from './work/queue.js';

/** The bundle of worker.ts, put in by the build. */
declare const WORKER_SOURCE: string;

const queue = new Queue(WORKER_SOURCE);
const published: Published | undefined =
  JSON.parse(document.getElementById(PUBLISHED_ID)!.textContent!) ?? undefined;
const browser = navigator.languages.map(languageOf);
const language =
  [location.hash.slice(1), loadLanguage(), published?.language, ...browser].find(isLanguage) ?? 'en';

// The address loses the language at the first link within the page.
if (location.hash === `#${language}`) saveLanguage(language);

async function firstWorkspace(): Promise<Workspace> {
  const draft = await queue.run('open', published?.election ?? EXAMPLES['zurich-2023']);
  return { baseline: draft, draft, example: published ? PUBLISHED_EXAMPLE : 'zurich-2023' };
}

Promise.resolve(loadWorkspace(published?.fingerprint) ?? firstWorkspace()).then(
  (workspace) =>
    render(<App {...{ queue, workspace, language, published }} />, document.getElementById('app')!),
  () => document.getElementById('failed')!.removeAttribute('hidden'),
);
