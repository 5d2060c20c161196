// Written by `npm run build` from the languages' folders. A bundle takes only the catalogues that it uses.
import type { Catalogue } from './language.js';

import { accountWords as enAccountWords } from './en/office/accounts.js';
import { accountWords as deAccountWords } from './de/office/accounts.js';
export type AccountWords = typeof enAccountWords;
export const accountWords: Catalogue<AccountWords> = { en: enAccountWords, de: deAccountWords };

import { arithmeticWords as enArithmeticWords } from './en/calculator/grid.js';
import { arithmeticWords as deArithmeticWords } from './de/calculator/grid.js';
export type ArithmeticWords = typeof enArithmeticWords;
export const arithmeticWords: Catalogue<ArithmeticWords> = { en: enArithmeticWords, de: deArithmeticWords };

import { ballotWords as enBallotWords } from './en/ballots.js';
import { ballotWords as deBallotWords } from './de/ballots.js';
export type BallotWords = typeof enBallotWords;
export const ballotWords: Catalogue<BallotWords> = { en: enBallotWords, de: deBallotWords };

import { baziWords as enBaziWords } from './en/files/bazi.js';
import { baziWords as deBaziWords } from './de/files/bazi.js';
export type BaziWords = typeof enBaziWords;
export const baziWords: Catalogue<BaziWords> = { en: enBaziWords, de: deBaziWords };

import { bfsWords as enBfsWords } from './en/files/exports.js';
import { bfsWords as deBfsWords } from './de/files/exports.js';
export type BfsWords = typeof enBfsWords;
export const bfsWords: Catalogue<BfsWords> = { en: enBfsWords, de: deBfsWords };

import { calculatorCommandWords as enCalculatorCommandWords } from './en/commands/tools.js';
import { calculatorCommandWords as deCalculatorCommandWords } from './de/commands/tools.js';
export type CalculatorCommandWords = typeof enCalculatorCommandWords;
export const calculatorCommandWords: Catalogue<CalculatorCommandWords> = { en: enCalculatorCommandWords, de: deCalculatorCommandWords };

import { changeWords as enChangeWords } from './en/changes.js';
import { changeWords as deChangeWords } from './de/changes.js';
export type ChangeWords = typeof enChangeWords;
export const changeWords: Catalogue<ChangeWords> = { en: enChangeWords, de: deChangeWords };

import { compareCommandWords as enCompareCommandWords } from './en/commands/tools.js';
import { compareCommandWords as deCompareCommandWords } from './de/commands/tools.js';
export type CompareCommandWords = typeof enCompareCommandWords;
export const compareCommandWords: Catalogue<CompareCommandWords> = { en: enCompareCommandWords, de: deCompareCommandWords };

import { compareWords as enCompareWords } from './en/compare.js';
import { compareWords as deCompareWords } from './de/compare.js';
export type CompareWords = typeof enCompareWords;
export const compareWords: Catalogue<CompareWords> = { en: enCompareWords, de: deCompareWords };

import { convertWords as enConvertWords } from './en/commands/files.js';
import { convertWords as deConvertWords } from './de/commands/files.js';
export type ConvertWords = typeof enConvertWords;
export const convertWords: Catalogue<ConvertWords> = { en: enConvertWords, de: deConvertWords };

import { countWords as enCountWords } from './en/files/count.js';
import { countWords as deCountWords } from './de/files/count.js';
export type CountWords = typeof enCountWords;
export const countWords: Catalogue<CountWords> = { en: enCountWords, de: deCountWords };

import { deadEndWords as enDeadEndWords } from './en/outcomes.js';
import { deadEndWords as deDeadEndWords } from './de/outcomes.js';
export type DeadEndWords = typeof enDeadEndWords;
export const deadEndWords: Catalogue<DeadEndWords> = { en: enDeadEndWords, de: deDeadEndWords };

