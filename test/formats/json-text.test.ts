import { expect, test } from 'vitest';
import { parseJson } from '../../src/formats/json-text.js';

test.each(['{"a\\\\": "\\":{[", "b": [0, -1.5, 1e15, null, {"__proto__": true}]}', '"1e-999"', '0.0'])(
  'reads %s as the engine does',
  (text) => expect(parseJson(text)).toEqual(JSON.parse(text)),
);

test.each([
  ['{"a": {"b": 1, "\\u0062": 2}}', /line 1, column 16: .*"b"/],
  ['{"a": {"b": 1}, "a": 2}', /column 17/],
  ['["\\\\", 0.10000000000000000001]', /column 8: .*0.10000000000000000001/],
  ['[1e-999]', /1e-999/],
  ['[1.2.3]', /Broken JSON/],
  ['["cut', /line 1/],
  [`${'['.repeat(33)}${']'.repeat(33)}`, /32/],
])('refuses %s with its place', (text, message) => expect(() => parseJson(text)).toThrow(message));
