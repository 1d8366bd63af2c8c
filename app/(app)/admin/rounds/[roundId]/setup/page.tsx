import { RoundSetUp } from '@/components/rounds/round-set-up';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';

export const metadata = { title: 'Round set-up' };

export default async function RoundSetUpPage(props: RoundPageProps) {
  return <RoundSetUp round={await adminRound(props)} />;
}
