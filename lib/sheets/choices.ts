/** What a user can tell the readers. This file imports nothing, so that forms and schemas can share it. */

/** The fields that say what a business needs. */
export const STAFFING_FIELDS = [
  'tags',
  'maxProjects',
  'presentProject',
  'minTeam',
  'priority',
  'needs',
] as const;

export const ROSTER_FIELDS = [
  'id',
  'role',
  'name',
  'firstName',
  'lastName',
  'preferredName',
  'email',
  'title',
  'skills',
  'about',
  'seats',
  'owner',
  'active',
  'inactive',
  ...STAFFING_FIELDS,
] as const;
export type RosterField = (typeof ROSTER_FIELDS)[number];

/** `tag` makes tags of a column's header and cells. Any number of columns can be that. */
export const ROSTER_USES = [...ROSTER_FIELDS, 'tag', 'ignore'] as const;
export type RosterUse = (typeof ROSTER_USES)[number];

/** Admin is not among them: no import grants it. */
export const GIVEN_ROLES = ['engineer', 'manager', 'owner', 'project'] as const;

export const COLUMN_USES = [
  'person',
  'ranking',
  'reversed',
  'ticked',
  'veto',
  'choice',
  'rank',
  'score',
  'time',
  'project',
  'ignore',
] as const;
/** A number is a place in the order: 2 for a column of second choices. */
export type ColumnUse = (typeof COLUMN_USES)[number] | number;

/** `turn` reads a sheet whose columns rate its rows. */
export const SHEET_USES = ['read', 'turn', 'ignore'] as const;
export type SheetUse = (typeof SHEET_USES)[number];

/** Where a sheet has its newest answers. */
export const ROW_ENDS = ['top', 'bottom'] as const;
export type RowEnd = (typeof ROW_ENDS)[number];

/** The questions that need no details, and those that are about a piece of text. */
export const PLAIN_QUESTIONS = ['best', 'encoding', 'columns', 'default-role', 'sheets', 'newest'] as const;
export const TEXT_QUESTIONS = ['role', 'status', 'label', 'priority', 'trait'] as const;

export const SHAPES = ['grid', 'matrix', 'choice-columns', 'ranking-cells', 'row-per-choice'] as const;
export type Shape = (typeof SHAPES)[number];