import { deliveryWords as enDeliveryWords } from './en/files/deliveries.js';
import { deliveryWords as deDeliveryWords } from './de/files/deliveries.js';
export type DeliveryWords = typeof enDeliveryWords;
export const deliveryWords: Catalogue<DeliveryWords> = { en: enDeliveryWords, de: deDeliveryWords };

import { divisionWords as enDivisionWords } from './en/steps.js';
import { divisionWords as deDivisionWords } from './de/steps.js';
export type DivisionWords = typeof enDivisionWords;
export const divisionWords: Catalogue<DivisionWords> = { en: enDivisionWords, de: deDivisionWords };

import { documentWords as enDocumentWords } from './en/errors.js';
import { documentWords as deDocumentWords } from './de/errors.js';
export type DocumentWords = typeof enDocumentWords;
export const documentWords: Catalogue<DocumentWords> = { en: enDocumentWords, de: deDocumentWords };

import { echWords as enEchWords } from './en/files/exports.js';
import { echWords as deEchWords } from './de/files/exports.js';
export type EchWords = typeof enEchWords;
export const echWords: Catalogue<EchWords> = { en: enEchWords, de: deEchWords };

import { editionWords as enEditionWords } from './en/edition.js';
import { editionWords as deEditionWords } from './de/edition.js';
export type EditionWords = typeof enEditionWords;
export const editionWords: Catalogue<EditionWords> = { en: enEditionWords, de: deEditionWords };

import { explainCommandWords as enExplainCommandWords } from './en/commands/tools.js';
import { explainCommandWords as deExplainCommandWords } from './de/commands/tools.js';
export type ExplainCommandWords = typeof enExplainCommandWords;
export const explainCommandWords: Catalogue<ExplainCommandWords> = { en: enExplainCommandWords, de: deExplainCommandWords };

import { explainWords as enExplainWords } from './en/explain.js';
import { explainWords as deExplainWords } from './de/explain.js';
export type ExplainWords = typeof enExplainWords;
export const explainWords: Catalogue<ExplainWords> = { en: enExplainWords, de: deExplainWords };

import { exportWords as enExportWords } from './en/files/exports.js';
import { exportWords as deExportWords } from './de/files/exports.js';
export type ExportWords = typeof enExportWords;
export const exportWords: Catalogue<ExportWords> = { en: enExportWords, de: deExportWords };

import { faultWords as enFaultWords } from './en/verify.js';
import { faultWords as deFaultWords } from './de/verify.js';
export type FaultWords = typeof enFaultWords;
export const faultWords: Catalogue<FaultWords> = { en: enFaultWords, de: deFaultWords };

import { figureWords as enFigureWords } from './en/office/figures.js';
import { figureWords as deFigureWords } from './de/office/figures.js';
export type FigureWords = typeof enFigureWords;
export const figureWords: Catalogue<FigureWords> = { en: enFigureWords, de: deFigureWords };

import { fileWords as enFileWords } from './en/files/reading.js';
import { fileWords as deFileWords } from './de/files/reading.js';
export type FileWords = typeof enFileWords;
export const fileWords: Catalogue<FileWords> = { en: enFileWords, de: deFileWords };

import { foundingWords as enFoundingWords } from './en/office/store.js';
import { foundingWords as deFoundingWords } from './de/office/store.js';
export type FoundingWords = typeof enFoundingWords;
export const foundingWords: Catalogue<FoundingWords> = { en: enFoundingWords, de: deFoundingWords };

import { glossaryWords as enGlossaryWords } from './en/glossary.js';
import { glossaryWords as deGlossaryWords } from './de/glossary.js';
export type GlossaryWords = typeof enGlossaryWords;
export const glossaryWords: Catalogue<GlossaryWords> = { en: enGlossaryWords, de: deGlossaryWords };

import { gridWords as enGridWords } from './en/calculator/grid.js';
import { gridWords as deGridWords } from './de/calculator/grid.js';
export type GridWords = typeof enGridWords;
export const gridWords: Catalogue<GridWords> = { en: enGridWords, de: deGridWords };

