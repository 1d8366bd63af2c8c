import { hasAccess, requireAccess, type Actor } from '@/lib/domain/actor';
import { found } from '@/lib/domain/app-error';
import type { Result } from '@/lib/matching/market/result';
import { scoresSheet, teamsSheet, type Standing } from '@/lib/sheets/exports/outcome-sheets';
import type { SheetFormat } from '@/lib/sheets/files/write-sheet';
import { recordAudit } from '../audit/record-audit';
import { db, fromJson } from '../db';
import { membersOfRound } from '../imports/stored-roster';
import { readOrganisation } from '../organisation/read-organisation';
import { readParticipants } from '../rounds/read-participants';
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
  const run = found(
    await db().run.findFirst({ where: { id: runId, state: 'done' }, include: { round: true } }),
    'finished run',
  );
  const { teams, satisfaction } = fromJson<Result>(run.result);
  const projectOf = new Map(
    teams.flatMap(({ project, manager, engineers }) =>
      [project, manager, ...engineers].map((id) => [id, project]),
    ),
  );
  const standings = (await readParticipants(db(), run.roundId))
    .filter(({ agentId }) => agentId in satisfaction)
    .map((row) => ({
      ...row,
      projectId: projectOf.get(row.agentId) ?? null,
      satisfaction: satisfaction[row.agentId],
    }));
  const sheet = await sheetFor(actor, what, run.roundId, standings);
  await recordAudit(
    db(),
    actor,
    `${what}.exported`,
    { roundId: run.roundId, details: { runId, format } },
    now,
  );
  return sheetDownload(`${run.round.name} run ${run.number} ${what}`, sheet, format);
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
