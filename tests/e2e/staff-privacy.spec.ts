import { partnerSides } from '@/lib/domain/answer-contents';
import { listCandidatesOp } from '@/lib/domain/api/answers';
import { listPeopleOp } from '@/lib/domain/api/people';
import { getMyResultOp } from '@/lib/domain/api/results';
import { addRuleOp, listRulesOp } from '@/lib/domain/api/rules';
import { membersOf } from '@/lib/domain/runs/standings';
import { preferencesPath, resultPath } from '@/lib/domain/staff-paths';
import { LISTS_OF } from '@/lib/matching/market/types';
import { query } from '../support/databases';
import { signInOverHttp } from '../support/http-caller';
import { expect, impersonate, test, visit } from './support/fixtures';
import { serveDemo } from './support/serve-tercet';
import { adminOf, openRound } from './support/staff-pages';

const tercet = serveDemo();

const READERS = { 'Chloé Marchand': 'engineer', 'Priya Nair': 'manager', 'Beatriz Sousa': 'owner' };

/** Replies are JSON, JSON inside a script, or CSV. Without quotes and escapes they all read alike. */
const bare = (text) => text.replace(/[\\"\s]/g, '');

/** Gives each agent a balance and an order of its own, which make its score its own too. */
async function answerWithMarks(round) {
  const marks = new Map();
  for (const [index, { agentId, name, side }] of round.agents.entries()) {
    const gamma = (3_000_017 + 120_010 * index) / 1e7;
    const lists = LISTS_OF[side].map((list) => {
      const ids = round.agents.filter((other) => `${other.side}s` === list).map((other) => other.agentId);
      const first = ids.splice(index % ids.length, 1);
      return [list, [...first, ...ids.splice(Math.floor(index / 12), 1), ...ids.reverse()]];
    });
    await round.answer(name, { ...Object.fromEntries(lists), gamma });
    marks.set(agentId, {
      balance: String(gamma),
      list: lists[0][1].join(','),
      lists: Object.fromEntries(lists),
    });
  }
  return marks;
}

/** Rules that every team meets. Only the skill is for staff to see: all the rest is marked as HR's. */
async function addMarkedRules(admin, { roundId, idOf }) {
  const atMost = (of, name) => ({ of, name, bound: 'at-most', count: 9 });
  const needs = [atMost('tag', 'hr-only-tag'), atMost('title', 'hr-only-title'), atMost('skill', 'Juggling')];
  await query(
    tercet.databaseUrl,
    `UPDATE "Person" SET tags = '{hr-only-tag}';
     UPDATE "Project" SET priority = 'high', needs = '${JSON.stringify(needs)}'`,
  );
  for (const rule of [
    { kind: 'need', need: atMost('tag', 'hr-only-rule') },
    { kind: 'apart', agentIds: ['Chloé Marchand', 'Dev Raman'].map(idOf) },
  ])
    await admin.call(addRuleOp, { roundId, reason: 'hr-only-reason', ...rule });
}

const HR_ONLY = /hr-only|priority:high|kind:apart/;

/** Every GET route of the API, once for each of these agents where it takes one. */
async function apiPaths(values, agentIds, side) {
  const { paths } = await (await fetch(`${tercet.url}/api/openapi.json`)).json();
  const filled = (path, agentId) =>
    path.replace(/\{(\w+)\}/g, (_, name) => ({ ...values, agentId, personId: agentId })[name] ?? 'none');
  const all = Object.keys(paths)
    .filter((path) => paths[path].get)
    .flatMap((path) =>
      agentIds.map(
        (agentId) => `${filled(path, agentId)}?format=csv&side=${side}&order=suggested&pageSize=1000`,
      ),
    );
  return [...new Set(all)];
}

test('no reply or page that a non-admin gets holds anyone else’s preferences or score, or HR’s tags and reasons @staff @choose', async ({
  newPage,
}) => {
  const admin = await adminOf(tercet);
  const round = await openRound(tercet, admin, { name: 'Pilot' });
  const { roundId, agents } = round;
  await addMarkedRules(admin, round);
  expect(bare(JSON.stringify(await admin.call(listRulesOp, { roundId })))).toMatch(HR_ONLY);
  const readerParts = agents.filter(({ personName }) => personName in READERS);
  const callers = new Map();
  for (const name of Object.keys(READERS)) {
    const [{ id: personId }] = (await admin.call(listPeopleOp, { search: name })).items;
    callers.set(name, await signInOverHttp(tercet.url, { personId }));
  }
  const suggestions = () =>
    Promise.all(
      readerParts.flatMap(({ agentId, side, personName }) =>
        partnerSides(side).map((listed) =>
          callers
            .get(personName)
            .call(listCandidatesOp, { roundId, agentId, side: listed, order: 'suggested' }),
        ),
      ),
    );
  const beforeAnswers = await suggestions();
  const marks = await answerWithMarks(round);
  expect(JSON.stringify(beforeAnswers)).toContain('present-team');
  expect(await suggestions()).toEqual(beforeAnswers);
  const received = new Map(Object.keys(READERS).map((name) => [name, '']));

  const page = await newPage();

  async function readEverything(name, runId) {
    const { headers } = await impersonate(page, tercet, admin, name);
    const own = agents.filter(({ personName }) => personName === name);
    // Each reader's own, and someone else's on each side.
    const asked = [
      'Chloé Marchand',
      'Dev Raman',
      'Priya Nair',
      'Samir Aziz',
      'Compass',
      'Ledger',
      'Harbour',
    ].map(round.idOf);
    const listed = own[0].side === 'engineer' ? 'manager' : 'engineer';
    const pagesOf = (agentId) => [
      preferencesPath(roundId, agentId),
      resultPath(roundId, agentId),
      `/admin/rounds/${roundId}/participants/${agentId}`,
    ];
    const pages = ['/', '/profile', '/history', `/history/${roundId}`, ...asked.flatMap(pagesOf)];
    const requests = [
      ...(await apiPaths({ roundId, runId }, asked, listed)).map((path) => [path, headers]),
      ...pages.flatMap((path) => [
        [path, headers],
        [path, { ...headers, rsc: '1' }],
      ]),
    ];
    let text = '';
    for (const [path, headers] of requests) {
      const reply = await fetch(tercet.url + path, { headers });
      expect(reply.status, path).toBeLessThan(500);
      text += await reply.text();
    }

    // And whatever the form's own script asks for.
    const replies = [];
    await page.route('**/api/**', async (route) => {
      const response = await route.fetch();
      replies.push(await response.text());
      await route.fulfill({ response });
    });
    await visit(page, tercet.url + preferencesPath(roundId, own[0].agentId));
    await page
      .getByRole('button', { name: /off your list/ })
      .or(page.getByRole('region', { name: 'Receipt' }))
      .first()
      .waitFor();
    await page.unrouteAll({ behavior: 'wait' });
    received.set(name, received.get(name) + bare(text + replies.join('')));
  }

  for (const name of received.keys()) await readEverything(name, 'none');
  const { runId, result, publish } = await round.solve({ tau: 1, rankOrigin: 1 });
  // The digits of a score, as a fraction or a percentage. The unplaced have none.
  const scoreMarks = (agentId) => {
    const digits = String(result.satisfaction[agentId]).slice(2, 8);
    return digits ? [`0.${digits}`, `${digits.slice(0, 2)}.${digits.slice(2)}`] : [];
  };
  for (const [name, before] of received) {
    await readEverything(name, runId);
    const unpublished = received.get(name).slice(before.length);
    expect(
      agents.flatMap(({ agentId }) => scoreMarks(agentId)).filter((mark) => unpublished.includes(mark)),
    ).toEqual([]);
  }
  await publish();

  let ownScores = 0;
  for (const name of received.keys()) {
    await readEverything(name, runId);
    const whose = (marksOf) =>
      agents
        .filter(({ agentId }) => marksOf(agentId).some((mark) => received.get(name).includes(mark)))
        .map((agent) => agent.name);
    const own = agents.filter(({ personName }) => personName === name);
    const placed = own.filter(({ agentId }) => scoreMarks(agentId).length > 0);
    ownScores += placed.length;
    // Finding the reader's own shows that the search would find anyone's.
    expect(
      whose((id) => [marks.get(id).balance]),
      READERS[name],
    ).toEqual(own.map((agent) => agent.name));
    expect(
      whose((id) => [marks.get(id).list]),
      READERS[name],
    ).toEqual(own.map((agent) => agent.name));
    expect(whose(scoreMarks), READERS[name]).toEqual(placed.map((agent) => agent.name));
    expect(received.get(name), READERS[name]).not.toMatch(HR_ONLY);
  }
  expect(ownScores).toBeGreaterThan(0);
  expect(received.get('Chloé Marchand')).toContain('Juggling');

  // An explanation names the reader's own team and the top of their own lists, and nobody else.
  let explained = 0;
  for (const { agentId, personName } of readerParts) {
    const view = await callers.get(personName).call(getMyResultOp, { roundId, agentId });
    const { lists } = marks.get(agentId);
    const team = result.teams.map(membersOf).find((ids) => ids.includes(agentId)) ?? [agentId];
    const known = [...team, ...Object.values(lists).flatMap((ids) => ids.slice(0, 3))];
    const named = agents.map((agent) => agent.agentId).filter((id) => JSON.stringify(view).includes(id));
    expect(known).toEqual(expect.arrayContaining(named));
    for (const { id, side, place } of view.missed) expect(lists[`${side}s`][place - 1]).toBe(id);
    explained += view.missed.length;
  }
  expect(explained).toBeGreaterThan(0);
});
