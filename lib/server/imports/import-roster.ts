import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { importRosterOp, previewRosterOp } from '@/lib/domain/api/imports';
import type { InputOf } from '@/lib/domain/api/operation';
import { createPersonOp } from '@/lib/domain/api/people';
import { createProjectOp } from '@/lib/domain/api/projects';
import { ProblemLog } from '@/lib/sheets/problems';
import { planRoster, type Planned } from '@/lib/sheets/roster/plan-roster';
import { recordAudit } from '../audit/record-audit';
import { db, transaction, type Transaction } from '../db';
import { readOrganisation } from '../organisation/read-organisation';
import { HR_FIELDS } from '../people/save-person';
import { NEED_FIELDS } from '../projects/save-project';
import { lockRoster } from '../rounds/follow-roster';
import { runTask } from '../heavy-work/run-task';
import { describeRosterChanges, tallyOf } from './describe-roster-changes';
import { offerSkillNeeds } from './offer-skill-needs';
import { saveRosterPlan } from './save-roster-plan';
import { storedRoster, storedTags } from './stored-roster';
import { checkFields, fileOf, requireAsPreviewed, verdictOn } from './verdict';

type RosterInput = InputOf<typeof previewRosterOp>;

export async function previewRoster(actor: Actor, input: RosterInput, now = new Date()) {
  requireAccess(actor, 'admin');
  const file = await readFile(input, now);
  const { plan, verdict, people, projects } = await planAgainstStored(db(), file, input);
  const changes = describeRosterChanges(plan, [...people, ...projects], file.sideWords);
  return {
    ...verdict,
    people: tallyOf(plan.people),
    projects: tallyOf(plan.projects),
    sheets: file.sheets,
    changes,
    skillOffers: offerSkillNeeds(plan, file.entries, people),
  };
}

export async function importRoster(actor: Actor, input: InputOf<typeof importRosterOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const file = await readFile(input, now);
  return transaction(async (tx) => {
    await lockRoster(tx);
    const { plan, verdict } = await planAgainstStored(tx, file, input);
    requireAsPreviewed(verdict, input.fingerprint);
    await saveRosterPlan(tx, plan, now);

    const [people, projects] = [tallyOf(plan.people), tallyOf(plan.projects)];
    const touched = new Set<string>([...plan.people, ...plan.projects].flatMap(({ changed }) => changed));
    const fields = [...HR_FIELDS, ...NEED_FIELDS].filter((field) => touched.has(field));
    const details = {
      added: people.added + projects.added,
      changed: people.changed + projects.changed,
      ...(fields.length > 0 && { fields }),
    };
    // What someone can reach follows from these fields, so a change to them is on record under that person.
    const entries = plan.people
      .filter(
        ({ before, changed }) =>
          before && changed.some((field) => ['roles', 'active', 'email'].includes(field)),
      )
      .map(({ after: { id, roles, active } }) => ({ subjectId: id, details: { roles, active } }));
    await recordAudit(tx, actor, 'person.updated', entries, now);
    await recordAudit(tx, actor, 'roster.imported', { details }, now);
    return { people, projects };
  });
}

async function readFile(
  { file, encoding, sheets, columns, roles, statuses, priorities, defaultRole }: RosterInput,
  today: Date,
) {
  const { sideNames: sideWords } = await readOrganisation();
  const options = {
    encoding,
    sheets,
    columns,
    roles,
    statuses,
    priorities,
    defaultRole,
    sideWords,
    today,
    storedTags: await storedTags(db()),
  };
  const { found, ...roster } = await runTask('readRoster', { file: fileOf(file), ...options });
  return { ...roster, sideWords, log: new ProblemLog(found) };
}

async function planAgainstStored(
  tx: Transaction,
  { entries, log }: Awaited<ReturnType<typeof readFile>>,
  { names, traits, skillNeeds }: RosterInput,
) {
  const stored = await storedRoster(tx);
  // Newcomers go by their row until they are saved, so that preview and import make the very same plan.
  const rowOf = new Map(entries.map((entry, index) => [entry, index]));
  const plan = planRoster(entries, stored, log, {
    newId: (entry) => `new_${rowOf.get(entry)}`,
    names,
    traits,
    skillNeeds,
  });
  for (const { after, changed, place } of plan.people)
    checkFields(createPersonOp.input, after, changed, place, log);
  for (const { after, changed, place } of plan.projects)
    checkFields(createProjectOp.input, after, changed, place, log);
  const [people, projects] = [
    onceApplied(stored.people, plan.people),
    onceApplied(stored.projects, plan.projects),
  ];
  const effects = [...plan.people, ...plan.projects].filter(({ changed }) => changed.length > 0);
  const namesProjects = entries.some(({ presentProject }) => presentProject);
  return {
    plan,
    people,
    projects,
    verdict: verdictOn(log, effects, namesProjects ? [...people, ...projects] : people),
  };
}

const onceApplied = <Row extends { id: string }>(stored: Row[], planned: Planned<Row>[]) => [
  ...new Map([...stored, ...planned.map(({ after }) => after)].map((row) => [row.id, row])).values(),
];
