import { z } from 'zod';
import { LONGEST_TRAIT, MOST_TAGS } from '@/lib/sheets/needs';
import { ROLES } from '../actor';
import { bulkOutcome, choosable, choosableInput, chosenIds } from './bulk';
import { career } from './careers';
import { SHEET_FORMATS } from './exports';
import { email, expected, flag, id, instant, label, line, named, nothing, skills, text } from './fields';
import { download, operation } from './operation';
import { pageInput } from './paging';
import { maxProjects } from './rule-fields';
import { sortInput } from './sorting';

const role = z.enum(ROLES);

export const profileFields = z.object({ title: line(100), skills, about: text(1000) });

const personFields = profileFields.extend({
  name: label(200),
  email: email.nullable(),
  externalId: label(100).nullable(),
  roles: z.array(role).max(ROLES.length),
  active: z.boolean(),
  /** Only HR sets and sees these. */
  tags: z.array(label(LONGEST_TRAIT)).max(MOST_TAGS),
  /** Null follows the organisation's number. */
  maxProjects: maxProjects.nullable(),
  presentProjectId: id.nullable(),
});

const person = z.object({
  id,
  name: z.string(),
  email: z.string().nullable(),
  externalId: z.string().nullable(),
  roles: z.array(role),
  title: z.string(),
  skills: z.array(z.string()),
  about: z.string(),
  active: z.boolean(),
  tags: z.array(z.string()),
  maxProjects: z.int().nullable(),
  /** As HR gave it. Null again once a later round that they took part in is published. */
  presentProject: named.nullable(),
  account: z.enum(['none', 'invited', 'joined', 'erased']),
  /** Is linked to an account at a sign-on provider. */
  hasSignOn: z.boolean(),
});
export type Person = z.infer<typeof person>;

/** A person under the names that an edit uses. */
export const editablePerson = (stored: Partial<Person>) => ({
  ...stored,
  presentProjectId: stored.presentProject?.id ?? null,
});

export const PERSON_STATUSES = ['none', 'invited', 'joined', 'deactivated', 'erased'] as const;

export const personStatus = ({
  active,
  account,
}: Pick<Person, 'active' | 'account'>): (typeof PERSON_STATUSES)[number] =>
  active || account === 'erased' ? account : 'deactivated';

export const listPeopleOp = operation({
  method: 'GET',
  path: '/api/people',
  summary: 'List people',
  access: 'admin',
  input: z.object({
    search: line(200).optional(),
    role: role.optional(),
    active: flag.optional(),
    status: z.enum(PERSON_STATUSES).optional(),
    tag: line(LONGEST_TRAIT).optional(),
    notInRound: id.optional(),
    sort: sortInput(['name', 'title', 'roles', 'tags', 'status'], 'name'),
    ...choosableInput,
    ...pageInput,
  }),
  output: choosable(person),
});

export const viewPersonOp = operation({
  method: 'GET',
  path: '/api/people/{personId}',
  summary: 'One person, with their rules, placements and scores over the rounds. Audited',
  access: 'admin',
  input: z.object({ personId: id }),
  output: career.extend({ person, owns: z.array(named.extend({ active: z.boolean() })) }),
});

export const listTagsOp = operation({
  method: 'GET',
  path: '/api/tags',
  summary: 'Every tag that someone holds. Spellings that differ only in case or spacing are one',
  access: 'admin',
  input: nothing,
  output: z.object({ tags: z.array(z.string()) }),
});

export const tagPeopleOp = operation({
  method: 'PATCH',
  path: '/api/tags',
  summary: 'Give many people a tag, or take it from them',
  access: 'admin',
  input: z.object({
    personIds: chosenIds,
    tag: label(LONGEST_TRAIT).refine(
      (tag) => !tag.includes(';'),
      'Give one tag at a time, with no semicolon',
    ),
    remove: z.boolean().default(false),
  }),
  output: bulkOutcome,
});

