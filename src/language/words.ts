// Written by `npm run build` from the languages' folders. A bundle takes only the catalogues that it uses.
import type { Catalogue } from './language.js';

import { accountWords as enAccountWords } from './en/office/accounts.js';
import { accountWords as deAccountWords } from './de/office/accounts.js';
import { accountWords as frAccountWords } from './fr/office/accounts.js';
import { accountWords as itAccountWords } from './it/office/accounts.js';
export type AccountWords = typeof enAccountWords;
export const accountWords: Catalogue<AccountWords> = { en: enAccountWords, de: deAccountWords, fr: frAccountWords, it: itAccountWords };

import { arithmeticWords as enArithmeticWords } from './en/calculator/grid.js';
import { arithmeticWords as deArithmeticWords } from './de/calculator/grid.js';
import { arithmeticWords as frArithmeticWords } from './fr/calculator/grid.js';
import { arithmeticWords as itArithmeticWords } from './it/calculator/grid.js';
export type ArithmeticWords = typeof enArithmeticWords;
export const arithmeticWords: Catalogue<ArithmeticWords> = { en: enArithmeticWords, de: deArithmeticWords, fr: frArithmeticWords, it: itArithmeticWords };

import { ballotFileWords as enBallotFileWords } from './en/files/ballots.js';
import { ballotFileWords as deBallotFileWords } from './de/files/ballots.js';
import { ballotFileWords as frBallotFileWords } from './fr/files/ballots.js';
import { ballotFileWords as itBallotFileWords } from './it/files/ballots.js';
export type BallotFileWords = typeof enBallotFileWords;
export const ballotFileWords: Catalogue<BallotFileWords> = { en: enBallotFileWords, de: deBallotFileWords, fr: frBallotFileWords, it: itBallotFileWords };

import { ballotPaperWords as enBallotPaperWords } from './en/tally.js';
import { ballotPaperWords as deBallotPaperWords } from './de/tally.js';
import { ballotPaperWords as frBallotPaperWords } from './fr/tally.js';
import { ballotPaperWords as itBallotPaperWords } from './it/tally.js';
export type BallotPaperWords = typeof enBallotPaperWords;
export const ballotPaperWords: Catalogue<BallotPaperWords> = { en: enBallotPaperWords, de: deBallotPaperWords, fr: frBallotPaperWords, it: itBallotPaperWords };

import { ballotWords as enBallotWords } from './en/ballots.js';
import { ballotWords as deBallotWords } from './de/ballots.js';
import { ballotWords as frBallotWords } from './fr/ballots.js';
import { ballotWords as itBallotWords } from './it/ballots.js';
export type BallotWords = typeof enBallotWords;
export const ballotWords: Catalogue<BallotWords> = { en: enBallotWords, de: deBallotWords, fr: frBallotWords, it: itBallotWords };

import { baziWords as enBaziWords } from './en/files/bazi.js';
import { baziWords as deBaziWords } from './de/files/bazi.js';
import { baziWords as frBaziWords } from './fr/files/bazi.js';
import { baziWords as itBaziWords } from './it/files/bazi.js';
export type BaziWords = typeof enBaziWords;
export const baziWords: Catalogue<BaziWords> = { en: enBaziWords, de: deBaziWords, fr: frBaziWords, it: itBaziWords };

import { bfsWords as enBfsWords } from './en/files/exports.js';
import { bfsWords as deBfsWords } from './de/files/exports.js';
import { bfsWords as frBfsWords } from './fr/files/exports.js';
import { bfsWords as itBfsWords } from './it/files/exports.js';
export type BfsWords = typeof enBfsWords;
export const bfsWords: Catalogue<BfsWords> = { en: enBfsWords, de: deBfsWords, fr: frBfsWords, it: itBfsWords };

import { bindingWords as enBindingWords } from './en/office/recount.js';
import { bindingWords as deBindingWords } from './de/office/recount.js';
import { bindingWords as frBindingWords } from './fr/office/recount.js';
import { bindingWords as itBindingWords } from './it/office/recount.js';
export type BindingWords = typeof enBindingWords;
export const bindingWords: Catalogue<BindingWords> = { en: enBindingWords, de: deBindingWords, fr: frBindingWords, it: itBindingWords };

import { bundleWords as enBundleWords } from './en/office/bundles.js';
import { bundleWords as deBundleWords } from './de/office/bundles.js';
import { bundleWords as frBundleWords } from './fr/office/bundles.js';
import { bundleWords as itBundleWords } from './it/office/bundles.js';
export type BundleWords = typeof enBundleWords;
export const bundleWords: Catalogue<BundleWords> = { en: enBundleWords, de: deBundleWords, fr: frBundleWords, it: itBundleWords };

import { calculatorCommandWords as enCalculatorCommandWords } from './en/commands/tools.js';
import { calculatorCommandWords as deCalculatorCommandWords } from './de/commands/tools.js';
import { calculatorCommandWords as frCalculatorCommandWords } from './fr/commands/tools.js';
import { calculatorCommandWords as itCalculatorCommandWords } from './it/commands/tools.js';
export type CalculatorCommandWords = typeof enCalculatorCommandWords;
export const calculatorCommandWords: Catalogue<CalculatorCommandWords> = { en: enCalculatorCommandWords, de: deCalculatorCommandWords, fr: frCalculatorCommandWords, it: itCalculatorCommandWords };

import { changeWords as enChangeWords } from './en/changes.js';
import { changeWords as deChangeWords } from './de/changes.js';
import { changeWords as frChangeWords } from './fr/changes.js';
import { changeWords as itChangeWords } from './it/changes.js';
export type ChangeWords = typeof enChangeWords;
export const changeWords: Catalogue<ChangeWords> = { en: enChangeWords, de: deChangeWords, fr: frChangeWords, it: itChangeWords };

import { circleFileWords as enCircleFileWords } from './en/office/circle-file.js';
import { circleFileWords as deCircleFileWords } from './de/office/circle-file.js';
import { circleFileWords as frCircleFileWords } from './fr/office/circle-file.js';
import { circleFileWords as itCircleFileWords } from './it/office/circle-file.js';
export type CircleFileWords = typeof enCircleFileWords;
export const circleFileWords: Catalogue<CircleFileWords> = { en: enCircleFileWords, de: deCircleFileWords, fr: frCircleFileWords, it: itCircleFileWords };

