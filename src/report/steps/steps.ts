// The one place that turns a result's parts into tables. The terminal, the page and the protocol draw them.
import type { Language } from '../../language/language.js';
import { partWords, stepWords } from '../../language/words.js';
import type { ResultView } from '../view.js';
import { alliancesStep } from './alliances.js';
import { districtsStep } from './districts.js';
import { districtTable, listsStep } from './lower.js';
import { type Extent, given, type StepReport } from './table.js';
import { partiesStep } from './upper.js';

export interface NumberedStep extends StepReport {
  /** "Step 2", with the region where there are regions. */
  label: string;
  region?: string;
}

/** Step 1, then the steps of each part in turn. */
export function reportSteps(view: ResultView, language: Language, extent: Extent = 'full'): NumberedStep[] {
  const [t, m] = [stepWords[language], partWords[language]];
  const first = { ...districtsStep(view, language, extent), label: t.step(1) };
  const inParts = view.parts.flatMap((part) => {
    const { region } = part.part;
    const steps = [
      partiesStep(part, language, extent),
      extent === 'full' ? alliancesStep(part, language) : undefined,
      listsStep(part, language, extent),
    ];
    return steps
      .filter((step) => step !== undefined)
      .map((step, at) => ({
        ...step,
        region,
        label: [...given(region, m.region(region!)), t.step(at + 2)].join(' · '),
      }));
  });
  const tables = view.parts
    .filter(({ part }) => part.procedure === 'plurality')
    .map((part) => districtTable(part, part.districts[0]!, language, extent));
  const single: NumberedStep = {
    kind: 'district',
    label: m.outsideLabel,
    title: m.pluralityTitle,
    explanation: m.plurality,
    tables,
  };
  return [
    ...given(view.fromPopulations || extent === 'full', first),
    ...inParts,
    ...given(tables.length > 0, single),
  ];
}
