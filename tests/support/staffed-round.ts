import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { startRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { addCompany, finishRun, storeAnswer } from './company';

/**
 * A closed round with one plainly best outcome: engineers 1 and 2 with manager 1 on project 1, and engineer 3
 * with manager 2 on project 2. Any further engineers and managers answer too, and are nobody's choice.
 */
export async function closedRound({ engineers = 4, managers = 2, more = () => ({}) } = {}) {
  const company = await addCompany({ engineers, managers, seats: [2, 1] });
  const { admin, roundId } = company;
  const [e, m, p] = [company.engineers, company.managers, company.projects].map((rows) =>
    rows.map(({ id }) => id),
  );
  const extras = more({ e, m, p });
  const answers = [
    ...e.map((id, index) => {
      const turned = (ids) => (index < 2 ? [ids[0], ids[1]] : [ids[1], ids[0]]);
      return [id, { managers: turned(m), projects: turned(p) }];
    }),
    [m[0], { engineers: [[e[0], e[1]], e[2]], projects: [p[0], p[1]] }],
    [m[1], { engineers: [e[2], e[0]], projects: [p[1], p[0]] }],
    ...m.slice(2).map((id) => [id, { projects: [p[0]] }]),
    [p[0], { engineers: [[e[0], e[1]], e[2]], managers: [m[0], m[1]] }],
    [p[1], { engineers: [e[2], e[0]], managers: [m[1], m[0]] }],
  ];
  for (const [id, preferences] of answers) await storeAnswer(roundId, id, { ...preferences, ...extras[id] });
  await admin.call(closeRoundOp, { roundId });

  async function solve(request = {}) {
    const { id } = await admin.call(startRunOp, { roundId, ...request });
    await finishRun(id);
    return id;
  }
  return { ...company, e, m, p, solve };
}

export async function publishedRound(options) {
  const round = await closedRound(options);
  const runId = await round.solve();
  return { ...round, runId, publication: await round.admin.call(publishRunOp, { runId }) };
}

export async function mailed(roundId, kind) {
  return (await db().mail.findMany({ where: { roundId, kind } })).map((mail) => mail.personId).sort();
}

export const auditCount = (roundId, action) => db().auditEvent.count({ where: { roundId, action } });
