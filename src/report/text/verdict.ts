import type { Language } from '../../language/language.js';
import { terminalWords } from '../../language/words.js';
import type { Verdict } from '../../verify/verdict.js';
import { describeVerdict } from '../describe/verdict.js';
import { Page } from './layout.js';

const MOST_FAULTS = 50;

/** What `verify` prints. */
export function verdictText(verdict: Verdict, language: Language, color = false): string {
  const { heading, notes } = describeVerdict(verdict, language);
  const { valid, faults } = verdict;
  const page = new Page(color).paragraph(heading, valid && !verdict.superseded ? 'good' : 'bad');
  page.list(faults.slice(0, MOST_FAULTS).map(({ text }) => ['-', text[language]]));
  if (faults.length > MOST_FAULTS) page.paragraph(terminalWords[language].more(faults.length - MOST_FAULTS));
  for (const note of notes) page.paragraph(note);
  return String(page);
}
