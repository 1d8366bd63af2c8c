import type { Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { updateProfileOp } from '@/lib/domain/api/profile';
import { requireAsExpected } from '@/lib/domain/edits';
import { recordAudit } from '../audit/record-audit';
import { lock } from '../database/advisory-lock';
import { transaction } from '../db';
import { PROFILE } from './get-profile';

export function updateProfile(
  actor: Actor,
  { expected, ...input }: InputOf<typeof updateProfileOp>,
  now = new Date(),
) {
  const skills = input.skills && [
    ...new Map(input.skills.map((skill) => [skill.toLowerCase(), skill])).values(),
  ];
  return transaction(async (tx) => {
    const [row, data] = [
      { where: { id: actor.id }, select: PROFILE },
      { ...input, skills },
    ];
    await lock(tx, `person ${actor.id}`);
    requireAsExpected(await tx.person.findUniqueOrThrow(row), data, expected);
    const profile = await tx.person.update({ ...row, data });
    await recordAudit(tx, actor, 'profile.updated', {}, now);
    return profile;
  });
}
