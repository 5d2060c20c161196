// What the browser keeps. Its storage may be switched off or full, so nothing here throws.
import { useLayoutEffect, useState } from 'preact/hooks';

type Storage = 'localStorage' | 'sessionStorage';

export interface Remembered<Value> {
  get(): Value | undefined;
  /** False if the browser would not keep it. */
  set(value: Value | undefined): boolean;
}

export function remembered<Value>(storage: Storage, key: string): Remembered<Value> {
  return {
    get() {
      try {
        return JSON.parse(window[storage].getItem(key) ?? 'null') ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(value) {
      try {
        if (value === undefined) window[storage].removeItem(key);
        else window[storage].setItem(key, JSON.stringify(value));
        return true;
      } catch {
        return false;
      }
    },
  };
}

/** The keys in `localStorage` that begin with the prefix, without it. */
export function keysUnder(prefix: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(prefix) ? [key.slice(prefix.length)] : [],
    );
  } catch {
    return [];
  }
}

/** State that outlives the screens tells them of its changes through one of these. */
export class Signal<News = void> {
  private readonly listeners = new Set<(news: News) => void>();

  /** Gives the function that ends it. */
  listen(listener: (news: News) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  tell(news: News): void {
    for (const listener of [...this.listeners]) listener(news);
  }
}

/** Draws the component again at each of the signal's news. */
export function useSignal(signal: Signal): void {
  const [, setDrawn] = useState(0);
  useLayoutEffect(() => signal.listen(() => setDrawn((count) => count + 1)), [signal]);
}
