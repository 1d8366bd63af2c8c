import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { endSessionsOp, getMeOp } from '@/lib/domain/api/accounts';
import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { startRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { addCompany, answerAll } from '../support/company';
import { eventually } from '../support/eventually';
import { forThisTest, startPart, through } from '../support/external-parts';
import { mailServer } from '../support/mail-server';
import { logOf } from '../support/tercet-process';

test('two web processes and two workers share a round, and each job is done once', async () => {
  const smtp = await mailServer();
  await smtp.up();
  onTestFinished(smtp.down);
  const parts = await Promise.all(
    ['web', 'web', 'worker', 'worker'].map((part) => forThisTest(startPart(part, { SMTP_URL: smtp.url }))),
  );
  const company = await addCompany({ engineers: 30 });
  const { roundId } = company;
  await answerAll(company);
  const admins = parts.slice(0, 2).map((web) => through(web, company.admin));

  await admins[0].call(closeRoundOp, { roundId });
  const runs = await Promise.all(
    [...admins, ...admins, ...admins].map((admin) =>
      admin.call(startRunOp, { roundId, settings: { tau: 1 } }),
    ),
  );
  await eventually(() => db().run.count({ where: { state: 'done', attempt: 1 } })).toBe(6);
  await Promise.all(admins.map((admin) => admin.call(publishRunOp, { runId: runs[0].id })));

  const jobsOf = (worker) =>
    logOf(worker)
      .filter((entry) => entry.msg === 'job done')
      .map((entry) => entry.id);
  const workers = parts.slice(2);
  await eventually(() => workers.flatMap(jobsOf)).toHaveLength(6 + 34);
  expect(new Set(workers.flatMap(jobsOf)).size).toBe(6 + 34);
  expect(workers.map((worker) => jobsOf(worker).length > 0)).toEqual([true, true]);
  expect(smtp.inbox).toHaveLength(34);
  expect(new Set(smtp.inbox.flatMap((mail) => mail.to)).size).toBe(34);

  await admins[0].call(endSessionsOp);
  expect((await admins[1].raw(getMeOp)).status).toBe(401);
  expect(parts.flatMap((part) => readdirSync(part.data))).toEqual([]);
});