import { handWords as enHandWords } from './en/calculator/page.js';
import { handWords as deHandWords } from './de/calculator/page.js';
export type HandWords = typeof enHandWords;
export const handWords: Catalogue<HandWords> = { en: enHandWords, de: deHandWords };

import { headerWords as enHeaderWords } from './en/files/writing.js';
import { headerWords as deHeaderWords } from './de/files/writing.js';
export type HeaderWords = typeof enHeaderWords;
export const headerWords: Catalogue<HeaderWords> = { en: enHeaderWords, de: deHeaderWords };

import { inputWords as enInputWords } from './en/commands/files.js';
import { inputWords as deInputWords } from './de/commands/files.js';
export type InputWords = typeof enInputWords;
export const inputWords: Catalogue<InputWords> = { en: enInputWords, de: deInputWords };

import { jsonWords as enJsonWords } from './en/files/reading.js';
import { jsonWords as deJsonWords } from './de/files/reading.js';
export type JsonWords = typeof enJsonWords;
export const jsonWords: Catalogue<JsonWords> = { en: enJsonWords, de: deJsonWords };

import { judgeWords as enJudgeWords } from './en/files/judging.js';
import { judgeWords as deJudgeWords } from './de/files/judging.js';
export type JudgeWords = typeof enJudgeWords;
export const judgeWords: Catalogue<JudgeWords> = { en: enJudgeWords, de: deJudgeWords };

import { lawWords as enLawWords } from './en/errors.js';
import { lawWords as deLawWords } from './de/errors.js';
export type LawWords = typeof enLawWords;
export const lawWords: Catalogue<LawWords> = { en: enLawWords, de: deLawWords };

import { listCheckWords as enListCheckWords } from './en/office/list-checks.js';
import { listCheckWords as deListCheckWords } from './de/office/list-checks.js';
export type ListCheckWords = typeof enListCheckWords;
export const listCheckWords: Catalogue<ListCheckWords> = { en: enListCheckWords, de: deListCheckWords };

import { listChoiceWords as enListChoiceWords } from './en/errors.js';
import { listChoiceWords as deListChoiceWords } from './de/errors.js';
export type ListChoiceWords = typeof enListChoiceWords;
export const listChoiceWords: Catalogue<ListChoiceWords> = { en: enListChoiceWords, de: deListChoiceWords };

import { logWords as enLogWords } from './en/office/log.js';
import { logWords as deLogWords } from './de/office/log.js';
export type LogWords = typeof enLogWords;
export const logWords: Catalogue<LogWords> = { en: enLogWords, de: deLogWords };

import { lotWords as enLotWords } from './en/outcomes.js';
import { lotWords as deLotWords } from './de/outcomes.js';
export type LotWords = typeof enLotWords;
export const lotWords: Catalogue<LotWords> = { en: enLotWords, de: deLotWords };

import { marginOptionWords as enMarginOptionWords } from './en/errors.js';
import { marginOptionWords as deMarginOptionWords } from './de/errors.js';
export type MarginOptionWords = typeof enMarginOptionWords;
export const marginOptionWords: Catalogue<MarginOptionWords> = { en: enMarginOptionWords, de: deMarginOptionWords };

import { marginWords as enMarginWords } from './en/margins.js';
import { marginWords as deMarginWords } from './de/margins.js';
export type MarginWords = typeof enMarginWords;
export const marginWords: Catalogue<MarginWords> = { en: enMarginWords, de: deMarginWords };

import { modelFileWords as enModelFileWords } from './en/errors.js';
import { modelFileWords as deModelFileWords } from './de/errors.js';
export type ModelFileWords = typeof enModelFileWords;
export const modelFileWords: Catalogue<ModelFileWords> = { en: enModelFileWords, de: deModelFileWords };

