'use client';

import { AgentLink } from '@/components/roster/agent-link';
import { CareerLayout } from '@/components/roster/career-layout';
import { useAddToRound } from '@/components/roster/use-add-to-round';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { PageHeader } from '@/components/ui/page-header';
import { useSideNames } from '@/lib/client/side-names';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import type { OutputOf } from '@/lib/domain/api/operation';
import type { viewProjectOp } from '@/lib/domain/api/projects';
import { PRIORITY_NAMES } from '@/lib/domain/rules/word-rules';
import { capitalise } from '@/lib/domain/side-names';
import { ProjectActions } from './project-actions';

export function ProjectPage({ project, ownerHasLeft, ...career }: OutputOf<typeof viewProjectOp>) {
  const names = useSideNames();
  const distinctName = useDistinctName();
  const adding = useAddToRound('projects', project.id);
  const { owner, active } = project;
  return (
    <>
      <PageHeader
        back={{ href: '/admin/projects', label: capitalise(names.project.plural) }}
        title={distinctName(project)}
        badge={!active && <Badge>Archived</Badge>}
        actions={
          <>
            {active && adding.button}
            <ProjectActions project={project} onOwnPage />
          </>
        }
      />
      {adding.report}
      {active && (!owner || ownerHasLeft) && (
        <Alert tone="warning" title={owner ? 'Its owner is deactivated' : 'It has no owner'} className="mb-6">
          Nobody can give its preferences. Choose Edit to name an owner.
        </Alert>
      )}
      <CareerLayout
        agentId={project.id}
        career={career}
        facts={[
          ['Owner', owner && <AgentLink to="people" agent={owner} />],
          ['Seats', project.seats],
          ['Priority', PRIORITY_NAMES[project.priority]],
          ['Id', project.externalId],
          ['Skills', project.skills.join(', ')],
          ['Description', project.description],
        ]}
      />
    </>
  );
}
