import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { getAnswerOp, saveAnswerOp } from '@/lib/domain/api/answers';
import { publishRunOp } from '@/lib/domain/api/publications';
import { getMyResultOp } from '@/lib/domain/api/results';
import { closeRoundOp, listRoundsOp } from '@/lib/domain/api/rounds';
import { getRunOp, startRunOp } from '@/lib/domain/api/runs';
import { signInOverHttp, type Caller } from './http-caller';

const MOST_POLLS = 2400;

/** Waits, ten minutes at most, until a run has ended well. */
export async function untilSolved(admin: Caller, runId: string) {
  for (let poll = 0; poll < MOST_POLLS; poll++) {
    const run = await admin.call(getRunOp, { runId });
    assert.notEqual(run.state, 'failed', run.error ?? undefined);
    if (run.state === 'done') return run;
    await sleep(250);
  }
  throw new Error('The run did not finish.');
}

/** Takes the demo's open round from an engineer's save to that engineer's published score. */
export async function playDemoRound(url: string): Promise<void> {
  const signInPage = await (await fetch(`${url}/sign-in`)).text();
  const script = /src="(\/_next\/[^"]+)"/.exec(signInPage)?.[1];
  assert.equal((await fetch(`${url}${script}`)).status, 200, 'the page’s script is served');

  // The page offers the admin first, then the engineer.
  const [adminId, agentId] = new Set(signInPage.match(/per_[0-9a-z]{12}/g));
  const admin = await signInOverHttp(url, { personId: adminId });
  const engineer = await signInOverHttp(url, { personId: agentId });
  const roundId = (await admin.call(listRoundsOp)).items[0].id;

  const { preferences, version } = await engineer.call(getAnswerOp, { roundId, agentId });
  await engineer.call(saveAnswerOp, {
    roundId,
    agentId,
    version,
    preferences: { ...preferences, gamma: 0.5 },
  });
  await admin.call(closeRoundOp, { roundId });
  const { id: runId } = await admin.call(startRunOp, { roundId });
  await untilSolved(admin, runId);
  await admin.call(publishRunOp, { runId });

  const { team } = await engineer.call(getMyResultOp, { roundId, agentId });
  assert.equal(team?.project.name, 'Ledger');
  const resultPage = await fetch(`${url}/rounds/${roundId}/result/${agentId}`, { headers: engineer.headers });
  assert.match(await resultPage.text(), /87%/);
}
