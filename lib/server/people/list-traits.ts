import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import type { listHoldersOp, listTraitsOp } from '@/lib/domain/api/traits';
import { found } from '@/lib/domain/app-error';
import { byName } from '@/lib/domain/name-order';
import { holdersByTrait } from '@/lib/domain/rules/compile-rules';
import { traitKey, traitsOf } from '@/lib/sheets/needs';
import { db } from '../db';

export async function listTraits(actor: Actor, { roundId }: InputOf<typeof listTraitsOp>) {
  requireAccess(actor, 'admin');
  const engineers = await readEngineers(roundId);
  const holders = holdersByTrait({ engineers });
  const spellings = new Map(engineers.flatMap(traitsOf).map((trait) => [traitKey(trait), trait]));
  const traits = [...spellings].map(([key, trait]) => ({ ...trait, count: holders.get(key)!.length }));
  return { engineers: engineers.length, traits: traits.sort(byName) };
}

export async function listHolders(actor: Actor, input: InputOf<typeof listHoldersOp>) {
  requireAccess(actor, 'admin');
  const engineers = await readEngineers(input.roundId);
  const holders = new Set(holdersByTrait({ engineers }).get(traitKey(input)));
  return slicePage(engineers.filter(({ id }) => holders.has(id)).sort(byName), input);
}

async function readEngineers(roundId: string | undefined) {
  if (roundId) found(await db().round.findUnique({ where: { id: roundId }, select: { id: true } }), 'round');
  return db().person.findMany({
    where: roundId
      ? { participants: { some: { roundId, side: 'engineer', withdrawnAt: null } } }
      : { active: true, roles: { has: 'engineer' } },
    select: { id: true, name: true, skills: true, tags: true, title: true },
    orderBy: { id: 'asc' },
  });
}
