import { PRIORITY_NAMES, wordNeed } from '@/lib/domain/rules/word-rules';
import { roleName, type SideNames } from '@/lib/domain/side-names';
import type { Planned, RosterPerson, RosterPlan, RosterProject } from '@/lib/sheets/roster/plan-roster';

type Fields = Partial<RosterPerson & RosterProject>;

const MOST_SHOWN = 100;
const NEWCOMERS_SHOWN = 12;
const LABELS: Record<keyof Fields, string> = {
  id: 'Id',
  externalId: 'Id',
  name: 'Name',
  email: 'Address',
  roles: 'Roles',
  title: 'Title',
  skills: 'Skills',
  about: 'About',
  description: 'Description',
  seats: 'Seats',
  ownerId: 'Owner',
  active: 'Active',
  tags: 'Tags',
  maxProjects: 'Can lead',
  presentProjectId: 'Now on',
  minTeam: 'Smallest team',
  priority: 'Priority',
  needs: 'Needs',
};

export function tallyOf(rows: { before?: unknown; changed: unknown[] }[]) {
  const added = rows.filter(({ before }) => !before).length;
  const changed = rows.filter((row) => row.before && row.changed.length > 0).length;
  return { added, changed, unchanged: rows.length - added - changed };
}

/** What a plan overwrites, old value beside new, and then a few of its newcomers. */
export function describeRosterChanges(
  plan: RosterPlan,
  everyone: { id: string; name: string }[],
  names: SideNames,
) {
  const nameOf = new Map(everyone.map(({ id, name }) => [id, name]));
  const show = (record: Fields, field: keyof Fields): string => {
    if (field === 'roles') return record.roles?.map((role) => roleName(role, names)).join(', ') || 'none';
    if (field === 'ownerId' || field === 'presentProjectId') return nameOf.get(record[field] ?? '') ?? 'none';
    if (field === 'needs') return record.needs?.map(wordNeed).join(', ') || 'none';
    if (field === 'tags') return record.tags?.join(', ') || 'none';
    if (field === 'priority') return PRIORITY_NAMES[record.priority ?? 'normal'];
    if (field === 'active') return record.active ? 'yes' : 'no';
    const text = [record[field] ?? []].flat().join(', ');
    return text.length > 80 ? `${text.slice(0, 80)}…` : text || 'none';
  };
  const describe = ({ before, after, changed }: Planned<RosterPerson> | Planned<RosterProject>) => ({
    name: after.name,
    isNew: !before,
    lines: [
      ...(!before && 'seats' in after ? [`Role: ${names.project.singular}`] : []),
      ...changed
        .filter((field) => before || field !== 'name')
        .map(
          (field) => `${LABELS[field]}: ${before ? `${show(before, field)} → ` : ''}${show(after, field)}`,
        ),
    ],
  });
  const sides = [plan.people, plan.projects];
  const changes = sides.flat().filter(({ before, changed }) => before && changed.length > 0);
  const newcomers = sides.flatMap((rows) =>
    [...rows].filter(({ before }) => !before).slice(0, NEWCOMERS_SHOWN),
  );
  return [...changes.slice(0, MOST_SHOWN), ...newcomers].map(describe);
}
