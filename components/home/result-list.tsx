import { OutcomeRow } from '@/components/results/outcome-row';
import { Card } from '@/components/ui/card';
import { RowList } from '@/components/ui/list-row';
import type { MyRound } from '@/lib/domain/api/results';
import { labelOf } from '@/lib/domain/namesakes';
import { resultPath } from '@/lib/domain/staff-paths';
import { LinkRow } from './link-row';

export function ResultList({ title, parts }: { title?: string; parts: MyRound[] }) {
  return (
    <Card flush title={title}>
      <RowList label="Your results">
        {parts.map(({ round, agent, result }) =>
          !result ? (
            <LinkRow
              key={`${round.id} ${agent.id}`}
              href={resultPath(round.id, agent.id)}
              title={round.name}
              detail={
                agent.side === 'project'
                  ? `${labelOf(agent)} is no longer in this round`
                  : 'You are no longer in this round'
              }
            />
          ) : (
            <OutcomeRow
              key={`${round.id} ${agent.id}`}
              roundId={round.id}
              title={round.name}
              agent={agent}
              outcome={result}
              published={result}
            />
          ),
        )}
      </RowList>
    </Card>
  );
}
