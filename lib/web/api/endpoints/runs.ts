import * as publications from '@/lib/domain/api/publications';
import * as rules from '@/lib/domain/api/rules';
import * as reviews from '@/lib/domain/api/run-reviews';
import * as runs from '@/lib/domain/api/runs';
import { discardAmendment, startAmendment } from '@/lib/server/publications/amend-publication';
import { listAmendmentCandidates } from '@/lib/server/publications/amendment-candidates';
import { checkPublication } from '@/lib/server/publications/check-publication';
import { listPublications } from '@/lib/server/publications/list-publications';
import { previewResult } from '@/lib/server/publications/preview-result';
import { publishRun } from '@/lib/server/publications/publish-run';
import { withdrawPublication } from '@/lib/server/publications/withdraw-publication';
import { addRule, removeRule } from '@/lib/server/rules/change-rules';
import { listRules, listStandingNeeds, previewRule } from '@/lib/server/rules/list-rules';
import { askWhyNot } from '@/lib/server/runs/ask-why-not';
import { downloadRunMarket, downloadRunResult } from '@/lib/server/runs/download-run';
import { adoptAnswer, getRunBoard, saveEditedRun, checkAdoption } from '@/lib/server/runs/edit-run';
import { getRunFindings } from '@/lib/server/runs/get-run-findings';
import { getRun, listRuns } from '@/lib/server/runs/get-runs';
import { listRunChanges } from '@/lib/server/runs/list-run-changes';
import { listRunRules } from '@/lib/server/runs/list-run-rules';
import { listRunAgents, listRunTeams } from '@/lib/server/runs/list-run-teams';
import { nameRun } from '@/lib/server/runs/name-run';
import { retryRun } from '@/lib/server/runs/retry-run';
import { startRun, startSweep } from '@/lib/server/runs/start-run';
import { stopRun } from '@/lib/server/runs/stop-run';
import { endpoint } from '../endpoint';

export const runEndpoints = [
  endpoint(rules.listRulesOp, listRules),
  endpoint(rules.listStandingNeedsOp, listStandingNeeds),
  endpoint(rules.previewRuleOp, previewRule),
  endpoint(rules.addRuleOp, addRule),
  endpoint(rules.removeRuleOp, removeRule),

  endpoint(runs.listRunsOp, listRuns),
  endpoint(runs.startRunOp, startRun),
  endpoint(runs.startSweepOp, startSweep),
  endpoint(runs.getRunOp, getRun),
  endpoint(runs.stopRunOp, stopRun),
  endpoint(runs.retryRunOp, retryRun),
  endpoint(runs.saveEditedRunOp, saveEditedRun),
  endpoint(runs.checkAdoptionOp, checkAdoption),
  endpoint(runs.adoptAnswerOp, adoptAnswer),
  endpoint(runs.nameRunOp, nameRun),
  endpoint(runs.downloadRunMarketOp, downloadRunMarket),
  endpoint(runs.downloadRunResultOp, downloadRunResult),

  endpoint(reviews.listRunTeamsOp, listRunTeams),
  endpoint(reviews.listRunRulesOp, listRunRules),
  endpoint(reviews.listRunAgentsOp, listRunAgents),
  endpoint(reviews.getRunFindingsOp, getRunFindings),
  endpoint(reviews.listRunChangesOp, listRunChanges),
  endpoint(reviews.askWhyNotOp, askWhyNot),
  endpoint(reviews.getRunBoardOp, getRunBoard),

  endpoint(publications.previewResultOp, previewResult),
  endpoint(publications.checkPublicationOp, checkPublication),
  endpoint(publications.publishRunOp, publishRun),
  endpoint(publications.listPublicationsOp, listPublications),
  endpoint(publications.withdrawPublicationOp, withdrawPublication),
  endpoint(publications.listAmendmentCandidatesOp, listAmendmentCandidates),
  endpoint(publications.startAmendmentOp, startAmendment),
  endpoint(publications.discardAmendmentOp, discardAmendment),
];
