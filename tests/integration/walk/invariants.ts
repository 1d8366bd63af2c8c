import { isDeepStrictEqual } from 'node:util';
import { listPublicationsOp } from '@/lib/domain/api/publications';
import { getRoundOp } from '@/lib/domain/api/rounds';
import { downloadRunMarketOp, downloadRunResultOp, getRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';

/** What must always hold. Each check yields a sentence for every breach, and goes by the API and the seals alone. */

const resultsIn = (seen) =>
  seen.flatMap(({ readerId, parts }) =>
    parts.filter(({ result }) => result).map((part) => ({ readerId, ...part })),
  );

function firstDifference(one, other, path = '') {
  if (isDeepStrictEqual(one, other)) return null;
  if (!one || !other || typeof one !== 'object' || typeof other !== 'object') return path;
  return Object.keys({ ...one, ...other })
    .map((key) => firstDifference(one[key], other[key], /^\d/.test(key) ? path : `${path}.${key}`))
    .find(Boolean);
}

export function* nothingUnpublishedShows(before, after) {
  const path = firstDifference(before, after);
  if (path) yield `1. Something unpublished changed ${path}`;
}

export function* versionsReadTheSame({ firstRead, erasures }, seen) {
  for (const { readerId, roundId, agentId, result, teams } of resultsIn(seen)) {
    const key = [readerId, roundId, agentId, result.round.version, erasures].join();
    const reading = { ...result, history: null, teams: [result.teams, teams] };
    if (!firstRead.has(key)) firstRead.set(key, reading);
    const path = firstDifference(firstRead.get(key), reading);
    if (path) yield `2. A published version changed ${path}`;
  }
}

export function* rankingsStayWithTheirGivers({ answers }, seen) {
  for (const { readerId, parts } of seen) {
    for (const { answer, result } of parts) {
      const isAnothers = (gamma) => answers.has(gamma) && answers.get(gamma).giverId !== readerId;
      if (isAnothers(answer?.preferences.gamma)) yield '3. A form holds another person’s ranking';
      if (isAnothers(result?.gamma)) yield '3. A result explains another person’s ranking';
      if (result && result.satisfaction !== null && !answers.has(result.gamma))
        yield '3. A score comes from no ranking of the reader’s';
    }
  }
}

const MAILS = [
  [
    /Your preferences help decide/,
    'that it is open',
    ({ round, parts }) => round.state === 'open' && parts.length > 0,
  ],
  [
    /no preferences from you yet/,
    'a reminder',
    ({ parts }) => parts.some(({ phase, status }) => phase === 'open' && status === 'silent'),
  ],
  [/The deadline for/, 'of a deadline', ({ round, parts }) => round.state === 'open' && parts.length > 0],
  [
    /name that you ranked is no longer/,
    'of a leaver',
    ({ parts }) => parts.some(({ withdrawn }) => withdrawn.length > 0),
  ],
  [/is published\. Sign in/, 'of a result', ({ parts }) => parts.some(({ result }) => result)],
  [/was amended/, 'of an amendment', ({ round, parts }) => round.state === 'published' && parts.length > 0],
  [/no longer holds/, 'of a withdrawal', ({ round }) => round.state !== 'published'],
  [/HR has cancelled/, 'of a cancellation', ({ round }) => round.state === 'cancelled'],
];

export async function* mailIsTrue({ admin, people, roundIds }, seen, mails) {
  if (mails.length === 0) return;
  const rounds = await Promise.all(roundIds.map((roundId) => admin.call(getRoundOp, { roundId })));
  for (const mail of mails) {
    const text = mail.text.replace(/\s+/g, ' ');
    const readerId = people.find(({ email }) => mail.to.includes(email)).id;
    const round = rounds.findLast(({ name }) => text.includes(name));
    const parts = seen
      .find((one) => one.readerId === readerId)
      .home.filter((part) => part.round.id === round.id);
    const [, what, holds] = MAILS.find(([pattern]) => pattern.test(text));
    if (!holds({ round, parts })) yield `4. A mail that tells ${what} was false when it left`;
    const day = /(\d+) January 2099/.exec(text)?.[1];
    if (day && day !== round.closesAt?.slice(8, 10)) yield '4. A mail gave an old deadline';
  }
}

async function readFacts(admin, roundId) {
  const { run } = (await admin.call(listPublicationsOp, { roundId })).items.find(
    ({ state }) => state === 'current',
  );
  const [market, { teams }] = await Promise.all(
    [downloadRunMarketOp, downloadRunResultOp].map(async (op) =>
      (await admin.raw(op, { runId: run.id })).json(),
    ),
  );
  // A later rule that the teams happen to keep is not their cause.
  const { createdAt } = await admin.call(getRunOp, { runId: run.id });
  const rules = await db().rule.findMany({ where: { roundId, createdAt: { lte: createdAt } } });
  const wasEdited = (await db().run.count({ where: { roundId, kind: 'edited' } })) > 0;
  return { market, teams, rules, wasEdited };
}

function* judgeReasons({ market, teams, rules, wasEdited }, { agentId, result }, given) {
  const agents = [...market.engineers, ...market.managers, ...market.projects];
  const agentOf = (id) => agents.find((agent) => agent.id === id);
  const teamsOf = (id) =>
    teams.filter(({ project, manager, engineers }) => [project, manager, ...engineers].includes(id));
  const isFull = ({ project, engineers }) => engineers.length === agentOf(project).seats;
  const hasRule = (kind, ...ids) =>
    rules.some((rule) => rule.kind === kind && ids.every((id) => rule.agentIds.includes(id)));
  const vetoes = (agentOf(agentId).vetoes ?? []).map((veto) => [veto].flat());
  const isEngineer = result.agent.side === 'engineer';
  const isPinned = result.teams.some(({ project }) => hasRule('pin', agentId, project.id));

  for (const { id, side, place, cause, vetoed = [{ id }] } of result.missed) {
    const theirs = teamsOf(id);
    const isShut =
      isEngineer &&
      theirs.length > 0 &&
      theirs.every(({ manager, project }) =>
        vetoes.some((ids) => ids.every((one) => [manager, project].includes(one))),
      );
    const isOpen = !isShut && !(isEngineer && (isPinned || hasRule('forbid', agentId, id)));
    const holds = {
      'own-veto': vetoes.some((ids) =>
        isDeepStrictEqual(
          ids,
          vetoed.map((one) => one.id),
        ),
      ),
      left: !agentOf(id),
      'placed-by-hr': isPinned || wasEdited,
      'did-not-run': theirs.length === 0,
      'lost-manager': theirs.length === 0 && result.round.amended,
      limited: isOpen && theirs.length > 0 && (!isEngineer || theirs.every(isFull)),
      'team-full': isOpen && (isEngineer ? theirs : teamsOf(agentId)).every(isFull),
      held: result.round.version > 1 || wasEdited,
      rule: !isShut && !(isEngineer && isPinned),
    }[cause];
    if (!holds) yield `5. “${cause}” is not why a choice was missed`;
    if (given && given[`${side}s`].indexOf(id) + 1 !== place) yield '5. A missed choice has the wrong place';
  }
  for (const { id, side, place } of result.pairs.flatMap(({ partners }) => partners))
    if (given && given[`${side}s`].indexOf(id) + 1 !== (place ?? 0)) yield '5. A partner has the wrong place';
  if (isEngineer && isPinned && !result.isPlacedByHr) yield '5. Someone pinned is not told so';

  if (result.teams.length > 0) return;
  const isTaken = (list) => list.every(({ id }) => teamsOf(id).length > 0);

  const holds = {
    'no-seat': teams.every(isFull),
    'no-project': isTaken(market.projects),
    'no-manager': isTaken(market.managers),
    'no-engineer': isTaken(market.engineers),
    'own-veto': vetoes.length > 0,
    'by-hand': wasEdited,
    'team-ended': teamsOf(result.endedTeam?.project.id).length === 0,
    rule: true,
  }[result.noPlace];
  if (!holds) yield `5. “${result.noPlace ?? 'no reason'}” is not why someone has no place`;
}

export async function* reasonsAreTrue({ admin, answers }, seen) {
  const facts = new Map();
  for (const part of resultsIn(seen)) {
    if (!facts.has(part.roundId)) facts.set(part.roundId, await readFacts(admin, part.roundId));
    // A joiner's answer is carried over without those who are not in the round.
    const given = part.answer?.source === 'own' ? answers.get(part.result.gamma)?.preferences : undefined;
    yield* judgeReasons(facts.get(part.roundId), part, given);
  }
}
