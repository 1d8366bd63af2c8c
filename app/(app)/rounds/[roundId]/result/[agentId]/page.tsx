import { PublishedOn } from '@/components/results/published-on';
import { ResultCards } from '@/components/results/result-cards';
import { ScoreHistory } from '@/components/results/score-history';
import { DeadEnd } from '@/components/shell/dead-end';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import { Absence } from '@/lib/domain/absence';
import { preferencesPath } from '@/lib/domain/staff-paths';
import { getMyResult } from '@/lib/server/results/get-my-result';
import { agentOfPage, type AgentPageProps } from '@/lib/web/agent-page';
import { pageActor, orAbsence } from '@/lib/web/page-actor';

export const metadata = { title: 'Your result' };

export default async function ResultPage(props: AgentPageProps) {
  const actor = await pageActor();
  const result = await orAbsence(getMyResult(actor, await agentOfPage(props)));
  if (result instanceof Absence) return <DeadEnd title={result.title} message={result.message} />;
  const { round, history, ...view } = result;
  return (
    <div className="mx-auto max-w-3xl space-y-6">
      <PageHeader
        back={{ href: '/', label: 'Home' }}
        title={view.agent.side === 'project' ? `Result for ${view.agent.name}` : 'Your result'}
        description={
          <>
            {round.name} · <PublishedOn published={round} />
          </>
        }
        className="-mt-3"
      />
      <ResultCards view={view} />
      <ScoreHistory history={history} />
      {view.satisfaction !== null && (
        <p className="text-sm text-muted">
          Only you and HR admins can see your score.{' '}
          <TextLink href={preferencesPath(round.id, view.agent.id)}>See the answers you gave</TextLink>
        </p>
      )}
    </div>
  );
}
