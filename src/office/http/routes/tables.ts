import Type from 'typebox';
import { LIMITS } from '../../../election/limits.js';
import type { ReadOptions } from '../../../formats/types.js';
import type { Office } from '../../office.js';
import { Closed, Text } from '../../workflow/model.js';
import { type Api, decodeFiles, Files, OfCircle, route, uploadLimit } from '../api.js';
import { UPLOAD_MEGABYTES } from '../limits.js';

const { Optional } = Type;
const labels = (description: string) =>
  Optional(Type.Array(Type.String({ maxLength: 1000 }), { maxItems: 1000, description }));

const TableMap = Optional(
  Type.Unsafe<NonNullable<ReadOptions['map']>>(
    Type.Object(
      {},
      {
        additionalProperties: true,
        description: 'The role of each row and column, as `--save-map` writes it',
      },
    ),
  ),
);

/** For every request that brings a table. */
export const SWITCHES = {
  ignore: labels('Headers of columns, or labels of rows, to leave out'),
  keep: labels('Labels to read as a district or party, whatever they look like'),
  map: TableMap,
};

const OfSetup = Closed({
  files: Files,
  rules: Optional(Type.String({ maxLength: 200 })),
  seats: Optional(Type.Integer({ minimum: 1, maximum: LIMITS.seats })),
  ...SWITCHES,
});
const Preview = Closed({
  summary: Optional(Text),
  problems: Type.Array(Text, { description: 'Why the files would be refused' }),
  tables: Type.Array(
    Type.Object({}, { additionalProperties: true, description: "As the library's UnderstoodTable" }),
  ),
  map: TableMap,
});

export function tableRoutes(api: Api, office: Office): void {
  api.post(
    '/api/tables',
    {
      ...route(
        'create-election',
        'previewSetup',
        'How a set-up would read the tables; saves nothing',
        { body: OfSetup },
        Preview,
      ),
      bodyLimit: uploadLimit(UPLOAD_MEGABYTES.setup),
    },
    ({ account, body: { files, ...options } }) =>
      office.previewTables(account.name, decodeFiles(files), options, 'setup'),
  );

  const upload = { params: OfCircle, body: Closed({ files: Files, ...SWITCHES }) };
  api.post(
    '/api/elections/:election/circles/:circle/tables',
    {
      ...route('save', 'previewFile', "How a circle's tables would be read; saves nothing", upload, Preview),
      bodyLimit: uploadLimit(UPLOAD_MEGABYTES.circle),
    },
    ({ account, body: { files, ...options } }) =>
      office.previewTables(account.name, decodeFiles(files), options, 'circle'),
  );
}
