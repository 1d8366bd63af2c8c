import type { Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { updateProfileOp } from '@/lib/domain/api/profile';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { PROFILE } from './get-profile';

export function updateProfile(actor: Actor, input: InputOf<typeof updateProfileOp>, now = new Date()) {
  const skills = input.skills && [
    ...new Map(input.skills.map((skill) => [skill.toLowerCase(), skill])).values(),
  ];
  return transaction(async (tx) => {
    const profile = await tx.person.update({
      where: { id: actor.id },
      data: { ...input, skills },
      select: PROFILE,
    });
    await recordAudit(tx, actor, 'profile.updated', {}, now);
    return profile;
  });
}