import { closenessWords as enClosenessWords } from './en/gazette.js';
import { closenessWords as deClosenessWords } from './de/gazette.js';
import { closenessWords as frClosenessWords } from './fr/gazette.js';
import { closenessWords as itClosenessWords } from './it/gazette.js';
export type ClosenessWords = typeof enClosenessWords;
export const closenessWords: Catalogue<ClosenessWords> = { en: enClosenessWords, de: deClosenessWords, fr: frClosenessWords, it: itClosenessWords };

import { compareCommandWords as enCompareCommandWords } from './en/commands/tools.js';
import { compareCommandWords as deCompareCommandWords } from './de/commands/tools.js';
import { compareCommandWords as frCompareCommandWords } from './fr/commands/tools.js';
import { compareCommandWords as itCompareCommandWords } from './it/commands/tools.js';
export type CompareCommandWords = typeof enCompareCommandWords;
export const compareCommandWords: Catalogue<CompareCommandWords> = { en: enCompareCommandWords, de: deCompareCommandWords, fr: frCompareCommandWords, it: itCompareCommandWords };

import { compareWords as enCompareWords } from './en/compare.js';
import { compareWords as deCompareWords } from './de/compare.js';
import { compareWords as frCompareWords } from './fr/compare.js';
import { compareWords as itCompareWords } from './it/compare.js';
export type CompareWords = typeof enCompareWords;
export const compareWords: Catalogue<CompareWords> = { en: enCompareWords, de: deCompareWords, fr: frCompareWords, it: itCompareWords };

import { convertWords as enConvertWords } from './en/commands/files.js';
import { convertWords as deConvertWords } from './de/commands/files.js';
import { convertWords as frConvertWords } from './fr/commands/files.js';
import { convertWords as itConvertWords } from './it/commands/files.js';
export type ConvertWords = typeof enConvertWords;
export const convertWords: Catalogue<ConvertWords> = { en: enConvertWords, de: deConvertWords, fr: frConvertWords, it: itConvertWords };

import { countWords as enCountWords } from './en/files/count.js';
import { countWords as deCountWords } from './de/files/count.js';
import { countWords as frCountWords } from './fr/files/count.js';
import { countWords as itCountWords } from './it/files/count.js';
export type CountWords = typeof enCountWords;
export const countWords: Catalogue<CountWords> = { en: enCountWords, de: deCountWords, fr: frCountWords, it: itCountWords };

import { deadEndWords as enDeadEndWords } from './en/outcomes.js';
import { deadEndWords as deDeadEndWords } from './de/outcomes.js';
import { deadEndWords as frDeadEndWords } from './fr/outcomes.js';
import { deadEndWords as itDeadEndWords } from './it/outcomes.js';
export type DeadEndWords = typeof enDeadEndWords;
export const deadEndWords: Catalogue<DeadEndWords> = { en: enDeadEndWords, de: deDeadEndWords, fr: frDeadEndWords, it: itDeadEndWords };

import { deliveryWords as enDeliveryWords } from './en/files/deliveries.js';
import { deliveryWords as deDeliveryWords } from './de/files/deliveries.js';
import { deliveryWords as frDeliveryWords } from './fr/files/deliveries.js';
import { deliveryWords as itDeliveryWords } from './it/files/deliveries.js';
export type DeliveryWords = typeof enDeliveryWords;
export const deliveryWords: Catalogue<DeliveryWords> = { en: enDeliveryWords, de: deDeliveryWords, fr: frDeliveryWords, it: itDeliveryWords };

import { detailWords as enDetailWords } from './en/details.js';
import { detailWords as deDetailWords } from './de/details.js';
import { detailWords as frDetailWords } from './fr/details.js';
import { detailWords as itDetailWords } from './it/details.js';
export type DetailWords = typeof enDetailWords;
export const detailWords: Catalogue<DetailWords> = { en: enDetailWords, de: deDetailWords, fr: frDetailWords, it: itDetailWords };

import { divisionWords as enDivisionWords } from './en/steps.js';
import { divisionWords as deDivisionWords } from './de/steps.js';
import { divisionWords as frDivisionWords } from './fr/steps.js';
import { divisionWords as itDivisionWords } from './it/steps.js';
export type DivisionWords = typeof enDivisionWords;
export const divisionWords: Catalogue<DivisionWords> = { en: enDivisionWords, de: deDivisionWords, fr: frDivisionWords, it: itDivisionWords };

import { documentWords as enDocumentWords } from './en/errors.js';
import { documentWords as deDocumentWords } from './de/errors.js';
import { documentWords as frDocumentWords } from './fr/errors.js';
import { documentWords as itDocumentWords } from './it/errors.js';
export type DocumentWords = typeof enDocumentWords;
export const documentWords: Catalogue<DocumentWords> = { en: enDocumentWords, de: deDocumentWords, fr: frDocumentWords, it: itDocumentWords };

import { echWords as enEchWords } from './en/files/exports.js';
import { echWords as deEchWords } from './de/files/exports.js';
import { echWords as frEchWords } from './fr/files/exports.js';
import { echWords as itEchWords } from './it/files/exports.js';
export type EchWords = typeof enEchWords;
export const echWords: Catalogue<EchWords> = { en: enEchWords, de: deEchWords, fr: frEchWords, it: itEchWords };

import { editionWords as enEditionWords } from './en/edition.js';
import { editionWords as deEditionWords } from './de/edition.js';
import { editionWords as frEditionWords } from './fr/edition.js';
import { editionWords as itEditionWords } from './it/edition.js';
export type EditionWords = typeof enEditionWords;
export const editionWords: Catalogue<EditionWords> = { en: enEditionWords, de: deEditionWords, fr: frEditionWords, it: itEditionWords };

import { explainCommandWords as enExplainCommandWords } from './en/commands/tools.js';
import { explainCommandWords as deExplainCommandWords } from './de/commands/tools.js';
import { explainCommandWords as frExplainCommandWords } from './fr/commands/tools.js';
import { explainCommandWords as itExplainCommandWords } from './it/commands/tools.js';
export type ExplainCommandWords = typeof enExplainCommandWords;
export const explainCommandWords: Catalogue<ExplainCommandWords> = { en: enExplainCommandWords, de: deExplainCommandWords, fr: frExplainCommandWords, it: itExplainCommandWords };

