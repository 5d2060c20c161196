import type { Language } from '../../language/language.js';
import { terminalWords } from '../../language/words.js';
import type { Mark } from '../steps/table.js';
import type { Page } from './layout.js';

/** Marks the seats that are not simply the rounded quotient, and explains the marks that it used. */
export class Marks {
  private readonly used = new Set<string>();

  constructor(private readonly language: Language) {}

  of(cause: Mark | undefined): string {
    if (!cause) return '';
    const legend =
      terminalWords[this.language].marks[cause === 'minimum' || cause === 'maximum' ? 'bound' : cause];
    this.used.add(legend);
    return legend[0]!;
  }

  addLegend(page: Page): void {
    if (this.used.size > 0) page.paragraph([...this.used].join('    '));
  }
}