import { noticeWords as enNoticeWords } from './en/readings.js';
import { noticeWords as deNoticeWords } from './de/readings.js';
export type NoticeWords = typeof enNoticeWords;
export const noticeWords: Catalogue<NoticeWords> = { en: enNoticeWords, de: deNoticeWords };

import { officeCommandWords as enOfficeCommandWords } from './en/commands/office.js';
import { officeCommandWords as deOfficeCommandWords } from './de/commands/office.js';
export type OfficeCommandWords = typeof enOfficeCommandWords;
export const officeCommandWords: Catalogue<OfficeCommandWords> = { en: enOfficeCommandWords, de: deOfficeCommandWords };

import { officeProjectionWords as enOfficeProjectionWords } from './en/office/projection.js';
import { officeProjectionWords as deOfficeProjectionWords } from './de/office/projection.js';
export type OfficeProjectionWords = typeof enOfficeProjectionWords;
export const officeProjectionWords: Catalogue<OfficeProjectionWords> = { en: enOfficeProjectionWords, de: deOfficeProjectionWords };

import { officeWords as enOfficeWords } from './en/office/app.js';
import { officeWords as deOfficeWords } from './de/office/app.js';
export type OfficeWords = typeof enOfficeWords;
export const officeWords: Catalogue<OfficeWords> = { en: enOfficeWords, de: deOfficeWords };

import { onegovWords as enOnegovWords } from './en/files/exports.js';
import { onegovWords as deOnegovWords } from './de/files/exports.js';
export type OnegovWords = typeof enOnegovWords;
export const onegovWords: Catalogue<OnegovWords> = { en: enOnegovWords, de: deOnegovWords };

import { outputWords as enOutputWords } from './en/commands/files.js';
import { outputWords as deOutputWords } from './de/commands/files.js';
export type OutputWords = typeof enOutputWords;
export const outputWords: Catalogue<OutputWords> = { en: enOutputWords, de: deOutputWords };

import { pageWords as enPageWords } from './en/calculator/page.js';
import { pageWords as dePageWords } from './de/calculator/page.js';
export type PageWords = typeof enPageWords;
export const pageWords: Catalogue<PageWords> = { en: enPageWords, de: dePageWords };

import { paperWords as enPaperWords } from './en/office/papers.js';
import { paperWords as dePaperWords } from './de/office/papers.js';
export type PaperWords = typeof enPaperWords;
export const paperWords: Catalogue<PaperWords> = { en: enPaperWords, de: dePaperWords };

import { parliamentWords as enParliamentWords } from './en/calculator/page.js';
import { parliamentWords as deParliamentWords } from './de/calculator/page.js';
export type ParliamentWords = typeof enParliamentWords;
export const parliamentWords: Catalogue<ParliamentWords> = { en: enParliamentWords, de: deParliamentWords };

import { partWords as enPartWords } from './en/parts.js';
import { partWords as dePartWords } from './de/parts.js';
export type PartWords = typeof enPartWords;
export const partWords: Catalogue<PartWords> = { en: enPartWords, de: dePartWords };

import { previousWords as enPreviousWords } from './en/projection.js';
import { previousWords as dePreviousWords } from './de/projection.js';
export type PreviousWords = typeof enPreviousWords;
export const previousWords: Catalogue<PreviousWords> = { en: enPreviousWords, de: dePreviousWords };

import { programWords as enProgramWords } from './en/commands/program.js';
import { programWords as deProgramWords } from './de/commands/program.js';
export type ProgramWords = typeof enProgramWords;
export const programWords: Catalogue<ProgramWords> = { en: enProgramWords, de: deProgramWords };

import { projectionWords as enProjectionWords } from './en/projection.js';
import { projectionWords as deProjectionWords } from './de/projection.js';
export type ProjectionWords = typeof enProjectionWords;
export const projectionWords: Catalogue<ProjectionWords> = { en: enProjectionWords, de: deProjectionWords };

