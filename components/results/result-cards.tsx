'use client';

import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { useSideNames } from '@/lib/client/side-names';
import type { ResultView } from '@/lib/domain/api/results';
import { wordNoPlace, RULE_NOTE, wordNoScore, wordEndedTeam } from '@/lib/domain/results/word-missed-choices';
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
        <p>{wordNoPlace(view, names)}</p>
        {view.noPlace === 'rule' && <p className="text-muted">{RULE_NOTE}</p>}
        <p className="text-muted">
          That can be disappointing. It is not a verdict on{' '}
          {isProject ? `the ${names.project.singular}` : 'you or your work'}.
          {satisfaction === null && ` ${wordNoScore(view)[1]}`}
        </p>
      </div>
    </Card>
  );
}

/** One person's or project's result. It needs nothing but the view, so an admin can preview it. */
export function ResultCards({ view }: { view: ResultView }) {
  const { agent, teams, satisfaction } = view;
  const names = useSideNames();
  const [noScore, whyNoScore] = wordNoScore(view);
  return (
    <div className="space-y-6">
      {teams.length === 0 && <NoPlace view={view} />}
      {teams.length > 0 && view.endedTeam && <Alert tone="warning">{wordEndedTeam(view, names)}</Alert>}
      {view.isPlacedByHr && (
        <Alert>HR placed you {teams.length > 1 ? 'on at least one of these teams' : 'on this team'}.</Alert>
      )}
      {teams.map((team) => (
        <TeamCard key={team.project.id} team={team} reader={agent} />
      ))}
      {view.privateNote && <PrivateNoteCard note={view.privateNote} />}
      <MissedChoices view={view} />
      <NoteFromHr view={view} />
      {teams.length > 0 &&
        (satisfaction === null ? (
          <Card title={noScore} description={whyNoScore} />
        ) : (
          <ScoreExplanation view={view} satisfaction={satisfaction} />
        ))}
    </div>
  );
}
