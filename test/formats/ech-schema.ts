import { readdirSync, readFileSync } from 'node:fs';
import { validateXML } from 'xmllint-wasm';
import { thirdPartyPath } from '../support/fixtures.js';

/** Validates deliveries against the schemas of eCH-0252, which are in ../shared/third-party. */
export function validate(...texts) {
  const schemas = readdirSync(thirdPartyPath('ech-0252/schema')).map((fileName) => ({
    fileName,
    contents: readFileSync(thirdPartyPath(`ech-0252/schema/${fileName}`), 'utf8').replace(
      /schemaLocation="[^"]*\//g,
      'schemaLocation="',
    ),
  }));
  const main = schemas.filter(({ fileName }) => fileName.includes('0252'));
  return validateXML({
    xml: texts.map((contents, at) => ({ fileName: `${at}.xml`, contents })),
    schema: main,
    preload: schemas.filter((schema) => !main.includes(schema)),
    maxMemoryPages: 8192,
  });
}
