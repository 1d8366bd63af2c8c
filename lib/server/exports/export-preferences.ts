import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { exportPreferencesOp } from '@/lib/domain/api/exports';
import type { InputOf } from '@/lib/domain/api/operation';
import { found } from '@/lib/domain/app-error';
import { agentsOf, SIDES } from '@/lib/matching/market/sides';
import { preferencesSheet } from '@/lib/sheets/exports/preferences-sheet';
import { preferencesTemplate } from '@/lib/sheets/exports/templates';
import { recordAudit } from '../audit/record-audit';
import { db } from '../db';
import { membersOfRound } from '../imports/stored-roster';
import { readOrganisation } from '../organisation/read-organisation';
import { buildMarket } from '../rounds/build-market';
import { answersIn } from '../rounds/read-participants';
import { sheetDownload } from './sheet-download';

type Input = InputOf<typeof exportPreferencesOp>;

async function readRound(roundId: string) {
  const { name } = found(await db().round.findUnique({ where: { id: roundId } }), 'round');
  return { name, members: await membersOfRound(db(), roundId), words: (await readOrganisation()).sideNames };
}

export async function exportPreferences(actor: Actor, { roundId, format }: Input, now = new Date()) {
  requireAccess(actor, 'admin');
  const { name, members, words } = await readRound(roundId);
  // Without former owners' answers, which an import of this file would hand to the present ones.
  const market = await buildMarket(db(), roundId, await answersIn(db(), roundId));
  const agents = new Map(
    SIDES.flatMap((side) => agentsOf(market, side).map((agent) => [agent.id, agent] as const)),
  );
  await recordAudit(db(), actor, 'answers.exported', { roundId, details: { format } }, now);
  return sheetDownload(`${name} preferences`, preferencesSheet(members, agents, words), format);
}

export async function getPreferencesTemplate(actor: Actor, { roundId, format }: Input) {
  requireAccess(actor, 'admin');
  const { name, members, words } = await readRound(roundId);
  return sheetDownload(`${name} template`, preferencesTemplate(members, words), format);
}
