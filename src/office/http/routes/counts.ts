import Type from 'typebox';
import { isRehearsed, rehearsedProtocol } from '../../founding.js';
import type { Office } from '../../office.js';
import {
  approve,
  approveDistrict,
  reopen,
  returnCircle,
  save,
  submit,
  withdraw,
} from '../../workflow/count.js';
import { type Account, Closed, Count, Figures, Name, Sentence, Text, Version } from '../../workflow/model.js';
import { found, refusal } from '../../workflow/refusal.js';
import { decide, saveSecond, submitSecond, takeOver } from '../../workflow/second-entry.js';
import {
  type Api,
  CENTRAL_STAFF,
  decodeFiles,
  Files,
  OfCircle,
  OfDistrict,
  route,
  Seen,
  SeenWithReason,
  STAFF,
  uploadLimit,
} from '../api.js';
import { UPLOAD_MEGABYTES } from '../limits.js';
import { CircleView, circleOf, DistrictView, districtOf } from '../views.js';
import { SWITCHES } from './tables.js';

const CIRCLE = '/api/elections/:election/circles/:circle';
const DISTRICT = '/api/elections/:election/districts/:district';

const Draft = Closed({ version: Version, figures: Figures });
const Submission = Closed({
  version: Version,
  figures: Type.Optional(Figures),
  acknowledgement: Type.Optional(
    Closed({
      warnings: Type.Array(Type.String(), { description: 'The id of every warning' }),
      note: Sentence,
    }),
  ),
});
const SecondEntry = Closed({ version: Version, figures: Type.Optional(Figures) });
const Decisions = Closed({
  version: Version,
  decisions: Type.Array(Closed({ field: Type.String(), value: Count }), {
    description: "For each difference, the protocol's figure",
  }),
  reason: Type.Optional(Sentence),
});
const Upload = Closed({ files: Files, ...SWITCHES, election: Type.Optional(Name) });
const Read = Closed({ figures: Figures, notices: Type.Array(Text) });

export function countRoutes(api: Api, office: Office): void {
  const params = OfCircle;
  const view = ({ election, circle }: { election: string; circle: string }, account: Account): CircleView =>
    circleOf(office, election, circle, account);

  api.get(
    CIRCLE,
    route(STAFF, 'getCircle', "A circle's figures, errors and warnings", { params }, CircleView),
    (request) => view(request.params, request.account),
  );

  api.put(
    `${CIRCLE}/draft`,
    route('save', 'saveDraft', 'Save figures, complete or not', { params, body: Draft }, CircleView),
    ({ account, params, body }) =>
      office.act(account.name, 'save', { ...params, ...body }, save).then(() => view(params, account)),
  );

  api.post(
    `${CIRCLE}/read-file`,
    {
      ...route(
        'save',
        'readFile',
        "Find the circle's figures in a file; saves nothing",
        { params, body: Upload },
        Read,
      ),
      bodyLimit: uploadLimit(UPLOAD_MEGABYTES.circle),
    },
    ({ params, body }) =>
      office.readFigures(params.election, params.circle, decodeFiles(body.files), {
        election: body.election,
        ignore: body.ignore,
        keep: body.keep,
        map: body.map,
      }),
  );

  api.post(
    `${CIRCLE}/submit`,
    route(
      'submit',
      'submitCircle',
      'Submit the draft, or the figures given',
      { params, body: Submission },
      CircleView,
    ),
    ({ account, params, body }) =>
      office.act(account.name, 'submit', { ...params, ...body }, submit).then(() => view(params, account)),
  );

  api.put(
    `${CIRCLE}/second-entry/draft`,
    route(
      'save-second',
      'saveSecondEntry',
      'Save the second entry so far',
      { params, body: Draft },
      CircleView,
    ),
    ({ account, params, body }) =>
      office
        .act(account.name, 'save-second', { ...params, ...body }, saveSecond)
        .then(() => view(params, account)),
  );

  api.post(
    `${CIRCLE}/second-entry/submit`,
    route(
      'submit-second',
      'submitSecondEntry',
      'Compare the second entry with the first',
      { params, body: SecondEntry },
      CircleView,
    ),
    ({ account, params, body }) =>
      office
        .act(account.name, 'submit-second', { ...params, ...body }, submitSecond)
        .then(() => view(params, account)),
  );

  api.post(
    `${CIRCLE}/second-entry/rehearse`,
    route(
      'save-second',
      'rehearseSecondEntry',
      'In a rehearsal only: have the second entry typed',
      { params, body: Seen },
      CircleView,
    ),
    async ({ account, params, body }) => {
      if (!isRehearsed(office.records, params.election)) throw refusal('wrong-state', (m) => m.notRehearsal);
      found(office.records.get('circle', params.election, params.circle));
      const figures = rehearsedProtocol(office.records, params.circle);
      await office.act(account.name, 'save-second', { ...params, ...body, figures }, saveSecond);
      return view(params, account);
    },
  );

  api.post(
    `${CIRCLE}/decide`,
    route(
      'decide',
      'decideDifferences',
      'Decide where the two entries differ',
      { params, body: Decisions },
      CircleView,
    ),
    ({ account, params, body }) =>
      office.act(account.name, 'decide', { ...params, ...body }, decide).then(() => view(params, account)),
  );

  for (const [action, id, summary, step] of [
    ['take-over', 'takeOverCircle', "Go on with another clerk's first entry", takeOver],
    ['withdraw', 'withdrawCircle', 'Take a submission back', withdraw],
    ['approve', 'approveCircle', 'Approve the version seen', approve],
  ] as const) {
    api.post(
      `${CIRCLE}/${action}`,
      route(action, id, summary, { params, body: Seen }, CircleView),
      ({ account, params, body }) =>
        office.act(account.name, action, { ...params, ...body }, step).then(() => view(params, account)),
    );
  }

  for (const [action, summary, step] of [
    ['return', 'Return a submission to its clerk', returnCircle],
    ['reopen', 'Reopen an approved circle for a correction', reopen],
  ] as const) {
    api.post(
      `${CIRCLE}/${action}`,
      route(action, `${action}Circle`, summary, { params, body: SeenWithReason }, CircleView),
      ({ account, params, body }) =>
        office.act(account.name, action, { ...params, ...body }, step).then(() => view(params, account)),
    );
  }

  api.get(
    DISTRICT,
    route(
      CENTRAL_STAFF,
      'getDistrict',
      "A district's circles and their sum",
      { params: OfDistrict },
      DistrictView,
    ),
    ({ params }) => districtOf(office, params.election, params.district),
  );

  api.post(
    `${DISTRICT}/approve`,
    route(
      'approve-district',
      'approveDistrict',
      'Approve the version seen',
      { params: OfDistrict, body: Seen },
      DistrictView,
    ),
    async ({ account, params, body }) => {
      await office.act(account.name, 'approve-district', { ...params, ...body }, approveDistrict);
      return districtOf(office, params.election, params.district);
    },
  );
}
