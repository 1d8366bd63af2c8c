/** What a user can tell the readers. This file imports nothing, so that forms and schemas can share it. */

export const ROSTER_FIELDS = [
  'id',
  'role',
  'name',
  'firstName',
  'lastName',
  'email',
  'title',
  'skills',
  'about',
  'seats',
  'owner',
  'active',
] as const;
export type RosterField = (typeof ROSTER_FIELDS)[number];

/** Admin is not among them: no import grants it. */
export const GIVEN_ROLES = ['engineer', 'manager', 'owner', 'project'] as const;

export const COLUMN_USES = ['person', 'ranking', 'veto', 'choice', 'rank', 'score', 'ignore'] as const;
export type ColumnUse = (typeof COLUMN_USES)[number];

export const SHAPES = ['grid', 'matrix', 'choice-columns', 'ranking-cells', 'row-per-choice'] as const;
export type Shape = (typeof SHAPES)[number];