import { explainWords as enExplainWords } from './en/explain.js';
import { explainWords as deExplainWords } from './de/explain.js';
import { explainWords as frExplainWords } from './fr/explain.js';
import { explainWords as itExplainWords } from './it/explain.js';
export type ExplainWords = typeof enExplainWords;
export const explainWords: Catalogue<ExplainWords> = { en: enExplainWords, de: deExplainWords, fr: frExplainWords, it: itExplainWords };

import { exportWords as enExportWords } from './en/files/exports.js';
import { exportWords as deExportWords } from './de/files/exports.js';
import { exportWords as frExportWords } from './fr/files/exports.js';
import { exportWords as itExportWords } from './it/files/exports.js';
export type ExportWords = typeof enExportWords;
export const exportWords: Catalogue<ExportWords> = { en: enExportWords, de: deExportWords, fr: frExportWords, it: itExportWords };

import { faultWords as enFaultWords } from './en/verify.js';
import { faultWords as deFaultWords } from './de/verify.js';
import { faultWords as frFaultWords } from './fr/verify.js';
import { faultWords as itFaultWords } from './it/verify.js';
export type FaultWords = typeof enFaultWords;
export const faultWords: Catalogue<FaultWords> = { en: enFaultWords, de: deFaultWords, fr: frFaultWords, it: itFaultWords };

import { figureWords as enFigureWords } from './en/office/figures.js';
import { figureWords as deFigureWords } from './de/office/figures.js';
import { figureWords as frFigureWords } from './fr/office/figures.js';
import { figureWords as itFigureWords } from './it/office/figures.js';
export type FigureWords = typeof enFigureWords;
export const figureWords: Catalogue<FigureWords> = { en: enFigureWords, de: deFigureWords, fr: frFigureWords, it: itFigureWords };

import { fileWords as enFileWords } from './en/files/reading.js';
import { fileWords as deFileWords } from './de/files/reading.js';
import { fileWords as frFileWords } from './fr/files/reading.js';
import { fileWords as itFileWords } from './it/files/reading.js';
export type FileWords = typeof enFileWords;
export const fileWords: Catalogue<FileWords> = { en: enFileWords, de: deFileWords, fr: frFileWords, it: itFileWords };

import { foundingWords as enFoundingWords } from './en/office/store.js';
import { foundingWords as deFoundingWords } from './de/office/store.js';
import { foundingWords as frFoundingWords } from './fr/office/store.js';
import { foundingWords as itFoundingWords } from './it/office/store.js';
export type FoundingWords = typeof enFoundingWords;
export const foundingWords: Catalogue<FoundingWords> = { en: enFoundingWords, de: deFoundingWords, fr: frFoundingWords, it: itFoundingWords };

import { gazetteWords as enGazetteWords } from './en/gazette.js';
import { gazetteWords as deGazetteWords } from './de/gazette.js';
import { gazetteWords as frGazetteWords } from './fr/gazette.js';
import { gazetteWords as itGazetteWords } from './it/gazette.js';
export type GazetteWords = typeof enGazetteWords;
export const gazetteWords: Catalogue<GazetteWords> = { en: enGazetteWords, de: deGazetteWords, fr: frGazetteWords, it: itGazetteWords };

import { glossaryWords as enGlossaryWords } from './en/glossary.js';
import { glossaryWords as deGlossaryWords } from './de/glossary.js';
import { glossaryWords as frGlossaryWords } from './fr/glossary.js';
import { glossaryWords as itGlossaryWords } from './it/glossary.js';
export type GlossaryWords = typeof enGlossaryWords;
export const glossaryWords: Catalogue<GlossaryWords> = { en: enGlossaryWords, de: deGlossaryWords, fr: frGlossaryWords, it: itGlossaryWords };

import { gridWords as enGridWords } from './en/calculator/grid.js';
import { gridWords as deGridWords } from './de/calculator/grid.js';
import { gridWords as frGridWords } from './fr/calculator/grid.js';
import { gridWords as itGridWords } from './it/calculator/grid.js';
export type GridWords = typeof enGridWords;
export const gridWords: Catalogue<GridWords> = { en: enGridWords, de: deGridWords, fr: frGridWords, it: itGridWords };

import { handWords as enHandWords } from './en/calculator/page.js';
import { handWords as deHandWords } from './de/calculator/page.js';
import { handWords as frHandWords } from './fr/calculator/page.js';
import { handWords as itHandWords } from './it/calculator/page.js';
export type HandWords = typeof enHandWords;
export const handWords: Catalogue<HandWords> = { en: enHandWords, de: deHandWords, fr: frHandWords, it: itHandWords };

import { headerWords as enHeaderWords } from './en/files/writing.js';
import { headerWords as deHeaderWords } from './de/files/writing.js';
import { headerWords as frHeaderWords } from './fr/files/writing.js';
import { headerWords as itHeaderWords } from './it/files/writing.js';
export type HeaderWords = typeof enHeaderWords;
export const headerWords: Catalogue<HeaderWords> = { en: enHeaderWords, de: deHeaderWords, fr: frHeaderWords, it: itHeaderWords };

import { inputWords as enInputWords } from './en/commands/files.js';
import { inputWords as deInputWords } from './de/commands/files.js';
import { inputWords as frInputWords } from './fr/commands/files.js';
import { inputWords as itInputWords } from './it/commands/files.js';
export type InputWords = typeof enInputWords;
export const inputWords: Catalogue<InputWords> = { en: enInputWords, de: deInputWords, fr: frInputWords, it: itInputWords };

import { jobWords as enJobWords } from './en/office/jobs.js';
import { jobWords as deJobWords } from './de/office/jobs.js';
import { jobWords as frJobWords } from './fr/office/jobs.js';
import { jobWords as itJobWords } from './it/office/jobs.js';
export type JobWords = typeof enJobWords;
export const jobWords: Catalogue<JobWords> = { en: enJobWords, de: deJobWords, fr: frJobWords, it: itJobWords };

