import { SIDE_TONES } from '@/components/shell/side-tones';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { useSideNames } from '@/lib/client/side-names';
import type { OwnTeam, ResultView } from '@/lib/domain/api/results';
import { labelOf } from '@/lib/domain/namesakes';
import { capitalise, roleName } from '@/lib/domain/side-names';
import { NeedBadges } from './need-badges';

export function TeamCard({ team, reader }: { team: OwnTeam; reader: ResultView['agent'] }) {
  const names = useSideNames();
  const { project, description, owner, manager, engineers } = team;
  const members = [
    ...(owner ? [{ ...owner, role: 'owner' as const }] : []),
    { ...manager, role: 'manager' as const },
    ...engineers.map((engineer) => ({ ...engineer, role: 'engineer' as const })),
  ];
  return (
    <Card flush>
      <div className="p-4 sm:p-6">
        <p className="text-sm font-medium text-third">
          {reader.side === 'project' ? 'The team for' : `Your ${names.project.singular}`}
        </p>
        <h2 className="text-2xl font-semibold wrap-anywhere sm:text-3xl">{labelOf(project)}</h2>
        {description && (
          <p dir="auto" className="mt-2 whitespace-pre-line wrap-anywhere">
            {description}
          </p>
        )}
        <NeedBadges size={team.size} needs={team.needs} className="mt-3" />
      </div>
      <ul aria-label="The team" className="grid grid-cols-1 gap-3 border-t p-4 sm:grid-cols-2 sm:p-6">
        {members.map(({ role, ...member }) => (
          <li key={role + member.id} className="flex items-center gap-3">
            <Avatar name={member.name} tone={SIDE_TONES[role === 'owner' ? 'project' : role]} />
            <div className="min-w-0">
              <p className="leading-5 font-medium">
                <bdi>{labelOf(member)}</bdi> {member.id === reader.id && <Badge>You</Badge>}
              </p>
              <p className="text-[0.8125rem] text-muted">{capitalise(roleName(role, names))}</p>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
