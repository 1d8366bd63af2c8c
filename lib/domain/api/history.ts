import { z } from 'zod';
import { id, line, side, toldApart } from './fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';
import { judgedTeam, outcome, publishedRound } from './results';
import { inRound } from './rounds';

const searchInput = { search: line(200).optional(), ...pageInput };

export const listHistoryOp = operation({
  method: 'GET',
  path: '/api/history',
  summary: 'List published rounds, newest first. Search by a person’s, a project’s or a round’s name',
  access: 'manager',
  input: z.object(searchInput),
  output: paged(
    publishedRound.extend({
      teams: z.int(),
      people: z.int(),
      /** The first few placed people and projects that the search found. */
      matches: z.array(
        z.object({ id, name: z.string(), side, projectName: z.string(), projectNames: z.array(z.string()) }),
      ),
    }),
  ),
});

const spread = z.object({
  count: z.int(),
  /** A percentage, to the nearest 5. 90 stands for that or more, and 10 for that or less. */
  mean: z.int(),
  /** The same, with the unplaced who gave preferences as 0. Absent when there are none. */
  meanWithUnplaced: z.int().optional(),
  /** From one percentage up to another. Empty when the group is too small or too alike to split. */
  bands: z.array(z.object({ from: z.int(), to: z.int(), count: z.int() })),
});
export type Spread = z.infer<typeof spread>;

export const getPastRoundOp = operation({
  method: 'GET',
  path: '/api/history/{roundId}',
  summary: 'A published round: your own scores, and each side’s spread for groups of five or more',
  access: 'manager',
  input: inRound,
  output: z.object({
    round: publishedRound,
    previousRound: publishedRound.nullable(),
    mine: z.array(outcome.extend({ id, name: z.string(), side })),
    spread: z.object({ engineer: spread.nullable(), manager: spread.nullable(), project: spread.nullable() }),
    /** How many on each side had no team, and so are not in its spread. Absent when all had one. */
    unplaced: z.object({ engineer: z.int(), manager: z.int(), project: z.int() }).optional(),
  }),
});

export const listPastTeamsOp = operation({
  method: 'GET',
  path: '/api/history/{roundId}/teams',
  summary: 'List a published round’s teams, by project',
  access: 'manager',
  input: inRound.extend(searchInput),
  output: paged(judgedTeam),
});

const move = toldApart.extend({
  side,
  /** The names of their projects in each round. Only a manager can have several. */
  before: z.array(z.string()),
  after: z.array(z.string()),
  /** The first of each. Null for someone who had no place in that round. */
  from: z.string().nullable(),
  to: z.string().nullable(),
});
export type Move = z.infer<typeof move>;

export const listMovesOp = operation({
  method: 'GET',
  path: '/api/history/{roundId}/moves',
  summary: 'List who changed project since the published round before',
  access: 'manager',
  input: inRound.extend(searchInput),
  output: paged(move),
});