import { jsonWords as enJsonWords } from './en/files/reading.js';
import { jsonWords as deJsonWords } from './de/files/reading.js';
import { jsonWords as frJsonWords } from './fr/files/reading.js';
import { jsonWords as itJsonWords } from './it/files/reading.js';
export type JsonWords = typeof enJsonWords;
export const jsonWords: Catalogue<JsonWords> = { en: enJsonWords, de: deJsonWords, fr: frJsonWords, it: itJsonWords };

import { judgeWords as enJudgeWords } from './en/files/judging.js';
import { judgeWords as deJudgeWords } from './de/files/judging.js';
import { judgeWords as frJudgeWords } from './fr/files/judging.js';
import { judgeWords as itJudgeWords } from './it/files/judging.js';
export type JudgeWords = typeof enJudgeWords;
export const judgeWords: Catalogue<JudgeWords> = { en: enJudgeWords, de: deJudgeWords, fr: frJudgeWords, it: itJudgeWords };

import { lawWords as enLawWords } from './en/errors.js';
import { lawWords as deLawWords } from './de/errors.js';
import { lawWords as frLawWords } from './fr/errors.js';
import { lawWords as itLawWords } from './it/errors.js';
export type LawWords = typeof enLawWords;
export const lawWords: Catalogue<LawWords> = { en: enLawWords, de: deLawWords, fr: frLawWords, it: itLawWords };

import { listCheckWords as enListCheckWords } from './en/office/list-checks.js';
import { listCheckWords as deListCheckWords } from './de/office/list-checks.js';
import { listCheckWords as frListCheckWords } from './fr/office/list-checks.js';
import { listCheckWords as itListCheckWords } from './it/office/list-checks.js';
export type ListCheckWords = typeof enListCheckWords;
export const listCheckWords: Catalogue<ListCheckWords> = { en: enListCheckWords, de: deListCheckWords, fr: frListCheckWords, it: itListCheckWords };

import { listChoiceWords as enListChoiceWords } from './en/errors.js';
import { listChoiceWords as deListChoiceWords } from './de/errors.js';
import { listChoiceWords as frListChoiceWords } from './fr/errors.js';
import { listChoiceWords as itListChoiceWords } from './it/errors.js';
export type ListChoiceWords = typeof enListChoiceWords;
export const listChoiceWords: Catalogue<ListChoiceWords> = { en: enListChoiceWords, de: deListChoiceWords, fr: frListChoiceWords, it: itListChoiceWords };

import { logWords as enLogWords } from './en/office/log.js';
import { logWords as deLogWords } from './de/office/log.js';
import { logWords as frLogWords } from './fr/office/log.js';
import { logWords as itLogWords } from './it/office/log.js';
export type LogWords = typeof enLogWords;
export const logWords: Catalogue<LogWords> = { en: enLogWords, de: deLogWords, fr: frLogWords, it: itLogWords };

import { lotWords as enLotWords } from './en/outcomes.js';
import { lotWords as deLotWords } from './de/outcomes.js';
import { lotWords as frLotWords } from './fr/outcomes.js';
import { lotWords as itLotWords } from './it/outcomes.js';
export type LotWords = typeof enLotWords;
export const lotWords: Catalogue<LotWords> = { en: enLotWords, de: deLotWords, fr: frLotWords, it: itLotWords };

import { mapWords as enMapWords } from './en/files/maps.js';
import { mapWords as deMapWords } from './de/files/maps.js';
import { mapWords as frMapWords } from './fr/files/maps.js';
import { mapWords as itMapWords } from './it/files/maps.js';
export type MapWords = typeof enMapWords;
export const mapWords: Catalogue<MapWords> = { en: enMapWords, de: deMapWords, fr: frMapWords, it: itMapWords };

import { marginOptionWords as enMarginOptionWords } from './en/errors.js';
import { marginOptionWords as deMarginOptionWords } from './de/errors.js';
import { marginOptionWords as frMarginOptionWords } from './fr/errors.js';
import { marginOptionWords as itMarginOptionWords } from './it/errors.js';
export type MarginOptionWords = typeof enMarginOptionWords;
export const marginOptionWords: Catalogue<MarginOptionWords> = { en: enMarginOptionWords, de: deMarginOptionWords, fr: frMarginOptionWords, it: itMarginOptionWords };

import { marginWords as enMarginWords } from './en/margins.js';
import { marginWords as deMarginWords } from './de/margins.js';
import { marginWords as frMarginWords } from './fr/margins.js';
import { marginWords as itMarginWords } from './it/margins.js';
export type MarginWords = typeof enMarginWords;
export const marginWords: Catalogue<MarginWords> = { en: enMarginWords, de: deMarginWords, fr: frMarginWords, it: itMarginWords };

import { memberWords as enMemberWords } from './en/term.js';
import { memberWords as deMemberWords } from './de/term.js';
import { memberWords as frMemberWords } from './fr/term.js';
import { memberWords as itMemberWords } from './it/term.js';
export type MemberWords = typeof enMemberWords;
export const memberWords: Catalogue<MemberWords> = { en: enMemberWords, de: deMemberWords, fr: frMemberWords, it: itMemberWords };

import { modelFileWords as enModelFileWords } from './en/errors.js';
import { modelFileWords as deModelFileWords } from './de/errors.js';
import { modelFileWords as frModelFileWords } from './fr/errors.js';
import { modelFileWords as itModelFileWords } from './it/errors.js';
export type ModelFileWords = typeof enModelFileWords;
export const modelFileWords: Catalogue<ModelFileWords> = { en: enModelFileWords, de: deModelFileWords, fr: frModelFileWords, it: itModelFileWords };

import { nominatedWords as enNominatedWords } from './en/files/nominated.js';
import { nominatedWords as deNominatedWords } from './de/files/nominated.js';
import { nominatedWords as frNominatedWords } from './fr/files/nominated.js';
import { nominatedWords as itNominatedWords } from './it/files/nominated.js';
export type NominatedWords = typeof enNominatedWords;
export const nominatedWords: Catalogue<NominatedWords> = { en: enNominatedWords, de: deNominatedWords, fr: frNominatedWords, it: itNominatedWords };

import { nominationWords as enNominationWords } from './en/files/deliveries.js';
import { nominationWords as deNominationWords } from './de/files/deliveries.js';
import { nominationWords as frNominationWords } from './fr/files/deliveries.js';
import { nominationWords as itNominationWords } from './it/files/deliveries.js';
export type NominationWords = typeof enNominationWords;
export const nominationWords: Catalogue<NominationWords> = { en: enNominationWords, de: deNominationWords, fr: frNominationWords, it: itNominationWords };

