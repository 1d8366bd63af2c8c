import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { importPreferencesOp, previewPreferencesOp } from '@/lib/domain/api/imports';
import type { InputOf } from '@/lib/domain/api/operation';
import { found } from '@/lib/domain/app-error';
import { preferencesWithin, SIDE_OF_LIST } from '@/lib/domain/preferences';
import { requireState } from '@/lib/domain/round-state';
import type { SideNames } from '@/lib/domain/side-names';
import type { Preferences } from '@/lib/matching/market/types';
import { changedParts, meaningOf, type Part } from '@/lib/sheets/preferences/changed-parts';
import { fewOfEachSide, preferencesInWords } from '@/lib/sheets/preferences/in-words';
import { ProblemLog } from '@/lib/sheets/problems';
import { recordAudit } from '../audit/record-audit';
import { db, fromJson, transaction, type Transaction } from '../db';
import type { Round } from '../generated/client';
import { runTask } from '../heavy-work/run-task';
import { readOrganisation } from '../organisation/read-organisation';
import { lockRoster } from '../rounds/follow-roster';
import { lockRound } from '../rounds/lock-round';
import { tallyOf } from './describe-roster-changes';
import { storeImportedAnswers } from './store-answers';
import { membersOfRound } from './stored-roster';
import { fileOf, requireAsPreviewed, verdictOn } from './verdict';

type PreferencesInput = InputOf<typeof previewPreferencesOp>;

const MOST_REPLACED_SHOWN = 100;

export async function previewPreferences(actor: Actor, input: PreferencesInput, now = new Date()) {
  requireAccess(actor, 'admin');
  const read = await readFiles(input);
  const { rows, verdict } = await planAgainstStored(db(), read.round, read);
  // The preview tells whether stored answers differ from the file, which is a view of them.
  await recordAudit(db(), actor, 'answers.import-previewed', { roundId: input.roundId }, now);

  const nameOf = new Map(read.members.map(({ id, name }) => [id, name]));
  // With errors, lists may be partial or upside down, and showing them would mislead.
  const examples = fewOfEachSide(verdict.errors > 0 ? [] : rows, ({ side }) => side).map(
    ({ name, side, given }) => ({
      name,
      side,
      lines: preferencesInWords(given, side, (id) => nameOf.get(id) ?? id, read.sideWords),
    }),
  );
  const replaced = rows
    .flatMap(({ name, before, changed, isOwn }) =>
      before && changed.length > 0 ? { name, isOwn, before, changed } : [],
    )
    .sort((one, other) => Number(other.isOwn) - Number(one.isOwn))
    .slice(0, MOST_REPLACED_SHOWN)
    .map(({ name, isOwn, before, changed }) => ({
      name,
      isOwn,
      detail: describeChange(before, changed, read.sideWords),
    }));
  return { ...verdict, answers: tallyOf(rows), tables: read.tables, examples, replaced };
}

export async function importPreferences(
  actor: Actor,
  input: InputOf<typeof importPreferencesOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const { roundId } = input;
  // The files are read before the lock is taken, so that people's saves wait only for the writing.
  const read = await readFiles(input);
  return transaction(async (tx) => {
    // Otherwise a hand-over could pass, and part of the old owner's answer would be stored as the new one's.
    await lockRoster(tx);
    const { rows, verdict } = await planAgainstStored(tx, takingImports(await lockRound(tx, roundId)), read);
    requireAsPreviewed(verdict, input.fingerprint);
    await storeImportedAnswers(
      tx,
      roundId,
      rows.filter(({ changed }) => changed.length > 0),
      now,
    );
    const answers = tallyOf(rows);
    await recordAudit(tx, actor, 'answers.imported', { roundId, details: answers }, now);
    return { answers };
  });
}

function takingImports(round: Round): Round {
  requireState(round, ['draft', 'open'], 'import preferences into it');
  return round;
}

async function readFiles(input: PreferencesInput) {
  const round = takingImports(found(await db().round.findUnique({ where: { id: input.roundId } }), 'round'));
  const { sideNames: sideWords } = await readOrganisation();
  const members = await membersOfRound(db(), round.id);
  const { encoding, names, best, newest, sheets, columns, labels } = input;
  const options = { encoding, names, best, newest, sheets, columns, labels, sideWords };
  const read = await runTask('readPreferences', { files: input.files.map(fileOf), members, ...options });
  return { ...read, round, members, sideWords, log: new ProblemLog(read.found) };
}

/** A file replaces the parts of an answer that it gives, and leaves the rest. */
async function planAgainstStored(
  tx: Transaction,
  round: Round,
  { answers, members, log }: Awaited<ReturnType<typeof readFiles>>,
) {
  const participants = await tx.participant.findMany({
    where: { roundId: round.id, withdrawnAt: null },
    select: { agentId: true, side: true },
  });
  const sides = new Map(participants.map(({ agentId, side }) => [agentId, side]));
  const stored = new Map(
    (await tx.answer.findMany({ where: { roundId: round.id } })).map((row) => [row.agentId, row]),
  );

  const rows = answers.flatMap(({ member: { id: agentId, name }, place, preferences: given, complete }) => {
    const [side, row] = [sides.get(agentId), stored.get(agentId)];
    if (!side) return [];
    const current = (preferences: Preferences) => preferencesWithin(preferences, side, (id) => sides.get(id));
    const before = row && current(fromJson<Preferences>(row.preferences));
    const preferences = current(complete ? given : { ...before, ...given });
    const changed = changedParts(before ?? {}, preferences);
    const vetoes = preferences.vetoes?.length ?? 0;
    if (changed.includes('vetoes') && vetoes > round.maxVetoes) {
      log.error(
        place,
        `${name} has ${vetoes} vetoes, and this round allows ${round.maxVetoes}. Remove some, or raise the limit in its set-up.`,
      );
    }
    return {
      agentId,
      name,
      side,
      given,
      before,
      preferences,
      changed,
      version: row?.version,
      isOwn: row?.source === 'own',
    };
  });
  const effects = rows
    .filter(({ changed }) => changed.length > 0)
    .map(({ agentId, version, preferences }) => [agentId, version, preferences]);
  return {
    rows,
    verdict: verdictOn(
      log,
      effects,
      members.filter(({ side }) => side),
    ),
  };
}

function describeChange(before: Preferences, changed: Part[], names: SideNames): string {
  const label = (part: Part) =>
    part === 'gamma'
      ? 'balance'
      : part === 'combinations' || part === 'vetoes'
        ? part
        : `list of ${names[SIDE_OF_LIST[part]].plural}`;
  return changed
    .map((part) => `${meaningOf(before, part) ? 'Replaces' : 'Adds'} the ${label(part)}.`)
    .join(' ');
}
