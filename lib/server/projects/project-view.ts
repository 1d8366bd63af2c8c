import type { Project } from '@/lib/domain/api/projects';
import type { Need } from '@/lib/sheets/needs';
import { fromJson } from '../db';
import type { Prisma } from '../generated/client';

/** The `select` that reads a row as a `Project`. */
export const PROJECT_VIEW = {
  id: true,
  name: true,
  description: true,
  skills: true,
  seats: true,
  minTeam: true,
  priority: true,
  needs: true,
  externalId: true,
  active: true,
  owner: { select: { id: true, name: true } },
} as const satisfies Record<keyof Project, unknown>;

export const withNeeds = <Row extends { needs: Prisma.JsonValue }>({ needs, ...row }: Row) => ({
  ...row,
  needs: fromJson<Need[]>(needs),
});
