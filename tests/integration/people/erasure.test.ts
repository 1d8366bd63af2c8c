import { expect, test } from 'vitest';
import { createTokenOp } from '@/lib/domain/api/accounts';
import { listPastTeamsOp } from '@/lib/domain/api/history';
import {
  erasePersonOp,
  exportPersonOp,
  invitePersonOp,
  updatePersonOp,
  listMentionsOp,
} from '@/lib/domain/api/people';
import { updateProjectOp, createProjectOp } from '@/lib/domain/api/projects';
import { publishRunOp } from '@/lib/domain/api/publications';
import { getMyResultOp } from '@/lib/domain/api/results';
import { addRuleOp } from '@/lib/domain/api/rules';
import { downloadRunMarketOp, downloadRunResultOp } from '@/lib/domain/api/runs';
import { checkMatching } from '@/lib/matching/check/check-matching';
import { sealOf } from '@/lib/matching/market/seal';
import { db } from '@/lib/server/db';
import { FREE_TEXTS } from '@/lib/server/people/free-texts';
import { requiredSetting } from '@/lib/server/settings';
import { addPerson } from '../../support/company';
import { query } from '../../support/databases';
import { auditCount, closedRound, publishedRound } from '../../support/staffed-round';

async function tablesHolding(word) {
  const url = requiredSetting('DATABASE_URL');
  const holding = [];
  for (const { name } of await query(
    url,
    `SELECT schemaname || '."' || tablename || '"' AS name FROM pg_tables WHERE schemaname IN ('public', 'graphile_worker') ORDER BY 1`,
  )) {
    if ((await query(url, `SELECT 1 FROM ${name} t WHERE t::text ILIKE $1`, [`%${word}%`])).length > 0)
      holding.push(name);
  }
  return holding;
}

test('erasure leaves the name in no table, and the past round keeps its figures and verifies', async () => {
  const { admin, roundId, engineers, managers, p, solve } = await closedRound();
  const personId = engineers[0].id;
  const traces = {
    name: 'Quillon',
    email: 'quillon@example.com',
    externalId: 'quillon-7',
    title: 'Quillon',
    about: 'I am Quillon',
    skills: ['Quillon'],
  };
  await admin.call(updatePersonOp, { personId, ...traces });
  await admin.call(invitePersonOp, { personId });
  await engineers[0].call(createTokenOp, { name: 'Quillon’s laptop' });
  await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [personId, p[0]], reason: 'Quillon asked' });
  const runId = await solve();
  await admin.call(publishRunOp, { runId });
  const managersScore = async () =>
    (await managers[0].call(getMyResultOp, { roundId, agentId: managers[0].id })).satisfaction;
  const before = await managersScore();
  expect(await tablesHolding('quillon')).toEqual(
    ['ApiToken', 'Person', 'Placement', 'Rule'].map((name) => `public."${name}"`),
  );

  await expect(admin.call(erasePersonOp, { personId })).rejects.toThrow('Deactivate Quillon');
  await admin.call(updatePersonOp, { personId, active: false });
  await admin.call(erasePersonOp, { personId });

  expect(await tablesHolding('quillon')).toEqual([]);
  expect(await managersScore()).toBe(before);
  const { items } = await managers[0].call(listPastTeamsOp, { roundId });
  expect(items[0].engineers).toContainEqual({ id: personId, name: 'Former colleague' });
  const [market, result] = [
    await admin.call(downloadRunMarketOp, { runId }),
    await admin.call(downloadRunResultOp, { runId }),
  ];
  expect(sealOf(market)).toBe(result.seal);
  expect(checkMatching(market, result.teams)).toMatchObject({ valid: true, stable: true });
  await expect(admin.call(updatePersonOp, { personId, active: true })).rejects.toThrow('not found');
});

test('a person’s export has their answers and results, no secret and nobody else’s, and is audited', async () => {
  const { admin, e, p } = await publishedRound();
  const data = await admin.call(exportPersonOp, { personId: e[0] });
  expect(data.rounds).toMatchObject([{ agentId: e[0], answer: { preferences: { projects: p } } }]);
  expect(data.results).toMatchObject([{ agentId: e[0], projectId: p[0], satisfaction: 1 }]);
  expect(data.names[p[0]]).toBe('Project 1');
  expect(JSON.stringify(data)).not.toMatch(new RegExp(`hash|${e[1]}`, 'i'));
  expect(await auditCount(null, 'person.exported')).toBe(1);
  expect((await admin.call(exportPersonOp, { personId: admin.id })).results).toEqual([]);
});

