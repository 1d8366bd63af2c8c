import type { Project } from '@/lib/domain/api/projects';

/** The `select` that reads a row as a `Project`. */
export const PROJECT_VIEW = {
  id: true,
  name: true,
  description: true,
  skills: true,
  seats: true,
  externalId: true,
  active: true,
  owner: { select: { id: true, name: true } },
} as const satisfies Record<keyof Project, unknown>;
