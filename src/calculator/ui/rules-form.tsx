import type { JSX } from 'preact';
import { placeInRegion } from '../../election/nominations/edits.js';
import { byKey, listsIn } from '../../election/nominations.js';
import { DIVISOR_ROUNDINGS, ROUNDINGS, type RuleSetName, type Rules } from '../../election/rules.js';
import { parliamentWords, ruleWords } from '../../language/words.js';
import { describeRounding, describeRules, ruleSetOptions } from '../../report/describe/rules.js';
import { type DraftRules, FIELD, rulesOf } from '../model/draft.js';
import { changeBasis, changeRules, changeSystem, changeTitle } from '../model/edits.js';
import { type Figure, readFigure, readPercent, readTyped } from '../model/figure.js';
import { optionsOf, Select, Tick } from './choice.js';
import { Field, problemId } from './field.js';
import { useShell, useWords } from './shell.js';
import type { Table } from './table.js';

const MOST_REGION_FIELDS = 200;

/** The rule set, what it means, and every single rule behind a fold. */
export function RulesForm({ table: { draft, shown, outcome } }: { table: Table }): JSX.Element {
  const { edit } = useShell();
  const { m: all, language } = useWords(parliamentWords);
  const m = all.rules;
  const rules = rulesOf(draft);
  const { system } = rules;
  const set = (change: Partial<DraftRules>, field?: string): void =>
    edit((now) => changeRules(now, change), field);
  const problemOf = (id: string) => outcome?.problems.find(({ field }) => field === id)?.text[language];
  const wrong = outcome?.problems.some(({ field }) => field === FIELD.size || field?.startsWith('rules.'));

  const problem = (id: string): JSX.Element | undefined =>
    problemOf(id) === undefined ? undefined : (
      <p id={problemId(id)} class="problem">
        {problemOf(id)}
      </p>
    );
  const figure = (id: string, label: string, value: Figure, onText: (text: string) => void): JSX.Element => (
    <div key={id}>
      <label class="figure" for={id}>
        <Field id={id} value={value} mode="decimal" invalid={problemOf(id) !== undefined} onText={onText} />
        {label}
      </label>
      {problem(id)}
    </div>
  );
  const bound = (rule: 'minimumDistrictSeats' | 'maximumDistrictSeats', none: 0 | null): JSX.Element =>
    figure(`rules.${rule}`, m[rule], rules[rule] === none ? '' : rules[rule]!, (text) =>
      set({ [rule]: readFigure(text) === '' ? none : readFigure(text) }, rule),
    );
  const steps = (['districts', 'parties', 'lists'] as const).filter(
    (step) =>
      ({
        districts: draft.basis === 'population' && rules.districtProcedure === 'divisor',
        parties: system === 'biproportional',
        lists: system !== 'hagenbach-bischoff',
      })[step],
  );

  return (
    <div class="rules">
      <p class="soft">
        {[
          all.facts(draft.districts.length, draft.parties.length),
          ...describeRules(rules as Rules, language),
        ].join(' ')}
      </p>
      <div class="screen">
        <Select<RuleSetName | ''>
          inline
          label={m.set}
          value={typeof draft.rules === 'string' ? draft.rules : ''}
          options={[
            ...(draft.rules === undefined ? [['', m.none] as const] : []),
            ...ruleSetOptions(language),
            ...(typeof draft.rules === 'object' ? [['', m.own] as const] : []),
          ]}
          onChoose={(name) => name && edit((now) => ({ ...now, rules: name }))}
        />
      </div>
      <details class="screen" ref={(fold) => void (wrong && fold?.setAttribute('open', ''))}>
        <summary>{m.adjust}</summary>
        <div class="fields">
          <fieldset>
            <legend>{m.general}</legend>
            <label class="stacked" for="title">
              <span>{m.title}</span>
              <Field
                id="title"
                mode="text"
                value={shown.title.name}
                onText={(title) => edit((now) => changeTitle(now, title), 'title')}
              />
            </label>
            <Select
              label={m.system}
              value={system}
              options={optionsOf(m.systems)}
              onChoose={(chosen) => edit((now) => changeSystem(now, chosen))}
            />
            <Select
              label={m.voterNumbers}
              value={rules.voterNumbers}
              options={optionsOf(m.countings)}
              onChoose={(voterNumbers) => set({ voterNumbers })}
            />
          </fieldset>
          <fieldset>
            <legend>{m.quorum}</legend>
            {optionsOf(m.shares).map(([kind, label]) =>
              figure(`rules.quorum.${kind}`, label, rules.quorum[kind] ?? '', (text) => {
                const shares = Object.entries({ ...rules.quorum, [kind]: readPercent(text) });
                set({ quorum: Object.fromEntries(shares.filter(([, share]) => share !== '')) }, kind);
              }),
            )}
          </fieldset>
          <fieldset>
            <legend>{m.districts}</legend>
            <Select
              label={m.basis}
              value={draft.basis}
              options={optionsOf(m.bases)}
              onChoose={(basis) =>
                edit((now) => changeBasis(now, basis, (key) => outcome?.districts.get(key)?.seats))
              }
            />
            {(draft.basis === 'population' ||
              outcome?.problems.some(({ field }) => field?.endsWith('DistrictSeats'))) && [
              figure(FIELD.size, m.size, draft.size ?? '', (text) =>
                edit((now) => ({ ...now, size: readTyped(text) }), FIELD.size),
              ),
              <Select
                key="procedure"
                label={m.procedure}
                value={rules.districtProcedure}
                options={optionsOf(ruleWords[language].procedures)}
                onChoose={(districtProcedure) =>
                  set({
                    districtProcedure,
                    minimumDistrictSeats: 0,
                    maximumDistrictSeats: null,
                    rounding: { ...rules.rounding, districts: 'standard' },
                  })
                }
              />,
              bound('minimumDistrictSeats', 0),
              bound('maximumDistrictSeats', null),
            ]}
          </fieldset>
          <fieldset>
            <legend>{m.rounding}</legend>
            {steps.map((step) => (
              <Select
                key={step}
                label={m.steps[step]}
                value={rules.rounding[step]}
                options={(step === 'lists' && system === 'biproportional'
                  ? DIVISOR_ROUNDINGS
                  : ROUNDINGS
                ).map((rounding) => [rounding, describeRounding(rounding, language)] as const)}
                onChoose={(rounding) => set({ rounding: { ...rules.rounding, [step]: rounding } })}
              />
            ))}
            {system !== 'hagenbach-bischoff' && (
              <Tick
                label={m.winnerGuarantee}
                checked={rules.winnerGuarantee}
                onTick={(winnerGuarantee) => set({ winnerGuarantee })}
              />
            )}
            {rules.winnerGuarantee && system === 'biproportional' && (
              <Tick
                label={m.yields}
                checked={rules.guaranteeConflict === 'yields'}
                onTick={(yields) => set({ guaranteeConflict: yields ? 'yields' : 'no-solution' })}
              />
            )}
            {draft.districts.some((district) =>
              listsIn(draft, district).some(({ candidates }) => candidates),
            ) && (
              <Tick
                label={m.candidateTies}
                checked={rules.candidateTies === 'list-order'}
                onTick={(ordered) => set({ candidateTies: ordered ? 'list-order' : 'lot' })}
              />
            )}
          </fieldset>
          {(rules.expectsRegions || draft.regions.length > 0) && (
            <fieldset>
              <legend>{m.regions}</legend>
              {shown.districts.slice(0, MOST_REGION_FIELDS).map(({ key, name, region }) => (
                <div key={key}>
                  <label class="stacked" for={FIELD.region(key)}>
                    <span>{name}</span>
                    <Field
                      id={FIELD.region(key)}
                      mode="text"
                      value={byKey(draft.regions, region)?.name ?? ''}
                      invalid={problemOf(FIELD.region(key)) !== undefined}
                      onText={(text) => edit((now) => placeInRegion(now, key, text), FIELD.region(key))}
                    />
                  </label>
                  {problem(FIELD.region(key))}
                </div>
              ))}
            </fieldset>
          )}
        </div>
      </details>
    </div>
  );
}
