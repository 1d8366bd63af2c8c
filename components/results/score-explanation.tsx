import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { ScoreRing } from '@/components/ui/score-ring';
import { useSideNames } from '@/lib/client/side-names';
import type { Partner, ResultView } from '@/lib/domain/api/results';
import { labelOf } from '@/lib/domain/namesakes';
import { isPoor } from '@/lib/domain/runs/poor-scores';
import { countOf, type SideNames } from '@/lib/domain/side-names';
import { describeBalance, describeStepCosts, ordinal, percentOf, POINTS } from '@/lib/domain/staff-wording';

type Pair = ResultView['pairs'][number];

function standing({ place, placeWithoutLeavers, tied, listed, side }: Partner, names: SideNames): string {
  const { singular, plural } = names[side];
  if (listed === 0) return `You listed no ${plural}, so all were equal`;
  if (place === null) return `Not on your list of ${plural}, so in last place`;
  const choice = `Your ${tied ? 'joint ' : ''}${ordinal(place)} choice of ${singular}`;
  return placeWithoutLeavers
    ? `${choice}, and ${ordinal(placeWithoutLeavers)} of those still in the round`
    : choice;
}

const costing = (points: number) => (points > 0 ? `Costs ${countOf(points, POINTS)}` : 'Costs no points');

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
  const { pairs, agent, teams } = view;
  const isMean = pairs.length > 1;
  const hasLists = pairs[0].partners.some(({ listed }) => listed > 0);
  const isByHand = ({ adjusted }: Pair) => adjusted || !hasLists;
  const usesLists = !pairs.every(isByHand);
  const score = percentOf(satisfaction);

  function pairLine(pair: Pair) {
    const [partner, shared] = pair.partners;
    const percent = percentOf(pair.satisfaction);
    if (isByHand(pair)) {
      const note = pair.adjusted ? 'You set this pair’s score yourself' : 'You scored only other pairs';
      const label = `${labelOf(partner)} with ${labelOf(shared)}`;
      return <Line key={partner.id} label={label} note={note} figure={`${percent}%`} />;
    }
    const figure = (
      <>
        {costing(percentOf(1 - shared.cost) - percentOf(1 - shared.cost - partner.cost))}
        {isMean && <span className="block text-sm text-muted">This pair scores {percent}%</span>}
      </>
    );
    return <Line key={partner.id} label={labelOf(partner)} note={standing(partner, names)} figure={figure} />;
  }

  /** The pairs of one team have the same second partner. */
  function teamLines(sharedId: string) {
    const ofTeam = pairs.filter(({ partners }) => partners[1].id === sharedId);
    const shared = ofTeam[0].partners[1];
    const figure = costing(100 - percentOf(1 - shared.cost));
    return [
      !ofTeam.every(isByHand) && (
        <Line key={sharedId} label={labelOf(shared)} note={standing(shared, names)} figure={figure} />
      ),
      ...ofTeam.map(pairLine),
    ];
  }

  return (
    <Card
      title="How your score came about"
      description="It comes from your own answers alone, and says nothing about how anyone ranked you."
      actions={
        score > 0 && (
          <ScoreRing
            size="sm"
            percent={score}
            tone={isPoor(satisfaction) ? 'warning' : 'accent'}
            label="Your satisfaction score"
          />
        )
      }
    >
      {isPoor(satisfaction) && (
        <Alert title="This is not a close fit with what you asked for" className="mb-4">
          The score measures the fit, and never you or your work. You can ask HR to talk it through.
        </Alert>
      )}
      <dl className="divide-y border-t">
        {usesLists && <Line label="Starting point" figure="100%" />}
        {[...new Set(pairs.map(({ partners }) => partners[1].id))].flatMap(teamLines)}
        <Line
          isTotal
          label="Your score"
          note={
            isMean
              ? `The average over the ${pairs.length} ${names.engineer.plural}${teams.length > 1 ? ` of your ${teams.length} teams` : ''}`
              : undefined
          }
          figure={`${score}%`}
        />
      </dl>
      {usesLists && (
        <p className="mt-2 rounded-lg bg-subtle p-3 text-sm text-muted">
          <span className="font-medium text-ink">
            {view.ownGamma ? 'Your balance' : 'HR’s default balance'}:{' '}
            {describeBalance(view.gamma, agent.side, names)}
          </span>{' '}
          {describeStepCosts(view.stepCosts, agent.side, names)}
          {view.rankOrigin > 0 &&
            ' In this round even a first choice counts as one step, and no score goes below 0.'}
        </p>
      )}
    </Card>
  );
}
