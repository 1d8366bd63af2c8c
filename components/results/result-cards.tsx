'use client';

import { SIDE_TONES } from '@/components/shell/side-tones';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { ScoreRing } from '@/components/ui/score-ring';
import { useSideNames } from '@/lib/client/side-names';
import type { NamedTeam, ResultView } from '@/lib/domain/api/results';
import { capitalise } from '@/lib/domain/side-names';
import { percentOf } from '@/lib/domain/staff-wording';
import { ScoreExplanation } from './score-explanation';

function Members({ team, ownId }: { team: NamedTeam; ownId: string }) {
  const names = useSideNames();
  const members = [
    { ...team.manager, side: 'manager' as const },
    ...team.engineers.map((engineer) => ({ ...engineer, side: 'engineer' as const })),
  ];
  return (
    <ul aria-label="The team" className="grid grid-cols-1 gap-3 border-t p-4 sm:grid-cols-2 sm:p-6">
      {members.map(({ id, name, side }) => (
        <li key={id} className="flex items-center gap-3">
          <Avatar name={name} tone={SIDE_TONES[side]} />
          <div className="min-w-0">
            <p className="leading-5 font-medium">
              {name} {id === ownId && <Badge>You</Badge>}
            </p>
            <p className="text-[0.8125rem] text-muted">{capitalise(names[side].singular)}</p>
          </div>
        </li>
      ))}
    </ul>
  );
}

/** One person's or project's result. It needs nothing but the view, so an admin can preview it. */
export function ResultCards({ view }: { view: ResultView }) {
  const { agent, team, satisfaction } = view;
  const names = useSideNames();
  const isProject = agent.side === 'project';
  if (!team) {
    return (
      <Card
        title={isProject ? `${agent.name} has no team this time` : 'There was no place for you this time'}
      >
        <div className="-mt-2 max-w-prose space-y-2 text-muted">
          <p>
            That can be disappointing. Teams depend on the seats and people available, and on everyone’s
            wishes taken together. It is not a verdict on{' '}
            {isProject ? `the ${names.project.singular}` : 'you or your work'}.
          </p>
          <p>HR can tell you more, and talk through what comes next.</p>
          {satisfaction === null && <p>With no preferences given, there is no score for this round.</p>}
        </div>
      </Card>
    );
  }
  return (
    <div className="space-y-6">
      <Card flush>
        <div className="flex items-center gap-4 p-4 sm:p-6">
          <div className="min-w-0 flex-1">
            <p className="text-sm font-medium text-third">
              {isProject ? 'The team for' : `Your ${names.project.singular}`}
            </p>
            <h2 className="text-2xl font-semibold wrap-anywhere sm:text-3xl">{team.project.name}</h2>
          </div>
          {satisfaction !== null && (
            <div className="text-center">
              <ScoreRing percent={percentOf(satisfaction)} label="Your satisfaction score" />
              <p aria-hidden className="mt-1 text-xs text-muted">
                Satisfaction
              </p>
            </div>
          )}
        </div>
        <Members team={team} ownId={agent.id} />
      </Card>
      {satisfaction === null ? (
        <Card
          title="No preferences given"
          description="A score says how well a team fits your own wishes, so there is none this time. The team was formed from everyone else’s wishes and the seats available."
        />
      ) : (
        <ScoreExplanation view={view} satisfaction={satisfaction} />
      )}
    </div>
  );
}
