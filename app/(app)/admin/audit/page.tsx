import { AuditLog } from '@/components/records/audit-log';
import { listRoundNames } from '@/lib/server/audit/list-round-names';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Audit log' };

export default async function AuditPage() {
  return <AuditLog rounds={await listRoundNames(await pageActor('admin'))} />;
}
