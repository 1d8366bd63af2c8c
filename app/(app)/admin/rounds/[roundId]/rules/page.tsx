import { RuleList } from '@/components/rules/rule-list';
import { adminRound, type RoundPageProps } from '@/lib/web/admin-round';

export const metadata = { title: 'Rules' };

export default async function RulesPage(props: RoundPageProps) {
  return <RuleList round={await adminRound(props)} />;
}