import { protocolWords as enProtocolWords } from './en/protocol.js';
import { protocolWords as deProtocolWords } from './de/protocol.js';
export type ProtocolWords = typeof enProtocolWords;
export const protocolWords: Catalogue<ProtocolWords> = { en: enProtocolWords, de: deProtocolWords };

import { publicWords as enPublicWords } from './en/office/public.js';
import { publicWords as dePublicWords } from './de/office/public.js';
export type PublicWords = typeof enPublicWords;
export const publicWords: Catalogue<PublicWords> = { en: enPublicWords, de: dePublicWords };

import { publishWords as enPublishWords } from './en/commands/publish.js';
import { publishWords as dePublishWords } from './de/commands/publish.js';
export type PublishWords = typeof enPublishWords;
export const publishWords: Catalogue<PublishWords> = { en: enPublishWords, de: dePublishWords };

import { readingWords as enReadingWords } from './en/readings.js';
import { readingWords as deReadingWords } from './de/readings.js';
export type ReadingWords = typeof enReadingWords;
export const readingWords: Catalogue<ReadingWords> = { en: enReadingWords, de: deReadingWords };

import { reasonWords as enReasonWords } from './en/files/judging.js';
import { reasonWords as deReasonWords } from './de/files/judging.js';
export type ReasonWords = typeof enReasonWords;
export const reasonWords: Catalogue<ReasonWords> = { en: enReasonWords, de: deReasonWords };

import { roundWords as enRoundWords } from './en/parts.js';
import { roundWords as deRoundWords } from './de/parts.js';
export type RoundWords = typeof enRoundWords;
export const roundWords: Catalogue<RoundWords> = { en: enRoundWords, de: deRoundWords };

import { ruleWords as enRuleWords } from './en/rules.js';
import { ruleWords as deRuleWords } from './de/rules.js';
export type RuleWords = typeof enRuleWords;
export const ruleWords: Catalogue<RuleWords> = { en: enRuleWords, de: deRuleWords };

import { secondEntryWords as enSecondEntryWords } from './en/office/second-entry.js';
import { secondEntryWords as deSecondEntryWords } from './de/office/second-entry.js';
export type SecondEntryWords = typeof enSecondEntryWords;
export const secondEntryWords: Catalogue<SecondEntryWords> = { en: enSecondEntryWords, de: deSecondEntryWords };

import { setupWords as enSetupWords } from './en/office/setup.js';
import { setupWords as deSetupWords } from './de/office/setup.js';
export type SetupWords = typeof enSetupWords;
export const setupWords: Catalogue<SetupWords> = { en: enSetupWords, de: deSetupWords };

import { siteWords as enSiteWords } from './en/site.js';
import { siteWords as deSiteWords } from './de/site.js';
export type SiteWords = typeof enSiteWords;
export const siteWords: Catalogue<SiteWords> = { en: enSiteWords, de: deSiteWords };

import { sourceWords as enSourceWords } from './en/calculator/source.js';
import { sourceWords as deSourceWords } from './de/calculator/source.js';
export type SourceWords = typeof enSourceWords;
export const sourceWords: Catalogue<SourceWords> = { en: enSourceWords, de: deSourceWords };

import { statuteWords as enStatuteWords } from './en/commands/rules.js';
import { statuteWords as deStatuteWords } from './de/commands/rules.js';
export type StatuteWords = typeof enStatuteWords;
export const statuteWords: Catalogue<StatuteWords> = { en: enStatuteWords, de: deStatuteWords };

import { stepWords as enStepWords } from './en/steps.js';
import { stepWords as deStepWords } from './de/steps.js';
export type StepWords = typeof enStepWords;
export const stepWords: Catalogue<StepWords> = { en: enStepWords, de: deStepWords };

import { storeWords as enStoreWords } from './en/office/store.js';
import { storeWords as deStoreWords } from './de/office/store.js';
export type StoreWords = typeof enStoreWords;
export const storeWords: Catalogue<StoreWords> = { en: enStoreWords, de: deStoreWords };

