import { ExportMenu } from '@/components/exports/export-menu';
import { PreferencesImport } from '@/components/imports/preferences-import';
import { Card } from '@/components/ui/card';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';

export const metadata = { title: 'Import and export' };

export default async function RoundImportPage(props: RoundPageProps) {
  const { id, state } = await adminRound(props);
  if (state === 'draft' || state === 'open') return <PreferencesImport roundId={id} />;
  const outcome = state === 'published' ? (['teams', 'scores', 'statistics'] as const) : [];
  return (
    <Card
      title={state === 'cancelled' ? 'A cancelled round takes no imports' : 'The answers are sealed'}
      description={`${state === 'closed' ? 'Reopen the round to import more. ' : ''}Exports of answers and scores are noted in the audit log.`}
      actions={<ExportMenu exports={[...outcome, 'preferences', 'audit']} roundId={id} />}
    />
  );
}
