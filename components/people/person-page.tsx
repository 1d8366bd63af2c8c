'use client';

import { AgentLink } from '@/components/roster/agent-link';
import { CareerLayout } from '@/components/roster/career-layout';
import { useAddToRound } from '@/components/roster/use-add-to-round';
import { PageHeader } from '@/components/ui/page-header';
import { useSideNames } from '@/lib/client/side-names';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import type { OutputOf } from '@/lib/domain/api/operation';
import type { viewPersonOp } from '@/lib/domain/api/people';
import { PersonActions } from './person-actions';
import { RoleBadges, StatusBadge, TagBadges } from './person-badges';

export function PersonPage({ person, owns, ...career }: OutputOf<typeof viewPersonOp>) {
  const names = useSideNames();
  const distinctName = useDistinctName();
  const adding = useAddToRound('people', person.id);
  const { roles, tags, presentProject } = person;
  const isErased = person.account === 'erased';
  const canJoin = person.active && roles.some((role) => role === 'engineer' || role === 'manager');
  const owned = owns.map((project) => (
    <span key={project.id} className="block leading-6">
      <AgentLink to="projects" agent={project} />
      {!project.active && ' (archived)'}
    </span>
  ));
  return (
    <>
      <PageHeader
        back={{ href: '/admin/people', label: 'People' }}
        title={distinctName(person)}
        badge={<StatusBadge person={person} />}
        description={
          isErased ? 'Their name and profile are erased. Past rounds keep their figures.' : person.title
        }
        actions={
          <>
            {canJoin && adding.button}
            <PersonActions person={person} onOwnPage />
          </>
        }
      />
      {adding.report}
      <CareerLayout
        agentId={person.id}
        career={career}
        facts={[
          ['Roles', roles.length > 0 ? <RoleBadges roles={roles} /> : 'None'],
          ['Email', person.email ?? (!isErased && 'None, so they cannot sign in')],
          ['Staff id', person.externalId],
          [
            `Present ${names.project.singular}`,
            presentProject && <AgentLink to="projects" agent={presentProject} />,
          ],
          ['Owns', owns.length > 0 && owned],
          ['Tags', tags.length > 0 && <TagBadges tags={tags} />],
          ['Skills', person.skills.join(', ')],
          ['About', person.about],
        ]}
      />
    </>
  );
}
