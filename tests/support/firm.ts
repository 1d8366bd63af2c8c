import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import { addRuleOp } from '@/lib/domain/api/rules';
import { startRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { addCompany, finishRun, storeAnswer } from './company';

export const SECURITY = { of: 'skill', name: 'Security', bound: 'at-least', count: 1 };

/**
 * A closed round of two managers for three projects of two seats. Engineers 1 and 2 want project 1, the next two
 * project 2, and the rest project 3. The first and the last have the skill Security. Nobody else has answered.
 */
export async function closedFirm({ engineers = 6, silent = [], ...options } = {}) {
  const company = await addCompany({ engineers, managers: 2, seats: [2, 2, 2], ...options });
  const { admin, roundId } = company;
  const [e, m, p] = [company.engineers, company.managers, company.projects].map((rows) =>
    rows.map(({ id }) => id),
  );
  for (const [index, id] of e.entries())
    if (!silent.includes(index))
      await storeAnswer(roundId, id, { projects: [p[Math.min(p.length - 1, index >> 1)]] });
  await db().person.updateMany({ where: { id: { in: [e[0], e.at(-1)] } }, data: { skills: ['security'] } });
  await admin.call(closeRoundOp, { roundId });

  async function solve(request = {}) {
    const { id } = await admin.call(startRunOp, { roundId, ...request });
    await finishRun(id);
    return id;
  }
  return {
    ...{ ...company, e, m, p, solve },
    rule: (kind, agentIds = [], more = {}) => admin.call(addRuleOp, { roundId, kind, agentIds, ...more }),
    setProject: (index, data) => db().project.update({ where: { id: p[index] }, data }),
    /** The engineers' numbers, by project. */
    async teamsOf(runId) {
      const { items } = await admin.call(listRunTeamsOp, { runId });
      return Object.fromEntries(
        items.map((team) => [team.project.name, team.engineers.map(({ id }) => e.indexOf(id) + 1)]),
      );
    },
    async publish(request) {
      const runId = await solve(request);
      await admin.call(publishRunOp, { runId });
      return runId;
    },
  };
}
