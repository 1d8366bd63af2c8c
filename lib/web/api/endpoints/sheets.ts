import * as downloads from '@/lib/domain/api/exports';
import * as imports from '@/lib/domain/api/imports';
import { exportAudit } from '@/lib/server/exports/export-audit';
import { exportPublished, exportRun } from '@/lib/server/exports/export-outcome';
import { exportPreferences, getPreferencesTemplate } from '@/lib/server/exports/export-preferences';
import { exportRoster, getRosterTemplate } from '@/lib/server/exports/export-roster';
import { exportSpread } from '@/lib/server/exports/export-spread';
import { importMarket, previewMarket } from '@/lib/server/imports/import-market';
import { importPreferences, previewPreferences } from '@/lib/server/imports/import-preferences';
import { importRoster, previewRoster } from '@/lib/server/imports/import-roster';
import { endpoint } from '../endpoint';

export const sheetEndpoints = [
  endpoint(imports.previewRosterOp, previewRoster),
  endpoint(imports.importRosterOp, importRoster),
  endpoint(imports.previewPreferencesOp, previewPreferences),
  endpoint(imports.importPreferencesOp, importPreferences),
  endpoint(imports.previewMarketOp, previewMarket),
  endpoint(imports.importMarketOp, importMarket),
  endpoint(downloads.exportRosterOp, exportRoster),
  endpoint(downloads.rosterTemplateOp, getRosterTemplate),
  endpoint(downloads.exportAuditOp, exportAudit),
  endpoint(downloads.exportPreferencesOp, exportPreferences),
  endpoint(downloads.preferencesTemplateOp, getPreferencesTemplate),
  endpoint(downloads.exportTeamsOp, (actor, input) => exportPublished(actor, { ...input, what: 'teams' })),
  endpoint(downloads.exportScoresOp, (actor, input) => exportPublished(actor, { ...input, what: 'scores' })),
  endpoint(downloads.exportSpreadOp, exportSpread),
  endpoint(downloads.exportRunTeamsOp, (actor, input) => exportRun(actor, { ...input, what: 'teams' })),
  endpoint(downloads.exportRunScoresOp, (actor, input) => exportRun(actor, { ...input, what: 'scores' })),
];