import { storyWords as enStoryWords } from './en/explain.js';
import { storyWords as deStoryWords } from './de/explain.js';
export type StoryWords = typeof enStoryWords;
export const storyWords: Catalogue<StoryWords> = { en: enStoryWords, de: deStoryWords };

import { styleWords as enStyleWords } from './en/style.js';
import { styleWords as deStyleWords } from './de/style.js';
export type StyleWords = typeof enStyleWords;
export const styleWords: Catalogue<StyleWords> = { en: enStyleWords, de: deStyleWords };

import { surpriseWords as enSurpriseWords } from './en/office/projection.js';
import { surpriseWords as deSurpriseWords } from './de/office/projection.js';
export type SurpriseWords = typeof enSurpriseWords;
export const surpriseWords: Catalogue<SurpriseWords> = { en: enSurpriseWords, de: deSurpriseWords };

import { tableWords as enTableWords } from './en/files/tables.js';
import { tableWords as deTableWords } from './de/files/tables.js';
export type TableWords = typeof enTableWords;
export const tableWords: Catalogue<TableWords> = { en: enTableWords, de: deTableWords };

import { terminalWords as enTerminalWords } from './en/terminal.js';
import { terminalWords as deTerminalWords } from './de/terminal.js';
export type TerminalWords = typeof enTerminalWords;
export const terminalWords: Catalogue<TerminalWords> = { en: enTerminalWords, de: deTerminalWords };

import { tiedWords as enTiedWords } from './en/office/tied.js';
import { tiedWords as deTiedWords } from './de/office/tied.js';
export type TiedWords = typeof enTiedWords;
export const tiedWords: Catalogue<TiedWords> = { en: enTiedWords, de: deTiedWords };

import { typingWords as enTypingWords } from './en/calculator/grid.js';
import { typingWords as deTypingWords } from './de/calculator/grid.js';
export type TypingWords = typeof enTypingWords;
export const typingWords: Catalogue<TypingWords> = { en: enTypingWords, de: deTypingWords };

import { understoodWords as enUnderstoodWords } from './en/calculator/source.js';
import { understoodWords as deUnderstoodWords } from './de/calculator/source.js';
export type UnderstoodWords = typeof enUnderstoodWords;
export const understoodWords: Catalogue<UnderstoodWords> = { en: enUnderstoodWords, de: deUnderstoodWords };

import { verdictWords as enVerdictWords } from './en/verify.js';
import { verdictWords as deVerdictWords } from './de/verify.js';
export type VerdictWords = typeof enVerdictWords;
export const verdictWords: Catalogue<VerdictWords> = { en: enVerdictWords, de: deVerdictWords };

import { wabstiWords as enWabstiWords } from './en/files/exports.js';
import { wabstiWords as deWabstiWords } from './de/files/exports.js';
export type WabstiWords = typeof enWabstiWords;
export const wabstiWords: Catalogue<WabstiWords> = { en: enWabstiWords, de: deWabstiWords };

import { workbookWords as enWorkbookWords } from './en/workbook.js';
import { workbookWords as deWorkbookWords } from './de/workbook.js';
export type WorkbookWords = typeof enWorkbookWords;
export const workbookWords: Catalogue<WorkbookWords> = { en: enWorkbookWords, de: deWorkbookWords };

import { workflowWords as enWorkflowWords } from './en/office/workflow.js';
import { workflowWords as deWorkflowWords } from './de/office/workflow.js';
export type WorkflowWords = typeof enWorkflowWords;
export const workflowWords: Catalogue<WorkflowWords> = { en: enWorkflowWords, de: deWorkflowWords };

import { writeWords as enWriteWords } from './en/files/writing.js';
import { writeWords as deWriteWords } from './de/files/writing.js';
export type WriteWords = typeof enWriteWords;
export const writeWords: Catalogue<WriteWords> = { en: enWriteWords, de: deWriteWords };
