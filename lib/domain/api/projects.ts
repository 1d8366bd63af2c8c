import { z } from 'zod';
import { BOUNDS, MOST_NEEDS, TRAIT_KINDS } from '@/lib/sheets/needs';
import { bulkOutcome, choosable, choosableInput, chosenIds } from './bulk';
import { career } from './careers';
import { expected, flag, id, label, line, named, skills, text } from './fields';
import { operation } from './operation';
import { pageInput } from './paging';
import { need, priority, seats } from './rule-fields';
import { sortInput } from './sorting';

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

/** A project under the names that an edit uses. */
export const editableProject = (stored: Partial<Project>) => ({
  ...stored,
  ownerId: stored.owner?.id ?? null,
});

export const listProjectsOp = operation({
  method: 'GET',
  path: '/api/projects',
  summary: 'List projects',
  access: 'admin',
  input: z.object({
    search: line(200).optional(),
    active: flag.optional(),
    hasOwner: flag.optional(),
    priority: priority.optional(),
    notInRound: id.optional(),
    sort: sortInput(['name', 'owner', 'seats', 'priority', 'status'], 'name'),
    ...choosableInput,
    ...pageInput,
  }),
  output: choosable(project),
});

export const viewProjectOp = operation({
  method: 'GET',
  path: '/api/projects/{projectId}',
  summary: 'One project, with its rules, teams and scores over the rounds. Audited',
  access: 'admin',
  input: z.object({ projectId: id }),
  output: career.extend({ project, ownerHasLeft: z.boolean() }),
});

export const setProjectsActiveOp = operation({
  method: 'PATCH',
  path: '/api/projects',
  summary: 'Archive or restore many projects',
  access: 'admin',
  input: z.object({ projectIds: chosenIds, active: z.boolean() }),
  output: bulkOutcome,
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
  input: projectFields.partial().extend({ projectId: id, expected }),
  output: project,
});
