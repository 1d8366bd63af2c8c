import { db } from '../db';
import { isPassword, requirePasswordsOn } from './passwords';
import { hashSecret, keyedHash } from './secrets';
import { refundAttempt, throttle } from './throttle';

const TRIES_FOR_AN_ACCOUNT = 10;
const TRIES_FROM_AN_ADDRESS = 100;

interface Attempt {
  email: string;
  password: string;
  clientAddress: string;
  /** The cookie that a browser got when it last signed in to this account. */
  deviceProof?: string;
}

export const deviceProofFor = (email: string) => keyedHash(`device ${email}`);

/**
 * The person's id, or null. No limit counts an account alone, which would let a stranger lock its owner
 * out. A browser that has signed in before has its own allowance, even behind a stranger's address.
 */
export async function checkPassword(attempt: Attempt, now = new Date()): Promise<string | null> {
  requirePasswordsOn();
  const { email, password, clientAddress, deviceProof = '' } = attempt;
  const isKnownDevice = hashSecret(deviceProof) === hashSecret(deviceProofFor(email));
  const limits: [string, number][] = isKnownDevice
    ? [[`sign-in device ${email}`, TRIES_FOR_AN_ACCOUNT]]
    : [
        [`sign-in ${clientAddress} ${email}`, TRIES_FOR_AN_ACCOUNT],
        [`sign-in ${clientAddress}`, TRIES_FROM_AN_ADDRESS],
      ];
  for (const [key, limit] of limits) await throttle(key, limit, now);

  const person = await db().person.findFirst({ where: { email, active: true } });
  if (!(await isPassword(person?.passwordHash, password)) || !person) return null;
  for (const [key] of limits) await refundAttempt(key);
  return person.id;
}
