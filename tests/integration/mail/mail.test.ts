import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { requestResetOp, setPasswordOp } from '@/lib/domain/api/accounts';
import { updateOrganisationOp } from '@/lib/domain/api/organisation';
import { inviteEveryoneOp, invitePersonOp } from '@/lib/domain/api/people';
import { listMailOp, retryMailOp } from '@/lib/domain/api/records';
import { sendRemindersOp } from '@/lib/domain/api/rounds';
import { SIDE_NAME_PRESETS } from '@/lib/domain/side-names';
import { db } from '@/lib/server/db';
import { overrideSettings } from '@/lib/server/settings';
import { startWorker } from '@/lib/worker/start-worker';
import { addCompany, addPerson, storeAnswer, stranger } from '../../support/company';
import { eventually } from '../../support/eventually';
import { PASSWORD, tokenOf } from '../../support/http-caller';
import { mailServer } from '../../support/mail-server';

const smtp = await mailServer();
const admin = await addPerson('Ada Admin', ['admin']);
const mailTo = (person) => smtp.inbox.filter((mail) => mail.to.includes(person.email));
const outboxOf = async (person) => (await admin.call(listMailOp, { search: person.email })).items;
let worker;

beforeAll(async () => {
  await smtp.up();
  worker = await startWorker();
});
beforeEach(() => overrideSettings({ SMTP_URL: smtp.url }));
afterAll(async () => {
  await worker.stop();
  await smtp.down();
});

test('an invitation arrives with a link that works once and is stored nowhere', async () => {
  const zoe = await addPerson('Zoë', ['engineer']);
  await admin.call(invitePersonOp, { personId: zoe.id });
  await eventually(() => mailTo(zoe)).toHaveLength(1);
  expect(mailTo(zoe)[0].text).toContain('Hello Zoë,');

  const token = tokenOf(mailTo(zoe)[0].link);
  const stored = JSON.stringify([
    await db().mail.findMany(),
    await db().linkToken.findMany(),
    await outboxOf(zoe),
  ]);
  expect(stored).not.toContain(token);
  await expect(stranger.call(setPasswordOp, { token, password: PASSWORD })).resolves.toEqual({
    email: zoe.email,
  });
  await expect(stranger.call(setPasswordOp, { token, password: PASSWORD })).rejects.toThrow('already used');
});

test('opening tells everyone in the organisation’s own words, and a reminder only the silent', async () => {
  await admin.call(updateOrganisationOp, {
    name: 'Hill School',
    timeZone: 'Asia/Kolkata',
    sideNames: SIDE_NAME_PRESETS.School,
  });
  const { roundId, engineers, projects, owners } = await addCompany({
    round: { closesAt: '2099-01-05T12:00:00Z' },
  });
  await eventually(() => [...engineers, ...owners].flatMap(mailTo)).toHaveLength(6);
  expect(mailTo(owners[0])[0].text).toMatch(/which class\..*5 January 2099 at 17:30 \(Asia\/Kolkata time\)/);
  expect(mailTo(owners[0])[0].attachments).toMatchObject([
    {
      head: expect.stringContaining('text/calendar'),
      text: expect.stringContaining('DTSTART:20990105T120000Z'),
    },
  ]);

  await storeAnswer(roundId, engineers[0].id, { projects: [projects[0].id] });
  await storeAnswer(roundId, engineers[1].id, { projects: [], gamma: 0.7 });
  expect(await admin.call(sendRemindersOp, { roundId })).toEqual({ reminded: 7, mailed: true });
  await eventually(() => db().mail.count({ where: { state: 'queued' } })).toBe(0);
  expect(engineers.map((engineer) => mailTo(engineer).length)).toEqual([1, 2, 2, 2]);
});

test('mail waits out a server that is down, and arrives once', async () => {
  const person = await addPerson('Patient', ['engineer']);
  await smtp.down();
  await stranger.call(requestResetOp, { email: person.email });
  await eventually(() => outboxOf(person)).toMatchObject([
    { state: 'queued', error: expect.stringContaining('ECONNREFUSED') },
  ]);
  await smtp.up();
  await eventually(() => outboxOf(person)).toMatchObject([{ state: 'sent', error: null }]);
  expect(mailTo(person)).toHaveLength(1);
});

test('an address that the server rejects is shown as failed, with the reason', async () => {
  const person = await addPerson('Nobody', ['engineer'], { email: 'nobody@example.com' });
  await admin.call(invitePersonOp, { personId: person.id });
  await eventually(() => outboxOf(person)).toMatchObject([
    { state: 'failed', error: expect.stringContaining('No such user') },
  ]);
});

test('with no mail server the admin sees what was not sent, and can send it later', async () => {
  overrideSettings({ SMTP_URL: '' });
  const person = await addPerson('Later', ['engineer']);
  expect(await admin.call(invitePersonOp, { personId: person.id })).toMatchObject({
    mailed: false,
    link: expect.stringContaining('/set-password'),
  });
  expect(await outboxOf(person)).toMatchObject([{ state: 'unsent', link: null }]);
  await expect(admin.call(retryMailOp)).rejects.toThrow('No mail server');

  overrideSettings({ SMTP_URL: smtp.url });
  await admin.call(retryMailOp);
  await eventually(() => mailTo(person)).toHaveLength(1);
});

test('a name stays a name in the headers', async () => {
  const person = await addPerson('Eve" <eve@example.org>,\r\nBcc: spy@example.org', ['engineer']);
  await admin.call(invitePersonOp, { personId: person.id });
  await eventually(() => mailTo(person)).toHaveLength(1);
  expect(mailTo(person)[0].to).toEqual([person.email]);
  expect(mailTo(person)[0].head).not.toMatch(/^Bcc:/im);
});

test('inviting everyone twice mails each newcomer once', async () => {
  const person = await addPerson('Newcomer', ['engineer']);
  await admin.call(inviteEveryoneOp);
  expect(await admin.call(inviteEveryoneOp)).toMatchObject({ invited: 0 });
  await eventually(() => db().mail.count({ where: { state: 'queued' } })).toBe(0);
  expect(mailTo(person)).toHaveLength(1);
});
