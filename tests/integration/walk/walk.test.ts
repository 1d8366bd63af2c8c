import { test, onTestFinished, expect } from 'vitest';
import { db } from '@/lib/server/db';
import { sendQueuedMail } from '@/lib/server/mail/send-queued-mail';
import { overrideSettings } from '@/lib/server/settings';
import { mailServer } from '../../support/mail-server';
import {
  nothingUnpublishedShows,
  versionsReadTheSame,
  rankingsStayWithTheirGivers,
  mailIsTrue,
  reasonsAreTrue,
} from './invariants';
import { chooseStep, STEPS } from './steps';
import { addWorld, fetchAsStaff, orRefused } from './world';

// WALKS=50 takes that many walks, of 120 steps each.
const WALKS = Number(process.env.WALKS);
const [seeds, length] = WALKS ? [Array.from({ length: WALKS }, (_, index) => index + 1), 120] : [[1, 2], 50];

const smtp = await mailServer();

test.each(seeds)('whatever is done in whatever order, the invariants hold (seed %i)', async (seed) => {
  overrideSettings({ SMTP_URL: smtp.url });
  await db().mail.deleteMany();
  await db().mailQueue.deleteMany();
  await smtp.up();
  const world = await addWorld(seed, smtp);
  onTestFinished(() => (world.isMailDown ? undefined : smtp.down()));

  const [taken, breaches] = [[], new Map()];
  let seen = await fetchAsStaff(world);
  while (taken.length < length) {
    const name = await chooseStep(world);
    await orRefused(STEPS[name].take(world));
    taken.push(name);
    await sendQueuedMail(new AbortController().signal);

    const before = seen;
    seen = await fetchAsStaff(world);
    const checks = [
      STEPS[name].isUnpublished ? nothingUnpublishedShows(before, seen) : [],
      versionsReadTheSame(world, seen),
      rankingsStayWithTheirGivers(world, seen),
      mailIsTrue(world, seen, smtp.inbox.splice(0)),
      reasonsAreTrue(world, seen),
    ];
    for (const check of checks)
      for await (const breach of check)
        if (!breaches.has(breach)) breaches.set(breach, `step ${taken.length}, ${name}`);
  }

  expect(Object.fromEntries(breaches), taken.join(' → ')).toEqual({});
  expect(world.firstRead.size, 'the walk reached no publication').toBeGreaterThan(0);
});
