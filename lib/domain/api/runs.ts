import { z } from 'zod';
import { flag, id, line, nothing } from './fields';
import { settings } from './market-fields';
import { download, operation } from './operation';
import { paged, pageInput } from './paging';
import { inRound } from './rounds';
import { aims } from './rule-fields';
import { effort, inRun, progressPoint, run, sweptSetting, team } from './run-fields';

const runRequest = inRound.extend({
  settings: settings.partial().default({}),
  /** By default, the round's. */
  aims: aims.partial().optional(),
  effort: effort.default(1),
  timeLimitSeconds: z.int().min(1).max(86_400).optional(),
});

export const startRunOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/runs',
  summary: 'Start solving the sealed market',
  access: 'admin',
  input: runRequest,
  output: z.object({ id }),
});

export const startSweepOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/sweeps',
  summary: 'Start one run for each of several tolerances, default balances, or levels of an aim',
  access: 'admin',
  input: runRequest.extend({ varies: sweptSetting }),
  output: z.object({ id, runIds: z.array(id) }),
});

export const listRunsOp = operation({
  method: 'GET',
  path: '/api/rounds/{roundId}/runs',
  summary: 'List runs, newest first: the ordinary ones, those of a sweep, or the questions about a run',
  access: 'admin',
  input: inRound.extend({ sweepId: id.optional(), questionsAbout: id.optional(), ...pageInput }),
  output: paged(run),
});

export const getRunOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}',
  summary: 'A run’s state, progress and overall figures. Fit for polling',
  access: 'admin',
  input: inRun,
  output: run.extend({
    seal: z.string(),
    progress: z.array(progressPoint),
    /** Given for an amendment in preparation whose rules have changed since it was solved. A retry takes today's. */
    hasOlderRules: z.literal(true).optional(),
  }),
});

export const stopRunOp = operation({
  method: 'POST',
  path: '/api/runs/{runId}/stop',
  summary: 'Stop a run and keep its best teams so far. One that has not begun fails instead',
  access: 'admin',
  input: inRun,
  output: nothing,
});

export const retryRunOp = operation({
  method: 'POST',
  path: '/api/runs/{runId}/retry',
  summary: 'Start a new run with this one’s settings',
  access: 'admin',
  input: inRun,
  output: z.object({ id }),
});

export const saveEditedRunOp = operation({
  method: 'POST',
  path: '/api/runs/{runId}/edits',
  summary:
    'Check teams changed by hand, and save them as a new run. An edit of published teams begins an amendment',
  access: 'admin',
  maxBytes: 4 << 20,
  input: inRun.extend({ teams: z.array(team) }),
  output: z.object({ id }),
});

export const checkAdoptionOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/adoption',
  summary: 'Whether the teams that answer a question would be stable once adopted, when nothing forces them',
  access: 'admin',
  input: inRun,
  /** `refusal` says why they could not be adopted. */
  output: z.object({ refusal: z.string().nullable(), isStable: z.boolean() }),
});

export const adoptAnswerOp = operation({
  method: 'POST',
  path: '/api/runs/{runId}/adoption',
  summary: 'Save the teams that answer a question, as an edit of the run that it asked about',
  access: 'admin',
  input: inRun,
  output: z.object({ id }),
});

export const MAX_RUN_NAME_LENGTH = 80;

export const nameRunOp = operation({
  method: 'PATCH',
  path: '/api/runs/{runId}',
  summary: 'Name a run, or with an empty name, leave it its number alone',
  access: 'admin',
  input: inRun.extend({ name: line(MAX_RUN_NAME_LENGTH) }),
  output: nothing,
});

export const downloadRunMarketOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/market',
  summary: 'The sealed market with this run’s settings and rules, as tercet-market/1. Audited',
  access: 'admin',
  input: inRun.extend({ names: flag.default(false) }),
  output: download,
});

export const downloadRunResultOp = operation({
  method: 'GET',
  path: '/api/runs/{runId}/result',
  summary: 'The run’s result, as tercet-result/1. Audited',
  access: 'admin',
  input: inRun,
  output: download,
});
