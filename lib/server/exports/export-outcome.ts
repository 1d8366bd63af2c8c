import { hasAccess, requireAccess, type Actor } from '@/lib/domain/actor';
import { found } from '@/lib/domain/app-error';
import { labelOf } from '@/lib/domain/namesakes';
import { isShownToStaff } from '@/lib/domain/rules/shown-needs';
import { needsChecker, wordTeamNeeds } from '@/lib/domain/rules/team-needs';
import { seatingOf } from '@/lib/domain/runs/seating';
import { placementOf, standingsOf } from '@/lib/domain/runs/standings';
import type { SideNames } from '@/lib/domain/side-names';
import { append } from '@/lib/matching/check/append';
import {
  scoresSheet,
  teamsSheet,
  type NeedsByProject,
  type Standing,
} from '@/lib/sheets/exports/outcome-sheets';
import type { SheetFormat } from '@/lib/sheets/files/write-sheet';
import { recordAudit } from '../audit/record-audit';
import { db } from '../db';
import { membersOfRound } from '../imports/stored-roster';
import { distinctNames } from '../namesakes';
import { readOrganisation } from '../organisation/read-organisation';
import { shownScore } from '../results/own-placements';
import { readRound } from '../rounds/round-view';
import { finishedRun } from '../runs/read-run';
import { briefOf } from '../runs/run-market';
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
  const { round, placements, version, runId } = found(
    await db().publication.findFirst({
      where: { roundId, state: 'current' },
      include: { round: true, placements: true },
    }),
    'published round',
  );
  const sheet = await sheetFor(actor, what, { roundId, id: runId }, placements);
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
  const named = await distinctNames(db(), Object.keys(run.result.satisfaction));
  const standings = [...standingsOf(run.result)].map(([agentId, standing]) => ({
    ...{ agentId, name: named(agentId).name, detail: named(agentId).detail ?? null },
    ...placementOf(standing),
  }));
  const sheet = await sheetFor(actor, what, run, standings);
  await recordAudit(
    db(),
    actor,
    `${what}.exported`,
    { roundId: run.roundId, details: { runId, format } },
    now,
  );
  return sheetDownload(`${round.name} run ${run.number} ${what}`, sheet, format);
}

/** The sheet is made to be passed round, so it holds no rule that staff may not know. */
async function needsIn(runId: string, standings: Standing[], sides: SideNames): Promise<NeedsByProject> {
  const run = await finishedRun(db(), runId);
  const { needsOf } = needsChecker(briefOf(run).clauses.filter(isShownToStaff), run.result.groups);
  const names = new Map(standings.map(({ agentId, name }) => [agentId, name]));
  const words = { sides, nameOf: (id: string) => names.get(id) ?? id };
  const tables = seatingOf(
    standings.filter(({ side }) => side === 'project').map(({ agentId }) => agentId),
    run.result.teams,
  );
  return new Map(tables.map((table) => [table.project, wordTeamNeeds(needsOf(table), words)]));
}

async function sheetFor(
  actor: Actor,
  what: Request['what'],
  run: { id: string; roundId: string },
  rows: (Standing & { detail: string | null })[],
) {
  const { roundId } = run;
  const bearers = new Map<string, string[]>();
  for (const { name, agentId } of rows) append(bearers, name.toLowerCase(), agentId);
  const standings = rows.map(({ detail, ...row }) =>
    detail && bearers.get(row.name.toLowerCase())!.length > 1
      ? { ...row, name: labelOf({ name: row.name, detail }) }
      : row,
  );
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
  if (what === 'teams')
    return teamsSheet(standings, sideNames, ids, await needsIn(run.id, standings, sideNames));

  const own = await db().participant.findMany({
    where: { roundId, personId: actor.id },
    select: { agentId: true },
  });
  const shown = standings.filter(
    (standing) => isAdmin || own.some(({ agentId }) => agentId === standing.agentId),
  );
  return scoresSheet(
    isAdmin ? shown : shown.map((row) => ({ ...row, satisfaction: shownScore(row) })),
    standings,
    sideNames,
    ids,
  );
}
