import { z } from 'zod';
import { BOUNDS, MOST_NEEDS, TRAIT_KINDS } from '@/lib/sheets/needs';
import { flag, id, label, line, named, skills, text } from './fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';
import { need, priority, seats } from './rule-fields';

const projectFields = z.object({
  name: label(200),
  description: text(4000),
  skills,
  seats,
  /** With fewer engineers it is not staffed at all. */
  minTeam: seats,
  priority,
  needs: z
    .array(need.overwrite((one) => (one.bound === 'only' ? { ...one, count: 0 } : one)))
    .max(MOST_NEEDS),
  ownerId: id.nullable(),
  externalId: label(100).nullable(),
  active: z.boolean(),
});

const project = z.object({
  id,
  name: z.string(),
  description: z.string(),
  skills: z.array(z.string()),
  seats: z.int(),
  minTeam: z.int(),
  priority,
  needs: z.array(
    z.object({ bound: z.enum(BOUNDS), count: z.int(), of: z.enum(TRAIT_KINDS), name: z.string() }),
  ),
  owner: named.nullable(),
  externalId: z.string().nullable(),
  active: z.boolean(),
});
export type Project = z.infer<typeof project>;

export const listProjectsOp = operation({
  method: 'GET',
  path: '/api/projects',
  summary: 'List projects, by name',
  access: 'admin',
  input: z.object({
    search: line(200).optional(),
    active: flag.optional(),
    notInRound: id.optional(),
    ...pageInput,
  }),
  output: paged(project),
});

export const createProjectOp = operation({
  method: 'POST',
  path: '/api/projects',
  summary: 'Add a project. Its owner gets the owner role',
  access: 'admin',
  input: projectFields.partial().required({ name: true }),
  output: project,
});

export const updateProjectOp = operation({
  method: 'PATCH',
  path: '/api/projects/{projectId}',
  summary: 'Change a project. Archiving withdraws it from open rounds',
  access: 'admin',
  input: projectFields.partial().extend({ projectId: id }),
  output: project,
});
