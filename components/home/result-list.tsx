import { OutcomeRow } from '@/components/results/outcome-row';
import { Card } from '@/components/ui/card';
import { RowList } from '@/components/ui/list-row';
import type { MyRound } from '@/lib/domain/api/results';

export function ResultList({ title, parts }: { title?: string; parts: MyRound[] }) {
  return (
    <Card flush title={title}>
      <RowList label="Your results">
        {parts.map(
          ({ round, agent, result }) =>
            result && (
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
