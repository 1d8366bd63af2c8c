'use client';

import { ArrowRight, CalendarPlus } from 'lucide-react';
import { useEffect, useState } from 'react';
import { withdrawalNotice } from '@/components/preferences/answer-notices';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Alert } from '@/components/ui/alert';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';
import { draftStore } from '@/lib/client/answer-draft';
import { downloadDeadlineOp } from '@/lib/domain/api/answers';
import { requestFor } from '@/lib/domain/api/operation';
import type { MyRound } from '@/lib/domain/api/results';
import { preferencesPath } from '@/lib/domain/staff-paths';
import { Deadline } from './deadline';
import { usePartName } from './use-part-name';

const STATUSES = {
  silent: { tone: 'warning', badge: 'Needs your answer', action: 'Give preferences' },
  saved: { tone: 'accent', badge: 'Saved, and it counts', action: 'Review and finish' },
  confirmed: { tone: 'success', badge: 'Done', action: 'View or change' },
} as const;

function Task({ part, personId, isNext }: { part: MyRound; personId: string; isNext: boolean }) {
  const { round, agent } = part;
  const name = usePartName()(agent);
  const { tone, badge, action } = STATUSES[part.status];
  const [hasDraft, setHasDraft] = useState(false);
  useEffect(() => {
    setHasDraft(Boolean(draftStore({ personId, roundId: round.id, agentId: agent.id }).read()));
  }, [personId, round, agent]);
  return (
    <li className="space-y-3 p-4 sm:px-5">
      <div className="flex flex-wrap items-center gap-3">
        <Avatar name={agent.name} tone={SIDE_TONES[agent.side]} />
        <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-3 gap-y-1">
          <span className="font-medium">{name}</span>
          <Badge tone={tone}>{badge}</Badge>
          {part.imported && <Badge>Imported</Badge>}
        </div>
        <ButtonLink
          href={preferencesPath(round.id, agent.id)}
          variant={isNext ? 'primary' : 'secondary'}
          className="max-sm:w-full"
        >
          {action}
          <span className="sr-only">: {name}</span>
          {isNext && <ArrowRight />}
        </ButtonLink>
      </div>
      {hasDraft && (
        <Alert tone="warning">
          This device holds changes that are not saved yet. Open the form to send them.
        </Alert>
      )}
      {part.isShort && (
        <Alert tone="warning">HR asks for longer lists. What you have saved counts meanwhile.</Alert>
      )}
      {part.isRebalanced && (
        <Alert tone="warning">
          HR changed the default balance after you answered. Open your answer to choose which applies.
        </Alert>
      )}
      {part.withdrawn.length > 0 && <Alert tone="warning">{withdrawalNotice(part.withdrawn)}</Alert>}
    </li>
  );
}

/** A round that takes answers, with a row for the person and one for each project they own. */
export function OpenRound({ parts, personId, next }: { parts: MyRound[]; personId: string; next?: MyRound }) {
  const [{ round, agent }] = parts;
  const { name, description, closesAt } = round;
  const calendarFile = requestFor(downloadDeadlineOp, { roundId: round.id, agentId: agent.id }).url;
  return (
    <Card
      flush
      title={name}
      description={<Deadline closesAt={closesAt} />}
      actions={
        closesAt && (
          <ButtonLink size="sm" download href={calendarFile}>
            <CalendarPlus /> Add to calendar
          </ButtonLink>
        )
      }
    >
      {description && (
        <p dir="auto" className="border-b p-4 text-sm whitespace-pre-line sm:px-5">
          {description}
        </p>
      )}
      <ul aria-label={`Your answers for ${name}`} className="divide-y">
        {parts.map((part) => (
          <Task key={part.agent.id} part={part} personId={personId} isNext={part === next} />
        ))}
      </ul>
    </Card>
  );
}
