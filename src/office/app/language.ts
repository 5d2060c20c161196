// The person's own language, and the names that an election has in it.
import { useEffect, useState } from 'preact/hooks';
import { namesIn, titleIn, translate } from '../../election/names.js';
import { languageOf } from '../../language/format.js';
import { isLanguage, type Language } from '../../language/language.js';
import type { Board, SessionView } from '../http/views.js';
import { call } from './client.js';
import { remembered } from './device.js';

const ofBrowser = remembered<Language>('localStorage', 'language');

/** The account's, else the browser's. Only the sign-in screen sets that, since a desk may be shared. */
export function useLanguage(session: SessionView | undefined): [Language, (other: Language) => void] {
  const name = session?.account?.name;
  const [chosen, setChosen] = useState<{ language: Language; by?: string }>();
  // Whoever chooses on the sign-in screen is the next to sign in. One person plays all roles of a rehearsal.
  const mine =
    chosen && (chosen.by === undefined || chosen.by === name || session?.rehearsal)
      ? chosen.language
      : undefined;
  useEffect(() => {
    if (!mine) return setChosen(undefined);
    if (name === undefined) return;
    setChosen({ language: mine, by: name });
    // Without a connection, the choice holds until the page is closed.
    call('PUT', 'session/language', { language: mine }).catch(() => undefined);
  }, [mine, name]);
  const choose = (language: Language): void => {
    if (name === undefined || session!.rehearsal) ofBrowser.set(language);
    setChosen({ language, by: name });
  };
  const wishes = [mine, session?.language, ofBrowser.get(), ...navigator.languages.map(languageOf)];
  return [wishes.find(isLanguage) ?? 'en', choose];
}

/** Screens send ids, never these names. A circle that has its district's name is translated with it. */
export function translateBoard(board: Board, language: Language): Board {
  if (!board.names?.[language]) return board;
  const shown = (name: string): string => namesIn(board, language)('district', name);
  const districts = new Map(board.districts.map(({ id, name }) => [id, name]));
  return {
    ...board,
    title: titleIn(board, language),
    districts: board.districts.map((district) => ({ ...district, name: shown(district.name) })),
    circles: board.circles.map((circle) =>
      circle.name === districts.get(circle.district) ? { ...circle, name: shown(circle.name) } : circle,
    ),
    uncounted: board.uncounted.map(shown),
    lots: translate(board.lots, board, language),
  };
}
