// The sentences of an answer are read on a screen, so they name its fields. Only `message` speaks to programs.
import type { FastifyRequest } from 'fastify';
import { quoted } from '../../language/format.js';
import { inEveryLanguage, LANGUAGES, type Language, type Localized } from '../../language/language.js';
import { officeWords, screenWords, understoodWords } from '../../language/words.js';
import { type Fields, onScreen } from '../../report/screen.js';

/** The screen that sends a request has a field for each option that the route takes. */
function optionsOf({ routeOptions }: FastifyRequest): string[] {
  return Object.keys((routeOptions.schema?.body as { properties?: object })?.properties ?? {});
}

function fieldsOf(options: string[], language: Language): Fields {
  const { rules, size, whichElection } = officeWords[language];
  const { keep, ignore } = understoodWords[language];
  const all = Object.entries({ rules, seats: size, election: whichElection, keep, ignore });
  const taken = options.map((option) => (option === 'parliament' ? 'election' : option));
  return Object.fromEntries(all.filter(([flag]) => taken.includes(flag)));
}

/** Whether the route's answer can hold what a reader says of a file. */
export function takesFiles(request: FastifyRequest): boolean {
  return optionsOf(request).includes('files');
}

/** The answer with each sentence in it as the request's screen says it. */
export function forScreen<Answer>(answer: Answer, request: FastifyRequest): Answer {
  const options = optionsOf(request);
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    if (typeof value !== 'object' || value === null) return value;
    if (!isSentence(value))
      return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, visit(part)]));
    return inEveryLanguage((language) => onScreen(value[language], language, fieldsOf(options, language)));
  };
  return visit(answer) as Answer;
}

function isSentence(value: object): value is Localized {
  return (
    Object.keys(value).length === LANGUAGES.length &&
    LANGUAGES.every((language) => typeof (value as Localized)[language] === 'string')
  );
}

/** The innermost field with a label on a path such as `/figures/lists/0/votes`. */
export function fieldAt(path: string, language: Language): string {
  const { keys, form, someField } = screenWords[language];
  const key = path.split('/').findLast((part) => Object.hasOwn(keys, part));
  if (key === undefined) return path === '' ? form : someField;
  return quoted(keys[key as keyof typeof keys], language);
}
