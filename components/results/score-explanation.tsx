import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { useSideNames } from '@/lib/client/side-names';
import type { Partner, ResultView } from '@/lib/domain/api/results';
import type { SideNames } from '@/lib/domain/side-names';
import { describeBalance, ordinal, percentOf } from '@/lib/domain/staff-wording';

function standing({ place, tied, listed, side }: Partner, names: SideNames): string {
  const { singular, plural } = names[side];
  if (listed === 0) return `You listed no ${plural}, so all were equal`;
  if (place === null) return `Not on your list of ${plural}, so in last place`;
  return `Your ${tied ? 'joint ' : ''}${ordinal(place)} choice of ${singular}`;
}

const minus = (points: number) => (points > 0 ? `−${points}` : 'Nothing off');

function Line({
  label,
  note,
  figure,
  isTotal,
}: {
  label: string;
  note?: string;
  figure: ReactNode;
  isTotal?: boolean;
}) {
  return (
    <div className={clsx('flex items-center justify-between gap-4 py-2.5', isTotal && 'font-semibold')}>
      <dt className="min-w-0">
        <span className={clsx(!isTotal && 'font-medium')}>{label}</span>
        {note && <span className="block text-sm font-normal text-muted">{note}</span>}
      </dt>
      <dd className="shrink-0 text-right tabular-nums">{figure}</dd>
    </div>
  );
}

/** A sum that can be checked by hand: 100, less what each partner's place on the reader's own lists cost. */
export function ScoreExplanation({ view, satisfaction }: { view: ResultView; satisfaction: number }) {
  const names = useSideNames();
  const { pairs, agent } = view;
  // Every pair of a team has the same second partner.
  const shared = pairs[0].partners[1];
  const afterShared = percentOf(1 - shared.cost);
  const isTeam = pairs.length > 1;
  const hasLists = pairs[0].partners.some(({ listed }) => listed > 0);
  const isByHand = ({ adjusted }: (typeof pairs)[number]) => adjusted || !hasLists;
  const usesLists = !pairs.every(isByHand);

  function pairLine(pair: (typeof pairs)[number]) {
    const [partner] = pair.partners;
    const percent = percentOf(pair.satisfaction);
    if (isByHand(pair)) {
      const note = pair.adjusted ? 'You set this pair’s score yourself' : 'You scored only other pairs';
      return (
        <Line
          key={partner.id}
          label={`${partner.name} with ${shared.name}`}
          note={note}
          figure={`${percent}%`}
        />
      );
    }
    const cost = minus(afterShared - percentOf(1 - shared.cost - partner.cost));
    const figure = isTeam ? (
      <>
        {cost}
        <span className="block text-sm text-muted">leaves {percent}%</span>
      </>
    ) : (
      cost
    );
    return <Line key={partner.id} label={partner.name} note={standing(partner, names)} figure={figure} />;
  }

  return (
    <Card
      title="How your score came about"
      description="It comes from your own answers alone, and says nothing about how anyone ranked you."
    >
      <dl className="divide-y border-t">
        {usesLists && <Line label="Starting point" figure="100%" />}
        {usesLists && (
          <Line label={shared.name} note={standing(shared, names)} figure={minus(100 - afterShared)} />
        )}
        {pairs.map(pairLine)}
        <Line
          isTotal
          label="Your score"
          note={isTeam ? `The average over the ${pairs.length} ${names.engineer.plural}` : undefined}
          figure={`${percentOf(satisfaction)}%`}
        />
      </dl>
      {usesLists && (
        <p className="mt-2 rounded-lg bg-subtle p-3 text-sm text-muted">
          <span className="font-medium text-ink">
            {view.ownGamma ? 'Your balance' : 'The round’s balance'}:{' '}
            {describeBalance(view.gamma, agent.side, names)}
          </span>{' '}
          Each step down a list costs points, and costs more on the list that matters more.
          {view.rankOrigin > 0 &&
            ' In this round even a first choice counts as one step, and no score goes below 0.'}
        </p>
      )}
    </Card>
  );
}
