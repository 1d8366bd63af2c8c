import { createHash, createHmac, randomBytes } from 'node:crypto';
import { requiredSetting } from '../settings';

export const newSecret = () => randomBytes(32).toString('base64url');

/** A secret has 256 random bits, so a fast hash is enough to make a stolen table useless. */
export const hashSecret = (secret: string) => createHash('sha256').update(secret).digest('hex');

/** For guessable values, such as addresses: only this installation can compute it. */
export const keyedHash = (value: string) =>
  createHmac('sha256', requiredSetting('AUTH_SECRET')).update(value).digest('base64url');