import { noticeWords as enNoticeWords } from './en/readings.js';
import { noticeWords as deNoticeWords } from './de/readings.js';
import { noticeWords as frNoticeWords } from './fr/readings.js';
import { noticeWords as itNoticeWords } from './it/readings.js';
export type NoticeWords = typeof enNoticeWords;
export const noticeWords: Catalogue<NoticeWords> = { en: enNoticeWords, de: deNoticeWords, fr: frNoticeWords, it: itNoticeWords };

import { officeCommandWords as enOfficeCommandWords } from './en/commands/office.js';
import { officeCommandWords as deOfficeCommandWords } from './de/commands/office.js';
import { officeCommandWords as frOfficeCommandWords } from './fr/commands/office.js';
import { officeCommandWords as itOfficeCommandWords } from './it/commands/office.js';
export type OfficeCommandWords = typeof enOfficeCommandWords;
export const officeCommandWords: Catalogue<OfficeCommandWords> = { en: enOfficeCommandWords, de: deOfficeCommandWords, fr: frOfficeCommandWords, it: itOfficeCommandWords };

import { officeDeliveryWords as enOfficeDeliveryWords } from './en/office/delivery.js';
import { officeDeliveryWords as deOfficeDeliveryWords } from './de/office/delivery.js';
import { officeDeliveryWords as frOfficeDeliveryWords } from './fr/office/delivery.js';
import { officeDeliveryWords as itOfficeDeliveryWords } from './it/office/delivery.js';
export type OfficeDeliveryWords = typeof enOfficeDeliveryWords;
export const officeDeliveryWords: Catalogue<OfficeDeliveryWords> = { en: enOfficeDeliveryWords, de: deOfficeDeliveryWords, fr: frOfficeDeliveryWords, it: itOfficeDeliveryWords };

import { officeGazetteWords as enOfficeGazetteWords } from './en/gazette.js';
import { officeGazetteWords as deOfficeGazetteWords } from './de/gazette.js';
import { officeGazetteWords as frOfficeGazetteWords } from './fr/gazette.js';
import { officeGazetteWords as itOfficeGazetteWords } from './it/gazette.js';
export type OfficeGazetteWords = typeof enOfficeGazetteWords;
export const officeGazetteWords: Catalogue<OfficeGazetteWords> = { en: enOfficeGazetteWords, de: deOfficeGazetteWords, fr: frOfficeGazetteWords, it: itOfficeGazetteWords };

import { officeProjectionWords as enOfficeProjectionWords } from './en/office/projection.js';
import { officeProjectionWords as deOfficeProjectionWords } from './de/office/projection.js';
import { officeProjectionWords as frOfficeProjectionWords } from './fr/office/projection.js';
import { officeProjectionWords as itOfficeProjectionWords } from './it/office/projection.js';
export type OfficeProjectionWords = typeof enOfficeProjectionWords;
export const officeProjectionWords: Catalogue<OfficeProjectionWords> = { en: enOfficeProjectionWords, de: deOfficeProjectionWords, fr: frOfficeProjectionWords, it: itOfficeProjectionWords };

import { officeTermWords as enOfficeTermWords } from './en/office/term.js';
import { officeTermWords as deOfficeTermWords } from './de/office/term.js';
import { officeTermWords as frOfficeTermWords } from './fr/office/term.js';
import { officeTermWords as itOfficeTermWords } from './it/office/term.js';
export type OfficeTermWords = typeof enOfficeTermWords;
export const officeTermWords: Catalogue<OfficeTermWords> = { en: enOfficeTermWords, de: deOfficeTermWords, fr: frOfficeTermWords, it: itOfficeTermWords };

import { officeWords as enOfficeWords } from './en/office/app.js';
import { officeWords as deOfficeWords } from './de/office/app.js';
import { officeWords as frOfficeWords } from './fr/office/app.js';
import { officeWords as itOfficeWords } from './it/office/app.js';
export type OfficeWords = typeof enOfficeWords;
export const officeWords: Catalogue<OfficeWords> = { en: enOfficeWords, de: deOfficeWords, fr: frOfficeWords, it: itOfficeWords };

import { onegovWords as enOnegovWords } from './en/files/exports.js';
import { onegovWords as deOnegovWords } from './de/files/exports.js';
import { onegovWords as frOnegovWords } from './fr/files/exports.js';
import { onegovWords as itOnegovWords } from './it/files/exports.js';
export type OnegovWords = typeof enOnegovWords;
export const onegovWords: Catalogue<OnegovWords> = { en: enOnegovWords, de: deOnegovWords, fr: frOnegovWords, it: itOnegovWords };

import { outputWords as enOutputWords } from './en/commands/files.js';
import { outputWords as deOutputWords } from './de/commands/files.js';
import { outputWords as frOutputWords } from './fr/commands/files.js';
import { outputWords as itOutputWords } from './it/commands/files.js';
export type OutputWords = typeof enOutputWords;
export const outputWords: Catalogue<OutputWords> = { en: enOutputWords, de: deOutputWords, fr: frOutputWords, it: itOutputWords };

import { pageWords as enPageWords } from './en/calculator/page.js';
import { pageWords as dePageWords } from './de/calculator/page.js';
import { pageWords as frPageWords } from './fr/calculator/page.js';
import { pageWords as itPageWords } from './it/calculator/page.js';
export type PageWords = typeof enPageWords;
export const pageWords: Catalogue<PageWords> = { en: enPageWords, de: dePageWords, fr: frPageWords, it: itPageWords };

import { paperWords as enPaperWords } from './en/office/papers.js';
import { paperWords as dePaperWords } from './de/office/papers.js';
import { paperWords as frPaperWords } from './fr/office/papers.js';
import { paperWords as itPaperWords } from './it/office/papers.js';
export type PaperWords = typeof enPaperWords;
export const paperWords: Catalogue<PaperWords> = { en: enPaperWords, de: dePaperWords, fr: frPaperWords, it: itPaperWords };

