import { getAnswerOp, saveAnswerOp } from '@/lib/domain/api/answers';
import { listParticipantsOp, addChosenOp } from '@/lib/domain/api/participants';
import { updatePersonOp, erasePersonOp } from '@/lib/domain/api/people';
import { setPrivateNoteOp } from '@/lib/domain/api/private-notes';
import { updateProjectOp } from '@/lib/domain/api/projects';
import {
  listAmendmentCandidatesOp,
  startAmendmentOp,
  discardAmendmentOp,
  publishRunOp,
  listPublicationsOp,
  withdrawPublicationOp,
} from '@/lib/domain/api/publications';
import { retryMailOp } from '@/lib/domain/api/records';
import {
  createRoundOp,
  openRoundOp,
  sendRemindersOp,
  updateRoundOp,
  closeRoundOp,
  reopenRoundOp,
  cancelRoundOp,
  restoreRoundOp,
  getRoundOp,
} from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { getRunBoardOp } from '@/lib/domain/api/run-reviews';
import { listRunsOp, startRunOp, saveEditedRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { signedIn, finishRun } from '../../support/company';
import { orRefused } from './world';

const LISTS = {
  engineer: ['manager', 'project'],
  manager: ['engineer', 'project'],
  project: ['engineer', 'manager'],
};
const ANYTIME = { draft: 1, open: 1, closed: 1, published: 2, cancelled: 1 };

const membersOf = async ({ admin, roundId }) =>
  (await admin.call(listParticipantsOp, { roundId })).items.filter(({ status }) => status !== 'withdrawn');

/** The newest run that has teams and is not outdated. */
const runOf = async ({ admin, roundId }) =>
  (await admin.call(listRunsOp, { roundId })).items.find((run) => run.summary?.valid && !run.outdated);

const someDay = ({ random }) => `2099-01-${10 + Math.floor(random() * 19)}T09:00:00Z`;

async function answer(world, { agentId, side }, members) {
  const { people, roundId, random, shuffled, pick, answers } = world;
  const giverId =
    side === 'project' ? (await db().project.findUnique({ where: { id: agentId } })).ownerId : agentId;
  const giver = people.find(({ id }) => id === giverId);
  if (!giver) return;
  const lists = LISTS[side].map((other) =>
    shuffled(members.filter((member) => member.side === other).map((member) => member.agentId)),
  );
  const preferences = {
    gamma: (3000 + answers.size) / 10_000,
    [`${LISTS[side][0]}s`]: lists[0],
    [`${LISTS[side][1]}s`]: lists[1],
  };
  if (random() < 0.4) preferences.vetoes = [random() < 0.5 ? pick(lists[0]) : lists.map(pick)];
  const { version } = await giver.call(getAnswerOp, { roundId, agentId });
  await giver.call(saveAnswerOp, { roundId, agentId, version, preferences });
  answers.set(preferences.gamma, { giverId, preferences });
}

const simply =
  (op) =>
  ({ admin, roundId }) =>
    admin.call(op, { roundId });

/** `weights` says how likely a step is in each state of the latest round. Staff must not notice an `unpublished` one. */
export const STEPS = {
  'begin a round': {
    weights: { none: 1, published: 1, cancelled: 6 },
    async take(world) {
      const { admin, people, projects, roundIds, random } = world;
      const { id: roundId } = await admin.call(createRoundOp, {
        name: `Round ${admin.id} ${roundIds.length}`,
        closesAt: someDay(world),
      });
      roundIds.push(roundId);
      const agentIds = [...people, ...projects]
        .filter((_, index) => index === 0 || random() < 0.85)
        .map(({ id }) => id);
      await admin.call(addChosenOp, { roundId, agentIds });
    },
  },
  open: { weights: { draft: 40 }, take: simply(openRoundOp) },
  answer: {
    weights: { open: 10 },
    async take(world) {
      const members = await membersOf(world);
      for (const member of members) if (world.random() < 0.6) await orRefused(answer(world, member, members));
    },
  },
  remind: { weights: { open: 2 }, take: simply(sendRemindersOp) },
  'move the deadline': {
    weights: { open: 2 },
    take: (world) => world.admin.call(updateRoundOp, { roundId: world.roundId, closesAt: someDay(world) }),
  },
  close: { weights: { open: 7 }, take: simply(closeRoundOp) },
  reopen: { weights: { closed: 1 }, take: simply(reopenRoundOp) },
  cancel: { weights: { open: 1, closed: 1 }, take: simply(cancelRoundOp) },
  restore: { weights: { cancelled: 8 }, take: simply(restoreRoundOp) },

  'rename a person': {
    weights: ANYTIME,
    take: ({ admin, people, pick, random }) =>
      admin.call(updatePersonOp, {
        personId: pick([admin, people[0], ...people]).id,
        [pick(['name', 'title'])]: `New ${Math.floor(random() * 3)}`,
      }),
  },
  'edit a project': {
    weights: ANYTIME,
    take: ({ admin, projects, pick, random }) =>
      admin.call(updateProjectOp, {
        projectId: pick(projects).id,
        [pick(['name', 'description'])]: `Words ${Math.floor(random() * 1000)}`,
      }),
  },
  'hand over': {
    weights: { ...ANYTIME, open: 3, closed: 2 },
    take: ({ admin, projects, owners, pick }) =>
      admin.call(updateProjectOp, { projectId: pick(projects).id, ownerId: pick(owners).id }),
  },
  'leave or return': {
    weights: ANYTIME,
    async take({ admin, people, pick }) {
      const away = await db().person.findFirst({
        where: { id: { in: people.map(({ id }) => id) }, active: false, erasedAt: null },
      });
      const person = people.find(({ id }) => id === away?.id) ?? pick(people);
      await admin.call(updatePersonOp, { personId: person.id, active: Boolean(away) });
      if (away) Object.assign(person, await signedIn(person.id));
    },
  },
  erase: {
    weights: { open: 0.3, closed: 0.3, published: 0.7 },
    async take(world) {
      const { admin, people, pick } = world;
      if (world.erasures >= 3) return;
      const personId = pick(people).id;
      await admin.call(updatePersonOp, { personId, active: false });
      await admin.call(erasePersonOp, { personId });
      world.erasures++;
    },
  },

  'add a rule': {
    weights: { open: 1, closed: 3 },
    isUnpublished: true,
    async take(world) {
      const { admin, roundId, pick } = world;
      const members = await membersOf(world);
      const agentIds = ['engineer', 'project'].map(
        (side) => pick(members.filter((member) => member.side === side))?.agentId,
      );
      await admin.call(addRuleOp, { roundId, kind: pick(['pin', 'forbid']), agentIds });
    },
  },
  solve: {
    weights: { closed: 9 },
    isUnpublished: true,
    take: async ({ admin, roundId }) =>
      finishRun((await admin.call(startRunOp, { roundId, effort: 0.05 })).id),
  },
  'edit the teams': {
    weights: { closed: 2, published: 3 },
    isUnpublished: true,
    async take(world) {
      const { admin, shuffled } = world;
      const runId = (await runOf(world))?.id;
      if (!runId) return;
      const teams = shuffled((await admin.call(getRunBoardOp, { runId })).teams);
      if (teams.length < 2) return;
      [teams[0].engineers[0], teams[1].engineers[0]] = [teams[1].engineers[0], teams[0].engineers[0]];
      await admin.call(saveEditedRunOp, { runId, teams });
    },
  },
  amend: {
    weights: { published: 6 },
    isUnpublished: true,
    async take({ admin, people, projects, roundId, pick, random }) {
      const { members, outsiders } = await admin.call(listAmendmentCandidatesOp, { roundId });
      const joiner =
        random() < 0.6 &&
        pick(outsiders.filter(({ id }) => [...people, ...projects].some((own) => own.id === id)));
      const change = joiner
        ? { joiners: [{ agentId: joiner.id, side: joiner.side }] }
        : { leavers: [pick(members)?.id] };
      await finishRun((await admin.call(startAmendmentOp, { roundId, ...change })).runId);
    },
  },
  'write a note in a preview': {
    weights: { closed: 1, published: 3 },
    isUnpublished: true,
    async take(world) {
      const { admin, roundId, pick, random } = world;
      const run = await runOf(world);
      if (!run || run.published) return;
      await admin.call(setPrivateNoteOp, {
        roundId,
        runId: run.id,
        agentId: pick(await membersOf(world))?.agentId ?? 'none',
        note: `Note ${random()}`,
      });
    },
  },
  abandon: { weights: { published: 1 }, isUnpublished: true, take: simply(discardAmendmentOp) },
  publish: {
    weights: { closed: 10, published: 7 },
    take: async (world) =>
      world.admin.call(publishRunOp, {
        runId: (await runOf(world))?.id ?? 'none',
        acknowledge: true,
        contactId: world.admin.id,
      }),
  },
  withdraw: {
    weights: { published: 2 },
    async take({ admin, roundId }) {
      const [{ id: publicationId }] = (await admin.call(listPublicationsOp, { roundId })).items;
      await admin.call(withdrawPublicationOp, { publicationId });
    },
  },

  'pause or resume mail': {
    weights: { ...ANYTIME, draft: 8, open: 2, closed: 2, published: 3 },
    async take(world) {
      world.isMailDown = !world.isMailDown;
      if (world.isMailDown) return world.smtp.down();
      await world.smtp.up();
      await world.admin.call(retryMailOp);
    },
  },
};

/** The name of a step that suits the latest round's state. */
export async function chooseStep(world) {
  const roundId = world.roundIds.at(-1);
  const state = roundId ? (await world.admin.call(getRoundOp, { roundId })).state : 'none';
  const weights = Object.entries(STEPS).map(([name, step]) => [name, step.weights[state] ?? 0]);
  let left = world.random() * weights.reduce((sum, [, weight]) => sum + weight, 0);
  world.roundId = roundId;
  return weights.find(([, weight]) => (left -= weight) < 0)[0];
}
