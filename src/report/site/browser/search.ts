// The search at the top of every page. Its entries are loaded when it is first used.
import { ENTRIES, type Entry, searchIn } from './entries.js';

const MOST_SHOWN = 30;

export function makeSearch(finder: HTMLElement): void {
  const field = finder.querySelector('input')!;
  const [status, list] = [finder.querySelector('p')!, finder.querySelector('ul')!];
  const words = finder.dataset as Record<'entries' | 'none' | 'found' | 'failed', string>;
  let loading: Promise<(query: string) => Entry[]> | undefined;

  const show = async (): Promise<void> => {
    finder.setAttribute('aria-busy', 'true');
    loading ??= load(words.entries).then(searchIn);
    const search = await loading.catch(() => undefined);
    // The next key tries again.
    if (!search) loading = undefined;
    const hits = search?.(field.value) ?? [];
    list.replaceChildren(...hits.slice(0, MOST_SHOWN).map(item));
    const count = hits.length > 0 ? `${words.found}${hits.length}` : words.none;
    status.textContent = field.value.trim() === '' ? '' : search ? count : words.failed;
    finder.removeAttribute('aria-busy');
  };
  const clear = (): void => {
    field.value = '';
    list.replaceChildren();
    status.textContent = '';
  };

  field.hidden = false;
  field.addEventListener('focus', () => loading || void show());
  field.addEventListener('input', show);
  // A hit on this very page changes only the anchor.
  list.addEventListener('click', () => setTimeout(clear));
  finder.addEventListener('keydown', async (event) => {
    const stops = [field, ...list.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(event.target as HTMLInputElement) + step]?.focus();
    } else if (event.key === 'Escape') {
      clear();
      field.focus();
    } else if (event.key === 'Enter' && event.target === field) {
      await show();
      list.querySelector('a')?.click();
    }
  });
}

function load(src: string): Promise<Entry[]> {
  return new Promise((resolve, onerror) => {
    const onload = (): void => resolve(Reflect.get(window, ENTRIES));
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  });
}

function item([name, about, href]: Entry): HTMLElement {
  const link = Object.assign(document.createElement('a'), { href });
  link.append(name, ' ', Object.assign(document.createElement('small'), { textContent: about }));
  const row = document.createElement('li');
  row.append(link);
  return row;
}
