import { readdirSync, readFileSync } from 'node:fs';
import { validateXML } from 'xmllint-wasm';
import { thirdPartyPath } from '../support/fixtures.js';

/** Validates deliveries against the schemas of eCH-0252, which are in ../shared/third-party. */
export const validate = (...texts) => validateAs('eCH-0252', ...texts);

/** The same for the schema whose file's name begins so. */
export function validateAs(standard, ...texts) {
  const schemas = ['ech-0252', 'ech-0157'].flatMap((folder) =>
    readdirSync(thirdPartyPath(`${folder}/schema`)).map((fileName) => ({
      fileName,
      contents: readFileSync(thirdPartyPath(`${folder}/schema/${fileName}`), 'utf8').replace(
        /schemaLocation="[^"]*\//g,
        'schemaLocation="',
      ),
    })),
  );
  const main = schemas.filter(({ fileName }) => fileName.startsWith(standard));
  return validateXML({
    xml: texts.map((contents, at) => ({ fileName: `${at}.xml`, contents })),
    schema: main,
    preload: schemas.filter((schema) => !main.includes(schema)),
    maxMemoryPages: 8192,
  });
}