import { parliamentWords as enParliamentWords } from './en/calculator/page.js';
import { parliamentWords as deParliamentWords } from './de/calculator/page.js';
import { parliamentWords as frParliamentWords } from './fr/calculator/page.js';
import { parliamentWords as itParliamentWords } from './it/calculator/page.js';
export type ParliamentWords = typeof enParliamentWords;
export const parliamentWords: Catalogue<ParliamentWords> = { en: enParliamentWords, de: deParliamentWords, fr: frParliamentWords, it: itParliamentWords };

import { partWords as enPartWords } from './en/parts.js';
import { partWords as dePartWords } from './de/parts.js';
import { partWords as frPartWords } from './fr/parts.js';
import { partWords as itPartWords } from './it/parts.js';
export type PartWords = typeof enPartWords;
export const partWords: Catalogue<PartWords> = { en: enPartWords, de: dePartWords, fr: frPartWords, it: itPartWords };

import { previousWords as enPreviousWords } from './en/projection.js';
import { previousWords as dePreviousWords } from './de/projection.js';
import { previousWords as frPreviousWords } from './fr/projection.js';
import { previousWords as itPreviousWords } from './it/projection.js';
export type PreviousWords = typeof enPreviousWords;
export const previousWords: Catalogue<PreviousWords> = { en: enPreviousWords, de: dePreviousWords, fr: frPreviousWords, it: itPreviousWords };

import { programWords as enProgramWords } from './en/commands/program.js';
import { programWords as deProgramWords } from './de/commands/program.js';
import { programWords as frProgramWords } from './fr/commands/program.js';
import { programWords as itProgramWords } from './it/commands/program.js';
export type ProgramWords = typeof enProgramWords;
export const programWords: Catalogue<ProgramWords> = { en: enProgramWords, de: deProgramWords, fr: frProgramWords, it: itProgramWords };

import { projectionWords as enProjectionWords } from './en/projection.js';
import { projectionWords as deProjectionWords } from './de/projection.js';
import { projectionWords as frProjectionWords } from './fr/projection.js';
import { projectionWords as itProjectionWords } from './it/projection.js';
export type ProjectionWords = typeof enProjectionWords;
export const projectionWords: Catalogue<ProjectionWords> = { en: enProjectionWords, de: deProjectionWords, fr: frProjectionWords, it: itProjectionWords };

import { protocolWords as enProtocolWords } from './en/protocol.js';
import { protocolWords as deProtocolWords } from './de/protocol.js';
import { protocolWords as frProtocolWords } from './fr/protocol.js';
import { protocolWords as itProtocolWords } from './it/protocol.js';
export type ProtocolWords = typeof enProtocolWords;
export const protocolWords: Catalogue<ProtocolWords> = { en: enProtocolWords, de: deProtocolWords, fr: frProtocolWords, it: itProtocolWords };

import { publicWords as enPublicWords } from './en/office/public.js';
import { publicWords as dePublicWords } from './de/office/public.js';
import { publicWords as frPublicWords } from './fr/office/public.js';
import { publicWords as itPublicWords } from './it/office/public.js';
export type PublicWords = typeof enPublicWords;
export const publicWords: Catalogue<PublicWords> = { en: enPublicWords, de: dePublicWords, fr: frPublicWords, it: itPublicWords };

import { publishWords as enPublishWords } from './en/commands/publish.js';
import { publishWords as dePublishWords } from './de/commands/publish.js';
import { publishWords as frPublishWords } from './fr/commands/publish.js';
import { publishWords as itPublishWords } from './it/commands/publish.js';
export type PublishWords = typeof enPublishWords;
export const publishWords: Catalogue<PublishWords> = { en: enPublishWords, de: dePublishWords, fr: frPublishWords, it: itPublishWords };

import { readingWords as enReadingWords } from './en/readings.js';
import { readingWords as deReadingWords } from './de/readings.js';
import { readingWords as frReadingWords } from './fr/readings.js';
import { readingWords as itReadingWords } from './it/readings.js';
export type ReadingWords = typeof enReadingWords;
export const readingWords: Catalogue<ReadingWords> = { en: enReadingWords, de: deReadingWords, fr: frReadingWords, it: itReadingWords };

import { reasonWords as enReasonWords } from './en/files/judging.js';
import { reasonWords as deReasonWords } from './de/files/judging.js';
import { reasonWords as frReasonWords } from './fr/files/judging.js';
import { reasonWords as itReasonWords } from './it/files/judging.js';
export type ReasonWords = typeof enReasonWords;
export const reasonWords: Catalogue<ReasonWords> = { en: enReasonWords, de: deReasonWords, fr: frReasonWords, it: itReasonWords };

import { recountWords as enRecountWords } from './en/office/recount.js';
import { recountWords as deRecountWords } from './de/office/recount.js';
import { recountWords as frRecountWords } from './fr/office/recount.js';
import { recountWords as itRecountWords } from './it/office/recount.js';
export type RecountWords = typeof enRecountWords;
export const recountWords: Catalogue<RecountWords> = { en: enRecountWords, de: deRecountWords, fr: frRecountWords, it: itRecountWords };

import { revisionWords as enRevisionWords } from './en/revision.js';
import { revisionWords as deRevisionWords } from './de/revision.js';
import { revisionWords as frRevisionWords } from './fr/revision.js';
import { revisionWords as itRevisionWords } from './it/revision.js';
export type RevisionWords = typeof enRevisionWords;
export const revisionWords: Catalogue<RevisionWords> = { en: enRevisionWords, de: deRevisionWords, fr: frRevisionWords, it: itRevisionWords };

import { roleWords as enRoleWords } from './en/calculator/roles.js';
import { roleWords as deRoleWords } from './de/calculator/roles.js';
import { roleWords as frRoleWords } from './fr/calculator/roles.js';
import { roleWords as itRoleWords } from './it/calculator/roles.js';
export type RoleWords = typeof enRoleWords;
export const roleWords: Catalogue<RoleWords> = { en: enRoleWords, de: deRoleWords, fr: frRoleWords, it: itRoleWords };

import { roundWords as enRoundWords } from './en/parts.js';
import { roundWords as deRoundWords } from './de/parts.js';
import { roundWords as frRoundWords } from './fr/parts.js';
import { roundWords as itRoundWords } from './it/parts.js';
export type RoundWords = typeof enRoundWords;
export const roundWords: Catalogue<RoundWords> = { en: enRoundWords, de: deRoundWords, fr: frRoundWords, it: itRoundWords };

