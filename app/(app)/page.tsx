import { PageHeader } from '@/components/ui/page-header';
import { getMe } from '@/lib/server/accounts/get-me';
import { pageActor } from '@/lib/web/page-actor';

export default async function HomePage() {
  const { name } = await getMe(await pageActor());
  return <PageHeader title={`Hello, ${name}`} />;
}