test('erasure replaces the name, and only the name, in others’ texts, and a rule on such a tag still holds', async () => {
  const { admin, roundId, engineers, e, p, solve } = await closedRound();
  const personId = e[3];
  const [name, tag] = ['Ann Vexley', 'Mentor: Ann Vexley'];
  await admin.call(updatePersonOp, { personId, name });
  await admin.call(updatePersonOp, { personId: e[0], tags: [tag], about: `I work with ${name}.` });
  await admin.call(updatePersonOp, {
    personId: e[1],
    tags: ['Mentor: Former colleague'],
    about: 'Ann is fun.',
  });
  const needs = [{ of: 'tag', name: tag, bound: 'at-least', count: 1 }];
  await admin.call(updateProjectOp, { projectId: p[0], description: `Annual planning, by ${name}`, needs });
  await admin.call(addRuleOp, {
    roundId,
    kind: 'need',
    agentIds: [p[1]],
    need: { ...needs[0], bound: 'at-most', count: 0 },
    reason: `${name} said so`,
  });
  await admin.call(publishRunOp, { runId: await solve(), message: `Annual thanks to ${name}!` });
  await admin.call(updatePersonOp, { personId, name: 'Ann Wed', active: false });

  const { items } = await admin.call(listMentionsOp, { personId });
  expect(items.map(({ kind, isSure }) => `${kind} ${isSure}`).sort()).toEqual([
    'description true',
    'message true',
    'profile false',
    'profile true',
    'reason true',
    'trait true',
  ]);
  await admin.call(erasePersonOp, { personId });

  expect(await tablesHolding('vexley')).toEqual([]);
  expect(await engineers[0].call(getMyResultOp, { roundId, agentId: e[0] })).toMatchObject({
    message: 'Annual thanks to Former colleague!',
    teams: [{ description: 'Annual planning, by Former colleague' }],
  });
  const [mentee, other] = await Promise.all(
    e.slice(0, 2).map((id) => db().person.findUnique({ where: { id } })),
  );
  expect([mentee.tags, other.about]).toEqual([['Mentor: Former colleague 2'], 'Ann is fun.']);
  expect((await db().project.findUnique({ where: { id: p[0] } })).needs).toMatchObject([
    { name: mentee.tags[0] },
  ]);
});

test('HR can keep a mention that is about a namesake, and replace a doubtful one', async () => {
  const admin = await addPerson('Ada Admin', ['admin']);
  const { id: personId } = await addPerson('Kit Rowe', ['engineer']);
  await admin.call(updatePersonOp, { personId, active: false });
  await addPerson('Kit Rowe', ['engineer']);
  const projects = [];
  for (const description of ['Led by Kit Rowe', 'Ask Rowe'])
    projects.push(await admin.call(createProjectOp, { name: 'Atlas', description }));

  const { items, hasNamesake } = await admin.call(listMentionsOp, { personId });
  expect(hasNamesake).toBe(true);
  const keys = items.map(({ key }) => key);
  await admin.call(erasePersonOp, { personId, keep: keys, alsoReplace: keys });
  const stored = await Promise.all(projects.map(({ id }) => db().project.findUnique({ where: { id } })));
  expect(stored.map(({ description }) => description)).toEqual(['Led by Kit Rowe', 'Ask Former colleague']);
});

test('every column of text is searched for a name, or is known to hold none of a colleague’s', async () => {
  const columns = await query(
    requiredSetting('DATABASE_URL'),
    `SELECT table_name || '.' || column_name AS name FROM information_schema.columns
     WHERE table_schema = 'public' AND udt_name IN ('text', '_text') AND table_name NOT LIKE '\\_%'
       AND column_name !~ '^id$|Ids?$|[hH]ash$|timeZone' ORDER BY 1`,
  );
  const searched = FREE_TEXTS.map(({ table, column }) => `${table}.${column}`);
  expect(columns.map(({ name }) => name).filter((name) => !searched.includes(name))).toEqual([
    ...[
      'AuditEvent.action',
      'Identity.issuer',
      'Identity.subject',
      'Mail.error',
      'Mail.path',
      'MailQueue.reply',
    ],
    ...[
      'Organisation.name',
      'Person.email',
      'Person.name',
      'Publication.acknowledgement',
      'Run.error',
      'Throttle.key',
    ],
  ]);
});
