import { requireAccess, type Actor } from '@/lib/domain/actor';
import { db } from '../db';
import { readRound } from './round-view';

export function getRound(actor: Actor, { roundId }: { roundId: string }) {
  requireAccess(actor, 'admin');
  return readRound(db(), roundId);
}
