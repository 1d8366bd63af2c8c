import { seededBy } from '@/bench/seeded';
import { getAnswerOp } from '@/lib/domain/api/answers';
import { listPastTeamsOp } from '@/lib/domain/api/history';
import { listMyRoundsOp, getMyResultOp } from '@/lib/domain/api/results';
import { db } from '@/lib/server/db';
import { signedIn } from '../../support/company';

const SIDE_ROLES = {
  engineer: ['Kit Rowe', 'Kit Rowe', 'Ann', 'Bo Eng', 'Cy Eng'],
  manager: ['Max Lead', 'Mo Lead', 'Mia Lead'],
  owner: ['Ola Own', 'Oz Own'],
};

/** A small firm with namesakes. Its ids come from the seed, as the solver's lots do from them. */
export async function addWorld(seed, smtp) {
  const dice = seededBy(`walk ${seed}`);
  const random = () => dice.fraction();
  const pick = (list) => list[Math.floor(random() * list.length)];

  const people = [];
  for (const [role, names] of Object.entries({ ...SIDE_ROLES, admin: ['Ada Admin'] })) {
    for (const name of names) {
      const id = `per_walk${seed}x${people.length}`;
      const data = {
        id,
        name: `${name}${seed}`,
        roles: [role],
        title: `Title ${people.length}`,
        email: `${id}@example.com`,
      };
      people.push({ ...(await db().person.create({ data })), role, ...(await signedIn(id)) });
    }
  }
  const admin = people.pop();
  const owners = people.filter(({ role }) => role === 'owner');
  const projects = [];
  for (const seats of [2, 3, 1]) {
    const [id, ownerId] = [`prj_walk${seed}x${projects.length}`, owners[projects.length % 2].id];
    projects.push(
      await db().project.create({ data: { id, name: `Project ${seed}.${projects.length}`, seats, ownerId } }),
    );
  }

  return {
    ...{ smtp, admin, people, owners, projects, random, pick },
    shuffled: (list) =>
      list
        .map((item) => [random(), item])
        .sort(([one], [other]) => one - other)
        .map(([, item]) => item),
    roundIds: [],
    isMailDown: false,
    erasures: 0,
    /** Every answer given, under a balance that no other has, by which it can be known wherever it turns up. */
    answers: new Map(),
    /** How each published version first read. */
    firstRead: new Map(),
  };
}

export const orRefused = (reply) =>
  reply.catch((error) => {
    if (!(error.status >= 400 && error.status < 500)) throw error;
    return null;
  });

/** All that each member of staff can fetch about the last two rounds. */
export async function fetchAsStaff({ people, projects, roundIds }) {
  const seen = [];
  for (const reader of people) {
    const home = await orRefused(reader.call(listMyRoundsOp));
    if (!home) continue;
    const parts = [];
    for (const roundId of roundIds.slice(-2)) {
      for (const { id: agentId } of reader.role === 'owner' ? projects : [reader]) {
        const [answer, result] = await Promise.all(
          [getAnswerOp, getMyResultOp].map((op) => orRefused(reader.call(op, { roundId, agentId }))),
        );
        const teams =
          reader.role === 'manager' && result
            ? (await reader.call(listPastTeamsOp, { roundId })).items
            : null;
        parts.push({ roundId, agentId, answer, result, teams });
      }
    }
    seen.push({ readerId: reader.id, home: home.items, parts });
  }
  return seen;
}