import { ruleWords as enRuleWords } from './en/rules.js';
import { ruleWords as deRuleWords } from './de/rules.js';
import { ruleWords as frRuleWords } from './fr/rules.js';
import { ruleWords as itRuleWords } from './it/rules.js';
export type RuleWords = typeof enRuleWords;
export const ruleWords: Catalogue<RuleWords> = { en: enRuleWords, de: deRuleWords, fr: frRuleWords, it: itRuleWords };

import { screenWords as enScreenWords } from './en/screen.js';
import { screenWords as deScreenWords } from './de/screen.js';
import { screenWords as frScreenWords } from './fr/screen.js';
import { screenWords as itScreenWords } from './it/screen.js';
export type ScreenWords = typeof enScreenWords;
export const screenWords: Catalogue<ScreenWords> = { en: enScreenWords, de: deScreenWords, fr: frScreenWords, it: itScreenWords };

import { secondEntryWords as enSecondEntryWords } from './en/office/second-entry.js';
import { secondEntryWords as deSecondEntryWords } from './de/office/second-entry.js';
import { secondEntryWords as frSecondEntryWords } from './fr/office/second-entry.js';
import { secondEntryWords as itSecondEntryWords } from './it/office/second-entry.js';
export type SecondEntryWords = typeof enSecondEntryWords;
export const secondEntryWords: Catalogue<SecondEntryWords> = { en: enSecondEntryWords, de: deSecondEntryWords, fr: frSecondEntryWords, it: itSecondEntryWords };

import { setupWords as enSetupWords } from './en/office/setup.js';
import { setupWords as deSetupWords } from './de/office/setup.js';
import { setupWords as frSetupWords } from './fr/office/setup.js';
import { setupWords as itSetupWords } from './it/office/setup.js';
export type SetupWords = typeof enSetupWords;
export const setupWords: Catalogue<SetupWords> = { en: enSetupWords, de: deSetupWords, fr: frSetupWords, it: itSetupWords };

import { siteWords as enSiteWords } from './en/site.js';
import { siteWords as deSiteWords } from './de/site.js';
import { siteWords as frSiteWords } from './fr/site.js';
import { siteWords as itSiteWords } from './it/site.js';
export type SiteWords = typeof enSiteWords;
export const siteWords: Catalogue<SiteWords> = { en: enSiteWords, de: deSiteWords, fr: frSiteWords, it: itSiteWords };

import { sourceWords as enSourceWords } from './en/calculator/source.js';
import { sourceWords as deSourceWords } from './de/calculator/source.js';
import { sourceWords as frSourceWords } from './fr/calculator/source.js';
import { sourceWords as itSourceWords } from './it/calculator/source.js';
export type SourceWords = typeof enSourceWords;
export const sourceWords: Catalogue<SourceWords> = { en: enSourceWords, de: deSourceWords, fr: frSourceWords, it: itSourceWords };

import { statuteWords as enStatuteWords } from './en/commands/rules.js';
import { statuteWords as deStatuteWords } from './de/commands/rules.js';
import { statuteWords as frStatuteWords } from './fr/commands/rules.js';
import { statuteWords as itStatuteWords } from './it/commands/rules.js';
export type StatuteWords = typeof enStatuteWords;
export const statuteWords: Catalogue<StatuteWords> = { en: enStatuteWords, de: deStatuteWords, fr: frStatuteWords, it: itStatuteWords };

import { stepWords as enStepWords } from './en/steps.js';
import { stepWords as deStepWords } from './de/steps.js';
import { stepWords as frStepWords } from './fr/steps.js';
import { stepWords as itStepWords } from './it/steps.js';
export type StepWords = typeof enStepWords;
export const stepWords: Catalogue<StepWords> = { en: enStepWords, de: deStepWords, fr: frStepWords, it: itStepWords };

import { storeWords as enStoreWords } from './en/office/store.js';
import { storeWords as deStoreWords } from './de/office/store.js';
import { storeWords as frStoreWords } from './fr/office/store.js';
import { storeWords as itStoreWords } from './it/office/store.js';
export type StoreWords = typeof enStoreWords;
export const storeWords: Catalogue<StoreWords> = { en: enStoreWords, de: deStoreWords, fr: frStoreWords, it: itStoreWords };

import { storyWords as enStoryWords } from './en/explain.js';
import { storyWords as deStoryWords } from './de/explain.js';
import { storyWords as frStoryWords } from './fr/explain.js';
import { storyWords as itStoryWords } from './it/explain.js';
export type StoryWords = typeof enStoryWords;
export const storyWords: Catalogue<StoryWords> = { en: enStoryWords, de: deStoryWords, fr: frStoryWords, it: itStoryWords };

import { styleWords as enStyleWords } from './en/style.js';
import { styleWords as deStyleWords } from './de/style.js';
import { styleWords as frStyleWords } from './fr/style.js';
import { styleWords as itStyleWords } from './it/style.js';
export type StyleWords = typeof enStyleWords;
export const styleWords: Catalogue<StyleWords> = { en: enStyleWords, de: deStyleWords, fr: frStyleWords, it: itStyleWords };

import { surpriseWords as enSurpriseWords } from './en/office/projection.js';
import { surpriseWords as deSurpriseWords } from './de/office/projection.js';
import { surpriseWords as frSurpriseWords } from './fr/office/projection.js';
import { surpriseWords as itSurpriseWords } from './it/office/projection.js';
export type SurpriseWords = typeof enSurpriseWords;
export const surpriseWords: Catalogue<SurpriseWords> = { en: enSurpriseWords, de: deSurpriseWords, fr: frSurpriseWords, it: itSurpriseWords };

import { tableWords as enTableWords } from './en/files/tables.js';
import { tableWords as deTableWords } from './de/files/tables.js';
import { tableWords as frTableWords } from './fr/files/tables.js';
import { tableWords as itTableWords } from './it/files/tables.js';
export type TableWords = typeof enTableWords;
export const tableWords: Catalogue<TableWords> = { en: enTableWords, de: deTableWords, fr: frTableWords, it: itTableWords };

