import { SYSTEM } from '@/lib/domain/actor';
import { AppError } from '@/lib/domain/app-error';
import { newId } from '@/lib/domain/ids';
import { issueLink } from '../access/links';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { serverSettings } from '../settings';
import { isSetUp } from './set-up';

/** Makes this address an active admin, whoever it was before, and returns the path of a way in. */
export async function recoverAdmin(email: string, now = new Date()): Promise<string> {
  if (!(await isSetUp())) {
    throw new AppError('conflict', 'Tercet is not set up yet; `tercet start` prints the link that does it.');
  }
  return transaction(async (tx) => {
    const roles = (await tx.person.findUnique({ where: { email } }))?.roles ?? [];
    const { id } = await tx.person.upsert({
      where: { email },
      create: { id: newId('person'), name: email.split('@')[0], email, roles: ['admin'] },
      update: { active: true, roles: [...new Set([...roles, 'admin' as const])] },
    });
    // Lets a new account at the sign-on provider link to this address.
    await tx.identity.deleteMany({ where: { personId: id } });
    await recordAudit(tx, SYSTEM, 'account.recovered', { subjectId: id }, now);
    return serverSettings().TERCET_PASSWORDS ? (await issueLink(tx, 'reset', id, now)).path : '/sign-in';
  });
}
