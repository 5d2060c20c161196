// For what a person has in hand that is not sent by itself, as the set-up's edits are not.
import { useLayoutEffect, useState } from 'preact/hooks';
import { useTools } from './context.js';
import { remembered } from './device.js';

const questions = new Set<{ text: string }>();

/** Asks, if a screen has unsaved work. The frame calls it before a link, the back button or signing out. */
export function mayLeave(): boolean {
  const [first] = questions;
  return first === undefined || confirm(first.text);
}

/** While there is a question, leaving the screen in any way asks it first. Browsers word their own for a tab. */
export function useLeaveGuard(question: string | false | undefined): void {
  useLayoutEffect(() => {
    if (!question) return;
    const asked = { text: question };
    const warn = (event: Event): void => event.preventDefault();
    questions.add(asked);
    addEventListener('beforeunload', warn);
    return () => {
      questions.delete(asked);
      removeEventListener('beforeunload', warn);
    };
  }, [question]);
}

/** State that stays on the device for this account, past a reload or an ended session, until set to undefined. */
export function useKept<Value>(name: string): [Value | undefined, (value: Value | undefined) => void] {
  const stored = remembered<Value>('localStorage', `kept/${useTools().account.name}/${name}`);
  const [value, setValue] = useState(stored.get);
  return [
    value,
    (next) => {
      stored.set(next);
      setValue(next);
    },
  ];
}