import { tallyWords as enTallyWords } from './en/tally.js';
import { tallyWords as deTallyWords } from './de/tally.js';
import { tallyWords as frTallyWords } from './fr/tally.js';
import { tallyWords as itTallyWords } from './it/tally.js';
export type TallyWords = typeof enTallyWords;
export const tallyWords: Catalogue<TallyWords> = { en: enTallyWords, de: deTallyWords, fr: frTallyWords, it: itTallyWords };

import { termWords as enTermWords } from './en/term.js';
import { termWords as deTermWords } from './de/term.js';
import { termWords as frTermWords } from './fr/term.js';
import { termWords as itTermWords } from './it/term.js';
export type TermWords = typeof enTermWords;
export const termWords: Catalogue<TermWords> = { en: enTermWords, de: deTermWords, fr: frTermWords, it: itTermWords };

import { terminalWords as enTerminalWords } from './en/terminal.js';
import { terminalWords as deTerminalWords } from './de/terminal.js';
import { terminalWords as frTerminalWords } from './fr/terminal.js';
import { terminalWords as itTerminalWords } from './it/terminal.js';
export type TerminalWords = typeof enTerminalWords;
export const terminalWords: Catalogue<TerminalWords> = { en: enTerminalWords, de: deTerminalWords, fr: frTerminalWords, it: itTerminalWords };

import { tiedWords as enTiedWords } from './en/office/tied.js';
import { tiedWords as deTiedWords } from './de/office/tied.js';
import { tiedWords as frTiedWords } from './fr/office/tied.js';
import { tiedWords as itTiedWords } from './it/office/tied.js';
export type TiedWords = typeof enTiedWords;
export const tiedWords: Catalogue<TiedWords> = { en: enTiedWords, de: deTiedWords, fr: frTiedWords, it: itTiedWords };

import { typingWords as enTypingWords } from './en/calculator/grid.js';
import { typingWords as deTypingWords } from './de/calculator/grid.js';
import { typingWords as frTypingWords } from './fr/calculator/grid.js';
import { typingWords as itTypingWords } from './it/calculator/grid.js';
export type TypingWords = typeof enTypingWords;
export const typingWords: Catalogue<TypingWords> = { en: enTypingWords, de: deTypingWords, fr: frTypingWords, it: itTypingWords };

import { understoodWords as enUnderstoodWords } from './en/calculator/source.js';
import { understoodWords as deUnderstoodWords } from './de/calculator/source.js';
import { understoodWords as frUnderstoodWords } from './fr/calculator/source.js';
import { understoodWords as itUnderstoodWords } from './it/calculator/source.js';
export type UnderstoodWords = typeof enUnderstoodWords;
export const understoodWords: Catalogue<UnderstoodWords> = { en: enUnderstoodWords, de: deUnderstoodWords, fr: frUnderstoodWords, it: itUnderstoodWords };

import { unsentWords as enUnsentWords } from './en/office/unsent.js';
import { unsentWords as deUnsentWords } from './de/office/unsent.js';
import { unsentWords as frUnsentWords } from './fr/office/unsent.js';
import { unsentWords as itUnsentWords } from './it/office/unsent.js';
export type UnsentWords = typeof enUnsentWords;
export const unsentWords: Catalogue<UnsentWords> = { en: enUnsentWords, de: deUnsentWords, fr: frUnsentWords, it: itUnsentWords };

import { verdictWords as enVerdictWords } from './en/verify.js';
import { verdictWords as deVerdictWords } from './de/verify.js';
import { verdictWords as frVerdictWords } from './fr/verify.js';
import { verdictWords as itVerdictWords } from './it/verify.js';
export type VerdictWords = typeof enVerdictWords;
export const verdictWords: Catalogue<VerdictWords> = { en: enVerdictWords, de: deVerdictWords, fr: frVerdictWords, it: itVerdictWords };

import { versionWords as enVersionWords } from './en/office/versions.js';
import { versionWords as deVersionWords } from './de/office/versions.js';
import { versionWords as frVersionWords } from './fr/office/versions.js';
import { versionWords as itVersionWords } from './it/office/versions.js';
export type VersionWords = typeof enVersionWords;
export const versionWords: Catalogue<VersionWords> = { en: enVersionWords, de: deVersionWords, fr: frVersionWords, it: itVersionWords };

import { wabstiWords as enWabstiWords } from './en/files/exports.js';
import { wabstiWords as deWabstiWords } from './de/files/exports.js';
import { wabstiWords as frWabstiWords } from './fr/files/exports.js';
import { wabstiWords as itWabstiWords } from './it/files/exports.js';
export type WabstiWords = typeof enWabstiWords;
export const wabstiWords: Catalogue<WabstiWords> = { en: enWabstiWords, de: deWabstiWords, fr: frWabstiWords, it: itWabstiWords };

import { workbookWords as enWorkbookWords } from './en/workbook.js';
import { workbookWords as deWorkbookWords } from './de/workbook.js';
import { workbookWords as frWorkbookWords } from './fr/workbook.js';
import { workbookWords as itWorkbookWords } from './it/workbook.js';
export type WorkbookWords = typeof enWorkbookWords;
export const workbookWords: Catalogue<WorkbookWords> = { en: enWorkbookWords, de: deWorkbookWords, fr: frWorkbookWords, it: itWorkbookWords };

import { workflowWords as enWorkflowWords } from './en/office/workflow.js';
import { workflowWords as deWorkflowWords } from './de/office/workflow.js';
import { workflowWords as frWorkflowWords } from './fr/office/workflow.js';
import { workflowWords as itWorkflowWords } from './it/office/workflow.js';
export type WorkflowWords = typeof enWorkflowWords;
export const workflowWords: Catalogue<WorkflowWords> = { en: enWorkflowWords, de: deWorkflowWords, fr: frWorkflowWords, it: itWorkflowWords };

import { writeWords as enWriteWords } from './en/files/writing.js';
import { writeWords as deWriteWords } from './de/files/writing.js';
import { writeWords as frWriteWords } from './fr/files/writing.js';
import { writeWords as itWriteWords } from './it/files/writing.js';
export type WriteWords = typeof enWriteWords;
export const writeWords: Catalogue<WriteWords> = { en: enWriteWords, de: deWriteWords, fr: frWriteWords, it: itWriteWords };
