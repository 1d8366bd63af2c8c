import { BarChart } from '@/components/ui/bar-chart';
import { Card } from '@/components/ui/card';
import type { PastScore } from '@/lib/domain/api/results';
import { percentOf } from '@/lib/domain/staff-wording';

const month = new Intl.DateTimeFormat('en', { month: 'short', year: 'numeric', timeZone: 'UTC' });

export function ScoreHistory({ history }: { history: PastScore[] }) {
  // A month fits under a bar on a phone, where a round's name seldom does.
  const months = history.map(({ closedAt }) => month.format(new Date(closedAt)));
  const areDistinct = new Set(months).size === months.length;
  const data = history.map(({ round, projectName, satisfaction }, index) => ({
    x: areDistinct ? months[index] : round.name,
    score: projectName === null || satisfaction === null ? null : percentOf(satisfaction),
  }));
  if (data.filter(({ score }) => score !== null).length < 2) return null;
  const hasGaps = data.some(({ score }) => score === null);
  return (
    <Card
      title="Your scores over time"
      description={hasGaps && 'A round with no place, or with no ranking of your own, has no score.'}
    >
      <BarChart
        label="Your score in each round"
        data={data}
        series={[{ key: 'score', label: 'Score' }]}
        xLabel="Round"
        unit="%"
        yDomain={[0, 100]}
        height={180}
      />
    </Card>
  );
}
