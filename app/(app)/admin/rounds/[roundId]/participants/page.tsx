import { ParticipantList } from '@/components/rounds/participant-list';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';

export const metadata = { title: 'Who takes part' };

export default async function ParticipantsPage(props: RoundPageProps) {
  return <ParticipantList round={await adminRound(props)} />;
}
