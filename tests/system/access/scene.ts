import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { startRunOp } from '@/lib/domain/api/runs';
import { DEFAULT_SIDE_NAMES } from '@/lib/domain/side-names';
import { db } from '@/lib/server/db';
import { addCompany, addPerson, finishRun, storeAnswer } from '../../support/company';

/** A round in one state, with two people of each role. Each answer holds a number that marks it as theirs. */
export async function sceneIn(state) {
  const company = await addCompany({ engineers: 3, open: state !== 'draft' });
  const { admin, roundId, engineers, managers, owners, projects } = company;
  const ids = (rows) => rows.map(({ id }) => id);
  const lists = { engineers: ids(engineers), managers: ids(managers), projects: ids(projects) };
  const marks = [];
  for (const [own, answerers] of Object.entries({ engineers, managers, projects: owners })) {
    for (const [index, { id: personId }] of answerers.entries()) {
      const gamma = Number(`0.50${marks.length + 1}31415`);
      await storeAnswer(roundId, lists[own][index], { ...lists, [own]: undefined, gamma });
      const privateNote = `For ${lists[own][index]} alone`;
      await db().participant.updateMany({
        where: { roundId, agentId: lists[own][index] },
        data: { privateNote },
      });
      marks.push(
        { personId, mark: String(gamma) },
        { personId: state === 'published' ? personId : 'nobody', mark: privateNote },
      );
    }
  }
  // A tag is for HR alone, even one's own, and so is a need that counts it.
  const tag = 'Cleared by HR';
  await db().person.updateMany({ data: { tags: [tag] } });
  await db().project.updateMany({ data: { needs: [{ bound: 'only', count: 0, of: 'tag', name: tag }] } });
  marks.push({ personId: 'nobody', mark: tag });

  const given = {
    roundId,
    personId: engineers[0].id,
    projectId: projects[0].id,
    runId: 'none',
    publicationId: 'none',
  };
  if (state === 'closed' || state === 'published') {
    await admin.call(closeRoundOp, { roundId });
    given.runId = (await admin.call(startRunOp, { roundId, settings: { tau: 1 } })).id;
    await finishRun(given.runId);
  }
  if (state === 'published') given.publicationId = (await admin.call(publishRunOp, given)).id;

  return {
    marks,
    callers: [
      { name: 'A stranger', roles: [], headers: {} },
      ...engineers.slice(0, 2),
      ...managers,
      ...owners,
      admin,
      await addPerson('Other Admin', ['admin']),
    ],
    subjects: [
      { agentId: engineers[0].id, answererId: engineers[0].id, side: 'project' },
      { agentId: managers[0].id, answererId: managers[0].id, side: 'project' },
      { agentId: projects[0].id, answererId: owners[0].id, side: 'manager' },
    ],
    /** Good input for most routes at once: each takes the fields that it knows. */
    input: {
      ...given,
      ...{ name: 'Walked', roles: ['engineer'], timeZone: 'UTC', sideNames: DEFAULT_SIDE_NAMES },
      ...{ personIds: [given.personId], projectIds: [given.projectId], agentIds: [given.personId] },
      ...{ active: true, tag: 'Walked' },
      ...{ from: given.runId, varies: 'tau', note: 'Walked', version: 1, preferences: {} },
    },
  };
}
