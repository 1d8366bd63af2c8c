import { PublicationOverview } from '@/components/publications/publication-overview';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';

export const metadata = { title: 'Publication' };

export default async function PublicationPage(props: RoundPageProps) {
  return <PublicationOverview round={await adminRound(props)} />;
}
