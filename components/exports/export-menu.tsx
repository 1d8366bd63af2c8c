'use client';

import { Download, FileSpreadsheet, FileText } from 'lucide-react';
import { Menu } from '@/components/ui/menu';
import * as ops from '@/lib/domain/api/exports';
import { requestFor, type Operation } from '@/lib/domain/api/operation';

const EXPORTS = {
  roster: { label: 'Roster', op: ops.exportRosterOp },
  'roster-template': { label: 'Template', op: ops.rosterTemplateOp },
  audit: { label: 'Audit log', op: ops.exportAuditOp },
  preferences: { label: 'Preferences', op: ops.exportPreferencesOp },
  'preferences-template': { label: 'Template', op: ops.preferencesTemplateOp },
  teams: { label: 'Teams', op: ops.exportTeamsOp, ofRun: ops.exportRunTeamsOp },
  scores: { label: 'Scores', op: ops.exportScoresOp, ofRun: ops.exportRunScoresOp },
  statistics: { label: 'Statistics', op: ops.exportSpreadOp },
  'own-scores': { label: 'My score', op: ops.exportScoresOp },
};

const FORMATS = [
  { format: 'xlsx', name: 'Excel', icon: <FileSpreadsheet /> },
  { format: 'csv', name: 'CSV', icon: <FileText /> },
];

interface ExportMenuProps {
  exports: (keyof typeof EXPORTS)[];
  /** Teams and scores are those of the round's publication, unless `runId` is given. */
  roundId?: string;
  runId?: string;
  label?: string;
  size?: 'md' | 'sm';
}

/** A button that offers each of some exports as xlsx and as CSV. */
export function ExportMenu({ exports: kinds, roundId, runId, label = 'Export', size }: ExportMenuProps) {
  const items = kinds.flatMap((kind) => {
    const entry: { label: string; op: Operation; ofRun?: Operation } = EXPORTS[kind];
    const [op, input] = runId && entry.ofRun ? [entry.ofRun, { runId }] : [entry.op, { roundId }];
    return FORMATS.map(({ format, name, icon }) => ({
      label: `${entry.label} as ${name}`,
      icon,
      href: requestFor(op, { ...input, format }).url,
      download: true,
    }));
  });
  const trigger = (
    <>
      <Download /> {label}
    </>
  );
  return <Menu label={label} trigger={trigger} size={size} items={items} />;
}
