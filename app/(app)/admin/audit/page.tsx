import { AuditLog } from '@/components/records/audit-log';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Audit log' };

export default async function AuditPage() {
  await pageActor('admin');
  return <AuditLog />;
}
