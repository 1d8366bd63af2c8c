'use client';

import { Card } from '@/components/ui/card';
import { useSideNames } from '@/lib/client/side-names';
import type { ResultView } from '@/lib/domain/api/results';
import { wordLimits } from '@/lib/domain/word-missed-choices';
import { MissedChoices } from './missed-choices';
import { NoteFromHr, PrivateNoteCard } from './note-from-hr';
import { ScoreExplanation } from './score-explanation';
import { TeamCard } from './team-card';

function NoPlace({ view }: { view: ResultView }) {
  const names = useSideNames();
  const { agent, satisfaction } = view;
  const isProject = agent.side === 'project';
  return (
    <Card title={isProject ? `${agent.name} has no team this time` : 'There was no place for you this time'}>
      <div className="-mt-2 max-w-prose space-y-2">
        <p className="empty:hidden">{wordLimits(view, names).join(' ')}</p>
        <p className="text-muted">
          That can be disappointing. Teams depend on the seats and people available, and on everyone’s wishes
          taken together. It is not a verdict on{' '}
          {isProject ? `the ${names.project.singular}` : 'you or your work'}.
          {satisfaction === null && ' With no preferences given, there is no score for this round.'}
        </p>
      </div>
    </Card>
  );
}

/** One person's or project's result. It needs nothing but the view, so an admin can preview it. */
export function ResultCards({ view }: { view: ResultView }) {
  const { agent, teams, satisfaction } = view;
  return (
    <div className="space-y-6">
      {teams.length === 0 && <NoPlace view={view} />}
      {teams.map((team) => (
        <TeamCard key={team.project.id} team={team} reader={agent} />
      ))}
      {view.privateNote && <PrivateNoteCard note={view.privateNote} />}
      <MissedChoices view={view} />
      <NoteFromHr view={view} />
      {teams.length > 0 &&
        (satisfaction === null ? (
          <Card
            title="No preferences given"
            description="A score says how well a team fits your own wishes, so there is none this time. The team was formed from everyone else’s wishes and the seats available."
          />
        ) : (
          <ScoreExplanation view={view} satisfaction={satisfaction} />
        ))}
    </div>
  );
}
