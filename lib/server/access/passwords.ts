import { hash, verify } from '@node-rs/argon2';
import { AppError } from '@/lib/domain/app-error';
import { serverSettings } from '../settings';
import { newSecret } from './secrets';

// Argon2id at OWASP's recommended cost. NFC, because keyboards differ in how they type an accent.
export const hashPassword = (password: string) =>
  hash(password.normalize('NFC'), { memoryCost: 19_456, timeCost: 2, parallelism: 1 });

let decoy: Promise<string> | undefined;

/** Takes as long with no stored hash, so that timing does not tell which accounts exist. */
export async function isPassword(stored: string | null | undefined, password: string): Promise<boolean> {
  const fallback = await (decoy ??= hashPassword(newSecret()));
  return verify(stored ?? fallback, password.normalize('NFC'));
}

export function requirePasswordsOn(): void {
  if (!serverSettings().TERCET_PASSWORDS) {
    throw new AppError('forbidden', 'Passwords are turned off here. Sign in through your organisation.');
  }
}
