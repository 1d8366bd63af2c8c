import { beforeAll, afterAll, beforeEach, test, expect } from 'vitest';
import { changeParticipantsOp } from '@/lib/domain/api/participants';
import { updatePersonOp } from '@/lib/domain/api/people';
import { updateProjectOp } from '@/lib/domain/api/projects';
import { withdrawPublicationOp } from '@/lib/domain/api/publications';
import { retryMailOp } from '@/lib/domain/api/records';
import { updateRoundOp, sendRemindersOp } from '@/lib/domain/api/rounds';
import { db } from '@/lib/server/db';
import { sendQueuedMail } from '@/lib/server/mail/send-queued-mail';
import { overrideSettings } from '@/lib/server/settings';
import { addCompany, storeAnswer } from '../../support/company';
import { mailServer } from '../../support/mail-server';
import { publishedRound } from '../../support/staffed-round';

const smtp = await mailServer();
beforeAll(() => smtp.up());
afterAll(() => smtp.down());
beforeEach(() => overrideSettings({ SMTP_URL: smtp.url }));

/** Sends all that has waited, and gives a function for what each person got. */
async function deliver() {
  await sendQueuedMail(new AbortController().signal);
  const mails = smtp.inbox.splice(0);
  return ({ email }) => mails.filter(({ to }) => to.includes(email));
}
const subjectOf = ({ head }) => /^Subject: (.*)$/m.exec(head)[1];

test('of a round that opened, closed, was published and withdrawn meanwhile, only the withdrawal leaves', async () => {
  const { admin, roundId, engineers, publication } = await publishedRound();
  await admin.call(withdrawPublicationOp, { publicationId: publication.id });
  await admin.call(updateRoundOp, { roundId, name: 'Summer' });
  expect((await deliver())(engineers[0]).map(subjectOf)).toEqual(['The outcome of Summer is withdrawn']);
  expect(await db().mail.count({ where: { personId: engineers[0].id, state: 'dropped' } })).toBe(2);
});

test('a retry words a mail afresh, and drops a reminder to someone who has answered since', async () => {
  overrideSettings({ SMTP_URL: '' });
  const { admin, roundId, engineers, projects } = await addCompany({
    round: { closesAt: '2099-01-05T12:00:00Z' },
  });
  await admin.call(sendRemindersOp, { roundId });
  await storeAnswer(roundId, engineers[0].id, { projects: [projects[0].id] });
  await admin.call(updateRoundOp, { roundId, name: 'Summer' });
  overrideSettings({ SMTP_URL: smtp.url });
  await admin.call(retryMailOp);
  const mailTo = await deliver();
  expect(mailTo(engineers[0]).map(subjectOf)).toEqual(['Summer is open']);
  expect(mailTo(engineers[1]).map(subjectOf)).toEqual([
    'Summer is open',
    'Reminder: your preferences for Summer',
  ]);
});

test('a new deadline is mailed once, as the same calendar entry, and none cancels it', async () => {
  const {
    admin,
    roundId,
    engineers: [me],
  } = await addCompany({ round: { closesAt: '2099-01-05T12:00:00Z' } });
  const entry = async () => {
    const mails = (await deliver())(me);
    expect(mails).toHaveLength(1);
    return mails[0].attachments[0].text;
  };
  const [uid] = /^UID:.*$/m.exec(await entry());
  for (const day of ['06', '07', '07'])
    await admin.call(updateRoundOp, { roundId, closesAt: `2099-01-${day}T12:00:00Z` });
  const moved = await entry();
  expect(moved).toContain(uid);
  expect(moved).toContain('DTSTART:20990107T120000Z');
  await admin.call(updateRoundOp, { roundId, closesAt: null });
  expect(await entry()).toContain('STATUS:CANCELLED');
});

test.each([
  [
    'is archived',
    ({ admin, projects }) => admin.call(updateProjectOp, { projectId: projects[0].id, active: false }),
  ],
  [
    'is withdrawn',
    ({ admin, roundId, projects }) => admin.call(changeParticipantsOp, { roundId, remove: [projects[0].id] }),
  ],
  [
    'loses a manager',
    ({ admin, managers }) => admin.call(updatePersonOp, { personId: managers[0].id, active: false }),
  ],
])('when a choice %s, those who ranked it are told', async (_what, leave) => {
  const company = await addCompany();
  const { roundId, engineers, managers, projects } = company;
  for (const index of [0, 1])
    await storeAnswer(roundId, engineers[index].id, {
      managers: [managers[index].id],
      projects: [projects[index].id],
    });
  await deliver();
  await leave(company);
  const mailTo = await deliver();
  expect(engineers.map((each) => mailTo(each).map(subjectOf))).toEqual([
    ['One of your choices has left Spring'],
    [],
    [],
    [],
  ]);
});

test('a new owner is told that a project needs their answer', async () => {
  const { admin, owners, projects } = await addCompany();
  await deliver();
  await admin.call(updateProjectOp, { projectId: projects[0].id, ownerId: owners[1].id });
  expect((await deliver())(owners[1]).map(subjectOf)).toEqual(['Your new project needs an answer in Spring']);
});

test('after an outage, nothing goes before the news that the round is open', async () => {
  const {
    admin,
    roundId,
    engineers: [me],
  } = await addCompany({ round: { closesAt: '2099-01-05T12:00:00Z' } });
  await db().mail.updateMany({ where: { personId: me.id }, data: { retryAt: new Date() } });
  await admin.call(updateRoundOp, { roundId, closesAt: '2099-01-06T12:00:00Z' });
  await admin.call(sendRemindersOp, { roundId });
  expect((await deliver())(me)).toMatchObject([{ text: expect.stringMatching(/is open.*6 January/s) }]);
});
