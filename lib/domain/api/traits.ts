import { z } from 'zod';
import { TRAIT_KINDS } from '@/lib/sheets/needs';
import { id, line, named } from './fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';

/** Without a round, all active engineers are counted. */
const among = z.object({ roundId: id.optional() });
const of = z.enum(TRAIT_KINDS);

export const listTraitsOp = operation({
  method: 'GET',
  path: '/api/traits',
  summary: 'The skills, tags and titles that a need can count, and how many engineers have each',
  access: 'admin',
  input: among,
  output: z.object({
    engineers: z.int(),
    /** By name. Spellings that differ only in case or spacing are one. */
    traits: z.array(z.object({ of, name: z.string(), count: z.int() })),
  }),
});

export const listHoldersOp = operation({
  method: 'GET',
  path: '/api/traits/holders',
  summary: 'List the engineers who have one skill, tag or title, by name',
  access: 'admin',
  input: among.extend({ of: of.default('skill'), name: line(100).default(''), ...pageInput }),
  output: paged(named),
});
