'use client';

import { Tag } from 'lucide-react';
import { ROLE_TONES } from '@/components/shell/side-tones';
import { Badge } from '@/components/ui/badge';
import { useSideNames } from '@/lib/client/side-names';
import { personStatus, type Person } from '@/lib/domain/api/people';
import { capitalise, roleName } from '@/lib/domain/side-names';

export const STATUS_LABELS = {
  none: 'Not invited',
  invited: 'Invited',
  joined: 'Joined',
  deactivated: 'Deactivated',
  erased: 'Erased',
};

export function StatusBadge({ person }: { person: Person }) {
  const status = personStatus(person);
  return (
    <Badge tone={status === 'joined' ? 'success' : 'neutral'} className="whitespace-nowrap">
      {STATUS_LABELS[status]}
    </Badge>
  );
}

export function RoleBadges({ roles }: Pick<Person, 'roles'>) {
  const names = useSideNames();
  if (roles.length === 0) return null;
  return (
    <div className="flex flex-wrap gap-1 wrap-normal">
      {roles.map((role) => (
        <Badge key={role} tone={ROLE_TONES[role]}>
          {capitalise(roleName(role, names))}
        </Badge>
      ))}
    </div>
  );
}

export function TagBadges({ tags }: Pick<Person, 'tags'>) {
  if (tags.length === 0) return null;
  return (
    <ul aria-label="Tags" className="flex flex-wrap gap-1">
      {tags.map((tag, index) => (
        <li key={index} className="flex min-w-0">
          <Badge>
            <Tag aria-hidden /> {tag}
          </Badge>
        </li>
      ))}
    </ul>
  );
}
