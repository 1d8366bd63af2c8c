import { hasAccess, requireAccess, type Actor } from '@/lib/domain/actor';
import { found } from '@/lib/domain/app-error';
import { standingsOf } from '@/lib/domain/runs/standings';
import { scoresSheet, teamsSheet, type Standing } from '@/lib/sheets/exports/outcome-sheets';
import type { SheetFormat } from '@/lib/sheets/files/write-sheet';
import { recordAudit } from '../audit/record-audit';
import { db } from '../db';
import { membersOfRound } from '../imports/stored-roster';
import { readOrganisation } from '../organisation/read-organisation';
import { readRound } from '../rounds/round-view';
import { agentNames } from '../runs/agent-names';
import { finishedRun } from '../runs/read-run';
import { sheetDownload } from './sheet-download';

interface Request {
  what: 'teams' | 'scores';
  format: SheetFormat;
}

/** The current publication, under the names of its day. A manager gets the teams, and only their own scores. */
export async function exportPublished(
  actor: Actor,
  { roundId, what, format }: Request & { roundId: string },
  now = new Date(),
) {
  requireAccess(actor, 'manager');
  const { round, placements, version } = found(
    await db().publication.findFirst({
      where: { roundId, state: 'current' },
      include: { round: true, placements: true },
    }),
    'published round',
  );
  const sheet = await sheetFor(actor, what, roundId, placements);
  await recordAudit(db(), actor, `${what}.exported`, { roundId, details: { version, format } }, now);
  return sheetDownload(`${round.name} ${what}`, sheet, format);
}

export async function exportRun(
  actor: Actor,
  { runId, what, format }: Request & { runId: string },
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const run = await finishedRun(db(), runId);
  const round = await readRound(db(), run.roundId);
  const { named } = await agentNames(db(), Object.keys(run.result.satisfaction));
  const standings = [...standingsOf(run.result)].map(([agentId, { side, team, satisfaction }]) => ({
    ...{ agentId, side, satisfaction },
    name: named(agentId).name,
    projectId: team?.project ?? null,
  }));
  const sheet = await sheetFor(actor, what, run.roundId, standings);
  await recordAudit(
    db(),
    actor,
    `${what}.exported`,
    { roundId: run.roundId, details: { runId, format } },
    now,
  );
  return sheetDownload(`${round.name} run ${run.number} ${what}`, sheet, format);
}

async function sheetFor(actor: Actor, what: Request['what'], roundId: string, standings: Standing[]) {
  const { sideNames } = await readOrganisation();
  const isAdmin = hasAccess(actor, 'admin');
  if (what === 'teams' && !isAdmin)
    return teamsSheet(
      standings.filter(({ projectId }) => projectId),
      sideNames,
    );
  const ids = new Map(
    (await membersOfRound(db(), roundId)).map(({ id, externalId }) => [id, externalId ?? null]),
  );
  if (what === 'teams') return teamsSheet(standings, sideNames, ids);

  const own = await db().participant.findMany({
    where: { roundId, personId: actor.id },
    select: { agentId: true },
  });
  const shown = standings.filter(
    (standing) => isAdmin || own.some(({ agentId }) => agentId === standing.agentId),
  );
  return scoresSheet(shown, standings, sideNames, ids);
}
