import { alphabetically } from '@/lib/domain/name-order';
import type { Member } from '@/lib/sheets/names/directory';
import type { Roster } from '@/lib/sheets/roster/plan-roster';
import type { Transaction } from '../db';
import { presentProjectsOf } from '../people/present-projects';
import { withNeeds } from '../projects/project-view';

const LISTED = { id: true, externalId: true, name: true, skills: true, active: true } as const;
const byName = (one: Member, other: Member) => alphabetically(one.name, other.name);

/** Every person and project as the spreadsheet code knows them, by name. The erased are nobody. */
export async function storedRoster(tx: Transaction): Promise<Roster> {
  const people = await tx.person.findMany({
    where: { erasedAt: null },
    select: {
      ...LISTED,
      email: true,
      roles: true,
      title: true,
      about: true,
      tags: true,
      maxProjects: true,
      presentProjectId: true,
    },
    orderBy: { id: 'asc' },
  });
  const projects = await tx.project.findMany({
    select: {
      ...LISTED,
      description: true,
      seats: true,
      ownerId: true,
      minTeam: true,
      priority: true,
      needs: true,
    },
    orderBy: { id: 'asc' },
  });
  const present = await presentProjectsOf(tx, people);
  for (const person of people) person.presentProjectId = present.get(person.id)?.id ?? null;
  return { people: people.sort(byName), projects: projects.map(withNeeds).sort(byName) };
}

export async function storedTags(tx: Transaction): Promise<string[]> {
  const people = await tx.person.findMany({ where: { tags: { isEmpty: false } }, select: { tags: true } });
  return [...new Set(people.flatMap(({ tags }) => tags))];
}

/** Those whom a round's files may name. Someone who takes no part has no side, and is reported as such. */
export async function membersOfRound(tx: Transaction, roundId: string): Promise<Member[]> {
  const participants = await tx.participant.findMany({ where: { roundId } });
  const rowOf = new Map(participants.map((row) => [row.agentId, row]));
  const named = { id: true, externalId: true, name: true, active: true } as const;
  const people = await tx.person.findMany({
    where: { OR: [{ erasedAt: null }, { participants: { some: { roundId } } }] },
    select: { ...named, email: true },
    orderBy: { id: 'asc' },
  });
  const projects = await tx.project.findMany({ select: named, orderBy: { id: 'asc' } });
  return [...people, ...projects].sort(byName).map((member) => {
    const row = rowOf.get(member.id);
    if (!row || row.withdrawnAt) return member;
    return { ...member, active: true, side: row.side, ownerId: row.side === 'project' ? row.personId : null };
  });
}
