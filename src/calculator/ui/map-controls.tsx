// The controls with which a person sets the roles in a table's map, and keeps the map for later files.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { InputError } from '../../election/input-error.js';
import { parseJson } from '../../formats/json-text.js';
import { checkMap, formatMap } from '../../formats/table/map/file.js';
import {
  DETAIL_ROLES,
  isAmong,
  LIST_FIGURES,
  type MapMeaning,
  type MapRole,
  type MapSlot,
  NAMED_ROLES,
  NAMING_ROLES,
  PLACE_FIGURES,
  ROLES_FOR,
  type TableMap,
} from '../../formats/table/map/map.js';
import type { Language } from '../../language/language.js';
import { figureWords, roleWords } from '../../language/words.js';
import { describeWithoutPath } from '../../report/screen.js';
import { saveFile } from './save-file.js';

const GROUPS = {
  other: ['?', 'read', 'total', 'ignore'],
  named: NAMED_ROLES,
  naming: NAMING_ROLES,
  list: LIST_FIGURES,
  place: PLACE_FIGURES,
  details: DETAIL_ROLES,
} as const satisfies Record<string, readonly MapRole[]>;

interface SlotProps {
  slot: MapSlot;
  language: Language;
  onChange(meaning: MapMeaning): void;
}

export function RoleSelect({
  slot,
  language,
  onChange,
  onMore,
}: SlotProps & { onMore(): void }): JSX.Element {
  const m = roleWords[language];
  const names: Record<MapRole, string> = { ...figureWords[language].fields, ...m.roles };
  const { role } = slot.meaning;
  const said = Object.values(slot.meaning).filter((value) => value !== role && value !== true && value);
  return (
    <span class={`role ${role === '?' ? 'doubtful' : ''}`}>
      <select
        aria-label={m.roleOf(slot.label)}
        value={role}
        onChange={({ currentTarget }) => onChange({ ...slot.meaning, role: currentTarget.value as MapRole })}
      >
        {Object.entries(GROUPS).map(([group, roles]) => {
          const offered = roles.filter(
            (each) => isAmong(ROLES_FOR[slot.kind], each) && (each !== '?' || role === '?'),
          );
          return (
            offered.length > 0 && (
              <optgroup key={group} label={m.groups[group as keyof typeof GROUPS]}>
                {offered.map((each) => (
                  <option key={each} value={each}>
                    {names[each]}
                  </option>
                ))}
              </optgroup>
            )
          );
        })}
      </select>
      {slot.kind !== 'table' && (
        <button type="button" class="link" aria-label={m.moreOf(slot.label)} onClick={onMore}>
          {said.length > 0 ? said.join(', ') : '…'}
        </button>
      )}
    </span>
  );
}

/** What a label leaves unsaid: its proper name, and whose figures it heads. */
export function SlotDetails({ slot, language, onChange }: SlotProps): JSX.Element {
  const m = roleWords[language];
  const { meaning } = slot;
  const set = (key: keyof MapMeaning, value: unknown): void =>
    onChange({ ...meaning, [key]: value || undefined });
  return (
    <fieldset class="slot">
      <legend>{m.moreOf(slot.label)}</legend>
      {(['name', 'district', 'municipality', 'party', 'listNumber', 'seats'] as const).map((key) => (
        <label key={key}>
          {key === 'name' ? m.name : m.roles[key]}
          <input
            inputMode={key === 'seats' ? 'numeric' : 'text'}
            defaultValue={meaning[key] ?? ''}
            onChange={({ currentTarget: { value } }) =>
              set(key, key === 'seats' && /^\s*\d+\s*$/.test(value) ? Number(value) : value.trim())
            }
            // The office shows this inside a form, which Enter must not send.
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              event.currentTarget.blur();
            }}
          />
        </label>
      ))}
      <label>
        <input type="checkbox" checked={meaning.fill === true} onChange={() => set('fill', !meaning.fill)} />
        {m.fill}
      </label>
    </fieldset>
  );
}

export function MapFile(props: {
  map?: TableMap;
  own: boolean;
  language: Language;
  onMap(map?: TableMap): void;
}): JSX.Element {
  const { map, own, language, onMap } = props;
  const m = roleWords[language];
  const [error, setError] = useState<InputError>();
  const open = async (input: HTMLInputElement): Promise<void> => {
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      onMap(checkMap(parseJson(await file.text())));
      setError(undefined);
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      setError(fault.inFile(file.name));
    }
    input.value = '';
  };
  return (
    <div class="map-file">
      {map && (
        <button type="button" onClick={() => saveFile('map.json', new TextEncoder().encode(formatMap(map)))}>
          {m.save}
        </button>
      )}
      {own && (
        <button type="button" onClick={() => onMap(undefined)}>
          {m.propose}
        </button>
      )}
      <label>
        {m.open}
        <input type="file" accept=".json" onChange={({ currentTarget }) => open(currentTarget)} />
      </label>
      {error && <p role="alert">{describeWithoutPath(error.problems[0]!, language)}</p>}
    </div>
  );
}
