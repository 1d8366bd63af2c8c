import { expect, test } from 'vitest';
import { requestResetOp, setPasswordOp } from '@/lib/domain/api/accounts';
import { invitePersonOp, updatePersonOp } from '@/lib/domain/api/people';
import { checkPassword, deviceProofFor } from '@/lib/server/access/check-password';
import { hashPassword } from '@/lib/server/access/passwords';
import { setPassword } from '@/lib/server/accounts/set-password';
import { db } from '@/lib/server/db';
import { CLIENT_ADDRESS_HEADER } from '@/lib/web/server/forwarding';
import { addPerson, callerWith, stranger } from '../../support/company';
import { PASSWORD, tokenOf } from '../../support/http-caller';

const admin = await addPerson('Ada Admin', ['admin']);
const passwordHash = await hashPassword(PASSWORD);
const newPerson = () => addPerson('Pat', ['engineer'], { passwordHash });
const invitationFor = async (person) =>
  tokenOf((await admin.call(invitePersonOp, { personId: person.id })).link);

const guesses = (count, attempt) =>
  Promise.all(
    Array.from({ length: count }, () =>
      checkPassword({ ...attempt, password: 'a guess' }).catch((error) => error.code),
    ),
  );

test('guesses sent at once are throttled alike for a real and an unknown account', async () => {
  for (const email of [(await newPerson()).email, 'unknown@example.com']) {
    const outcomes = await guesses(13, { email, clientAddress: 'guesser' });
    expect(outcomes.filter((outcome) => outcome === null)).toHaveLength(10);
    expect(outcomes.filter((outcome) => outcome === 'throttled')).toHaveLength(3);
  }
});

test('a stranger’s guesses do not lock the owner out, and the limit lifts with time', async () => {
  const { id, email } = await newPerson();
  const right = { email, password: PASSWORD, clientAddress: 'shared office' };
  await guesses(11, right);
  await expect(checkPassword(right)).rejects.toThrow('Too many attempts');
  await expect(checkPassword({ ...right, deviceProof: deviceProofFor('other@example.com') })).rejects.toThrow(
    'Too many attempts',
  );
  expect(await checkPassword({ ...right, clientAddress: 'home' })).toBe(id);
  expect(await checkPassword({ ...right, deviceProof: deviceProofFor(email) })).toBe(id);
  expect(await checkPassword(right, new Date(Date.now() + 16 * 60_000))).toBe(id);
});

test('signing in correctly uses up no allowance', async () => {
  const { id, email } = await newPerson();
  for (let count = 0; count < 12; count++) {
    expect(await checkPassword({ email, password: PASSWORD, clientAddress: 'desk' })).toBe(id);
  }
});

test('a reset request answers alike for any address, and mails a person three times at most', async () => {
  const person = await newPerson();
  const ask = (email) => stranger.call(requestResetOp, { email });
  const replies = await Promise.all([...Array(5).fill(person.email), 'unknown@example.com'].map(ask));
  expect(replies).toEqual(Array(6).fill({}));
  expect(await db().mail.count({ where: { personId: person.id, kind: 'reset' } })).toBe(3);
});

test('one address cannot ask for resets without end', async () => {
  const caller = callerWith({ [CLIENT_ADDRESS_HEADER]: 'pest' });
  const replies = await Promise.all(
    Array.from({ length: 22 }, (_, n) => caller.raw(requestResetOp, { email: `${n}@example.com` })),
  );
  expect(replies.filter((reply) => reply.status === 429)).toHaveLength(2);
});

test('of two uses of one link at once, one wins', async () => {
  const token = await invitationFor(await newPerson());
  const replies = await Promise.all(
    [1, 2].map(() => stranger.raw(setPasswordOp, { token, password: PASSWORD })),
  );
  expect(replies.map((reply) => reply.status).sort()).toEqual([200, 400]);
});

test('a link dies with time, a newer invitation, or a change of address', async () => {
  const person = await newPerson();
  const use = (token, now = new Date()) => setPassword({ token, password: PASSWORD }, now);
  const [older, newer] = [await invitationFor(person), await invitationFor(person)];
  await expect(use(older)).rejects.toThrow('expired');
  await expect(use(newer, new Date(Date.now() + 8 * 86_400_000))).rejects.toThrow('expired');
  await admin.call(updatePersonOp, { personId: person.id, email: 'moved@example.com' });
  await expect(use(newer)).rejects.toThrow('expired');
});

test('a short password is refused by field, and does not use the link up', async () => {
  const token = await invitationFor(await newPerson());
  await expect(stranger.call(setPasswordOp, { token, password: 'short' })).rejects.toMatchObject({
    status: 400,
    fields: [{ path: 'password', message: 'Use at least 12 characters' }],
  });
  expect((await stranger.raw(setPasswordOp, { token, password: PASSWORD })).status).toBe(200);
});
