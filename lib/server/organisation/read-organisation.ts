import type { Organisation } from '@/lib/domain/api/organisation';
import { DEFAULT_SIDE_NAMES, type SideNames } from '@/lib/domain/side-names';
import { db, fromJson, type Transaction } from '../db';

export async function readOrganisation(tx: Transaction = db()): Promise<Organisation> {
  const row = await tx.organisation.findFirst();
  if (!row) return { name: 'Tercet', timeZone: 'UTC', sideNames: DEFAULT_SIDE_NAMES, maxProjects: 1 };
  const { name, timeZone, sideNames, maxProjects } = row;
  return { name, timeZone, sideNames: fromJson<SideNames>(sideNames), maxProjects };
}
