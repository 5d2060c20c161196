import { isRecord } from '../../election/records.js';
import { isLanguage, type Language } from '../../language/language.js';
import type { Draft } from './draft.js';
import { fromFirstFormat } from './first-format.js';
import type { Workspace } from './workspace.js';

const FORMAT = 2;

/** Each published result has its own edits, so that old ones never hide a corrected result. */
function keyFor(fingerprint = 'own'): string {
  return `doppelproporz.calculator.${fingerprint}`;
}

/** False where the browser refuses: storage is full or turned off. */
export function saveWorkspace({ baseline, draft, example }: Workspace, fingerprint?: string): boolean {
  try {
    // Removed first: were saving to fail, a reload would bring back older figures as if they were the last.
    localStorage.removeItem(keyFor(fingerprint));
    const stored = { format: FORMAT, baseline, example, ...(draft !== baseline && { draft }) };
    localStorage.setItem(keyFor(fingerprint), JSON.stringify(stored));
    return true;
  } catch {
    return false;
  }
}

export function loadWorkspace(fingerprint?: string): Workspace | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(keyFor(fingerprint))!);
    const read = stored.format === 1 ? fromFirstFormat : (draft: unknown) => draft as Draft;
    const baseline = read(stored.baseline);
    const draft = stored.draft ? read(stored.draft) : baseline;
    return stored.format <= FORMAT && isWhole(baseline) && isWhole(draft)
      ? { baseline, draft, example: stored.example }
      : undefined;
  } catch {
    return undefined;
  }
}

function isWhole({ title, regions, parties, districts, circles, lots }: Draft): boolean {
  return (
    Array.isArray(lots) &&
    [title, ...regions, ...parties, ...districts, ...circles].every(({ name }) => typeof name === 'string') &&
    districts.every(({ lists }) => isRecord(lists))
  );
}

const LANGUAGE_KEY = 'doppelproporz.language';

export function saveLanguage(language: Language): void {
  try {
    // A link may have named the other language.
    if (isLanguage(location.hash.slice(1))) history.replaceState(null, '', `#${language}`);
    localStorage.setItem(LANGUAGE_KEY, language);
  } catch {
    // The choice then lasts for this visit.
  }
}

export function loadLanguage(): string | null {
  try {
    return localStorage.getItem(LANGUAGE_KEY);
  } catch {
    return null;
  }
}
