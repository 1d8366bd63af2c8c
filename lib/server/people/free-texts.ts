import type { Mention } from '@/lib/domain/api/people';
import type { Transaction } from '../db';

/** Every column in which someone may have typed a colleague's name. A test fails if a new one is not listed. */

export interface FreeText {
  kind: Mention['kind'];
  table: string;
  column: string;
  /** SQL for the name of what a row `t` belongs to. */
  owner: string;
  /** A list of texts, or JSON with texts under `name`. */
  shape?: 'list' | 'json';
  /** SQL for the rows in which the column is free text. */
  only?: string;
}

const nameOf = (table: string, id: string) => `(SELECT name FROM "${table}" WHERE id = t."${id}")`;
const ROUND = nameOf('Round', 'roundId');
const VERSION = `(SELECT r.name FROM "Publication" v JOIN "Round" r ON r.id = v."roundId" WHERE v.id = t."publicationId")`;
const RUN = `(SELECT r.name FROM "Run" n JOIN "Round" r ON r.id = n."roundId" WHERE n.id = t."runId")`;

export const FREE_TEXTS: FreeText[] = [
  { kind: 'profile', table: 'Person', column: 'about', owner: 'name' },
  { kind: 'trait', table: 'Person', column: 'title', owner: 'name' },
  { kind: 'trait', table: 'Person', column: 'skills', owner: 'name', shape: 'list' },
  { kind: 'trait', table: 'Person', column: 'tags', owner: 'name', shape: 'list' },
  { kind: 'trait', table: 'Project', column: 'skills', owner: 'name', shape: 'list' },
  { kind: 'trait', table: 'Project', column: 'needs', owner: 'name', shape: 'json' },
  { kind: 'trait', table: 'Rule', column: 'terms', owner: ROUND, shape: 'json' },
  { kind: 'trait', table: 'Run', column: 'brief', owner: ROUND, shape: 'json' },
  { kind: 'name', table: 'Project', column: 'name', owner: 'name' },
  { kind: 'name', table: 'Placement', column: 'name', owner: VERSION, only: `side = 'project'` },
  {
    kind: 'name',
    table: 'PublishedName',
    column: 'name',
    owner: VERSION,
    only: 'id IN (SELECT id FROM "Project")',
  },
  { kind: 'name', table: 'Round', column: 'name', owner: 'name' },
  { kind: 'description', table: 'Project', column: 'description', owner: 'name' },
  { kind: 'description', table: 'Placement', column: 'description', owner: 'name' },
  { kind: 'profile', table: 'Placement', column: 'detail', owner: 'name' },
  { kind: 'profile', table: 'PublishedName', column: 'detail', owner: 'name' },
  { kind: 'profile', table: 'PublishedName', column: 'title', owner: 'name' },
  { kind: 'message', table: 'Round', column: 'description', owner: 'name' },
  { kind: 'message', table: 'Publication', column: 'message', owner: ROUND },
  { kind: 'note', table: 'Participant', column: 'privateNote', owner: ROUND },
  { kind: 'note', table: 'FormerOwner', column: 'privateNote', owner: ROUND },
  { kind: 'note', table: 'HeldNote', column: 'note', owner: RUN },
  { kind: 'reason', table: 'Rule', column: 'reason', owner: ROUND },
  { kind: 'run', table: 'Run', column: 'name', owner: ROUND },
  { kind: 'token', table: 'ApiToken', column: 'name', owner: nameOf('Person', 'personId') },
  { kind: 'mail', table: 'Mail', column: 'subject', owner: ROUND, only: '"roundId" IS NOT NULL' },
  { kind: 'mail', table: 'Mail', column: 'body', owner: ROUND, only: '"roundId" IS NOT NULL' },
];

/** The rows that erasure empties anyway. */
const THEIRS: Record<string, string> = {
  Person: 'id = $1',
  Placement: '"agentId" = $1',
  PublishedName: 'id = $1',
  Participant: '"personId" = $1',
  FormerOwner: '"ownerId" = $1',
  HeldNote: '"readerId" = $1',
  'Rule.reason': '$1 = ANY("agentIds")',
  ApiToken: '"personId" = $1',
  Mail: '"personId" = $1',
};

/** Each different text in a column, less the person's own, with what it belongs to. */
export function readTexts(
  tx: Transaction,
  { table, column, owner, shape, only = 'true' }: FreeText,
  personId: string,
) {
  const value =
    shape === 'list'
      ? `unnest("${column}")`
      : shape === 'json'
        ? `jsonb_path_query("${column}", 'strict $.**.name', '{}', true) #>> '{}'`
        : `"${column}"`;
  const theirs = THEIRS[`${table}.${column}`] ?? THEIRS[table] ?? '$1::text IS NULL';
  return tx.$queryRawUnsafe<{ text: string; owners: string[] }[]>(
    `SELECT text, array_remove(array_agg(DISTINCT owner), NULL) AS owners
    FROM (SELECT ${value} AS text, ${owner} AS owner FROM "${table}" t WHERE ${only} AND (${theirs}) IS NOT TRUE) found
    WHERE text <> '' GROUP BY text`,
    personId,
  );
}

export function replaceText(
  tx: Transaction,
  { table, column, shape, only = 'true' }: FreeText,
  from: string,
  to: string,
) {
  const field = `"${column}"`;
  const named = (value: string) => `'"name": ' || to_jsonb(${value}::text)::text`;
  const [next, holds] =
    shape === 'list'
      ? [`array_replace(${field}, $1::text, $2::text)`, `$1::text = ANY(${field})`]
      : shape === 'json'
        ? [
            `replace(${field}::text, ${named('$1')}, ${named('$2')})::jsonb`,
            `strpos(${field}::text, ${named('$1')}) > 0`,
          ]
        : ['$2', `${field} = $1`];
  return tx.$executeRawUnsafe(
    `UPDATE "${table}" SET ${field} = ${next} WHERE ${only} AND ${holds}`,
    from,
    to,
  );
}
