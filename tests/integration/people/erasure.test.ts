import { expect, test } from 'vitest';
import { createTokenOp } from '@/lib/domain/api/accounts';
import { listPastTeamsOp } from '@/lib/domain/api/history';
import { erasePersonOp, exportPersonOp, invitePersonOp, updatePersonOp } from '@/lib/domain/api/people';
import { publishRunOp } from '@/lib/domain/api/publications';
import { getMyResultOp } from '@/lib/domain/api/results';
import { addRuleOp } from '@/lib/domain/api/rules';
import { downloadRunMarketOp, downloadRunResultOp } from '@/lib/domain/api/runs';
import { checkMatching } from '@/lib/matching/check/check-matching';
import { sealOf } from '@/lib/matching/market/seal';
import { requiredSetting } from '@/lib/server/settings';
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
