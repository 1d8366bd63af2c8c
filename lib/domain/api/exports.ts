import { z } from 'zod';
import type { Access } from '../actor';
import { id } from './fields';
import { download, operation } from './operation';

export const SHEET_FORMATS = ['xlsx', 'csv'] as const;

const sheetExport = <Shape extends z.ZodRawShape>(
  path: `/api/${string}`,
  access: Access,
  shape: Shape,
  summary: string,
) =>
  operation({
    method: 'GET',
    path,
    summary,
    access,
    input: z.object({ format: z.enum(SHEET_FORMATS).default('xlsx') }).extend(shape),
    output: download,
  });

export const exportRosterOp = sheetExport('/api/exports/roster', 'admin', {}, 'Download the roster. Audited');

export const rosterTemplateOp = sheetExport(
  '/api/exports/roster-template',
  'admin',
  {},
  'Download a roster to fill in',
);

export const exportAuditOp = sheetExport(
  '/api/exports/audit',
  'admin',
  { roundId: id.optional() },
  'Download the audit log, or one round’s part of it. Audited',
);

export const exportPreferencesOp = sheetExport(
  '/api/rounds/{roundId}/exports/preferences',
  'admin',
  { roundId: id },
  'Download everyone’s preferences, in a form that imports back. Audited',
);

export const preferencesTemplateOp = sheetExport(
  '/api/rounds/{roundId}/exports/preferences-template',
  'admin',
  { roundId: id },
  'Download a sheet with a row for each participant’s choices',
);

export const exportTeamsOp = sheetExport(
  '/api/rounds/{roundId}/exports/teams',
  'manager',
  { roundId: id },
  'Download a published round’s teams. Audited',
);

export const exportScoresOp = sheetExport(
  '/api/rounds/{roundId}/exports/scores',
  'manager',
  { roundId: id },
  'Download a published round’s scores: all for an admin, their own for a manager. Audited',
);

export const exportSpreadOp = sheetExport(
  '/api/rounds/{roundId}/exports/statistics',
  'manager',
  { roundId: id },
  'Download a published round’s spread of satisfaction, for groups of five or more',
);

export const exportRunTeamsOp = sheetExport(
  '/api/runs/{runId}/exports/teams',
  'admin',
  { runId: id },
  'Download a finished run’s teams. Audited',
);

export const exportRunScoresOp = sheetExport(
  '/api/runs/{runId}/exports/scores',
  'admin',
  { runId: id },
  'Download a finished run’s scores. Audited',
);