export const setPeopleActiveOp = operation({
  method: 'PATCH',
  path: '/api/people',
  summary: 'Deactivate or reactivate many people. The caller is skipped',
  access: 'admin',
  input: z.object({ personIds: chosenIds, active: z.boolean() }),
  output: bulkOutcome,
});

export const createPersonOp = operation({
  method: 'POST',
  path: '/api/people',
  summary: 'Add a person',
  access: 'admin',
  input: personFields.partial().required({ name: true, roles: true }),
  output: person,
});

export const updatePersonOp = operation({
  method: 'PATCH',
  path: '/api/people/{personId}',
  summary: 'Change a person. Deactivating signs them out and withdraws them from open rounds',
  access: 'admin',
  input: personFields.partial().extend({ personId: id, expected }),
  output: person,
});

export const invitePersonOp = operation({
  method: 'POST',
  path: '/api/people/{personId}/invitation',
  summary: 'Invite a person by mail, and get a single-use link to pass on by other means',
  access: 'admin',
  browserOnly: true,
  input: z.object({ personId: id }),
  output: z.object({ link: z.string(), expiresAt: instant.nullable(), mailed: z.boolean() }),
});

export const inviteEveryoneOp = operation({
  method: 'POST',
  path: '/api/invitations',
  summary: 'Mail an invitation to every active person who has neither joined nor a live invitation',
  access: 'admin',
  input: nothing,
  output: z.object({ invited: z.int(), mailed: z.boolean() }),
});

export const downloadInvitationsOp = operation({
  method: 'POST',
  path: '/api/invitations/links',
  summary: 'Download a new invitation link for every active person who has not joined. Audited',
  access: 'admin',
  browserOnly: true,
  input: z.object({
    format: z.enum(SHEET_FORMATS).default('xlsx'),
    cancelEarlier: z.boolean().default(false),
  }),
  output: download,
});

export const unlinkIdentityOp = operation({
  method: 'DELETE',
  path: '/api/people/{personId}/identity',
  summary: 'Unlink a person’s sign-on account, and end their sessions and tokens. Audited',
  access: 'admin',
  browserOnly: true,
  input: z.object({ personId: id }),
  output: nothing,
});

export const exportPersonOp = operation({
  method: 'GET',
  path: '/api/people/{personId}/export',
  summary: 'Download everything stored about one person, as JSON. Audited',
  access: 'admin',
  input: z.object({ personId: id }),
  output: download,
});

/** A text of someone else's that holds a person's name. One with sure and doubtful mentions is listed twice. */
const mention = z.object({
  key: z.string(),
  kind: z.enum([
    'profile',
    'trait',
    'name',
    'description',
    'message',
    'note',
    'reason',
    'run',
    'token',
    'mail',
  ]),
  /** False for part of the name, or for one word that may mean something else. */
  isSure: z.boolean(),
  /** The first few people, projects or rounds that the text belongs to. */
  owners: z.array(z.string()),
  moreOwners: z.int(),
  excerpt: z.array(z.object({ text: z.string(), isName: z.boolean() })),
});
export type Mention = z.infer<typeof mention>;

export const listMentionsOp = operation({
  method: 'GET',
  path: '/api/people/{personId}/mentions',
  summary: 'List the texts of others that mention a person, before an erasure',
  access: 'admin',
  input: z.object({ personId: id }),
  output: z.object({ items: z.array(mention), hasNamesake: z.boolean() }),
});

const mentionKeys = z.array(z.string().max(100)).max(10_000).optional();

export const erasePersonOp = operation({
  method: 'POST',
  path: '/api/people/{personId}/erasure',
  summary: 'Erase a deactivated person’s name, address and profile. Past rounds keep their figures',
  access: 'admin',
  /** The name is replaced in every sure mention but those in `keep`, and in the others in `alsoReplace`. */
  input: z.object({ personId: id, keep: mentionKeys, alsoReplace: mentionKeys }),
  output: nothing,
});
