import { z } from 'zod';
import {
  COLUMN_USES,
  GIVEN_ROLES,
  PLAIN_QUESTIONS,
  ROSTER_USES,
  ROW_ENDS,
  SHAPES,
  SHEET_USES,
  TEXT_QUESTIONS,
} from '@/lib/sheets/choices';
import { SHEET_LIMITS } from '@/lib/sheets/limits';
import { id, label, line, side } from './fields';
import { operation } from './operation';
import { inRound } from './rounds';
import { priority, trait } from './rule-fields';

/** Base64 makes a file a third larger. */
const maxBytes = Math.ceil(SHEET_LIMITS.bytes * 1.4);
export const MAX_IMPORT_FILES = 12;

const fileName = z.string().min(1).max(255);
const upload = z.union([
  z.object({ name: fileName, base64: z.string() }),
  z.object({ name: fileName, text: z.string() }),
]);
export type Upload = z.infer<typeof upload>;

const cellText = z.string().max(4000);
const answers = <Answer extends z.ZodType>(answer: Answer) => z.array(answer).max(2000).optional();
const readingOptions = {
  encoding: line(40).optional(),
  /** Whom a name means; null leaves it out. */
  names: answers(z.object({ text: cellText, id: id.nullable() })),
};

/** A preview's fingerprint. An import is refused unless it would do exactly what that preview showed. */
const confirmation = { fingerprint: z.string().max(64) };

const labelled = z.object({ id, label: z.string() });

const problem = z.object({
  severity: z.enum(['error', 'warning']),
  message: z.string(),
  file: z.string().optional(),
  sheet: z.string().optional(),
  row: z.int().optional(),
  column: z.string().optional(),
  question: z
    .union([
      z.object({ kind: z.enum(PLAIN_QUESTIONS) }),
      z.object({ kind: z.enum(TEXT_QUESTIONS), text: z.string() }),
      z.object({ kind: z.literal('name'), text: z.string(), suggestions: z.array(labelled) }),
    ])
    .optional(),
});

const verdict = z.object({
  /** Null while there are errors. */
  fingerprint: z.string().nullable(),
  errors: z.int(),
  warnings: z.int(),
  /** The first few hundred of each severity. */
  problems: z.array(problem),
  /** Everyone whom a name could mean, when some name was not recognised. */
  everyone: z.array(labelled),
});
export type Verdict = z.infer<typeof verdict>;

const tally = z.object({ added: z.int(), changed: z.int(), unchanged: z.int() });
const inWords = z.array(z.object({ name: z.string(), side, lines: z.array(z.string()) }));
export type AnswersInWords = z.infer<typeof inWords>;

const rosterUse = z.enum(ROSTER_USES);
const rosterInput = z.object({
  file: upload,
  ...readingOptions,
  sheets: answers(z.object({ sheet: cellText, use: z.enum(['read', 'ignore']) })),
  columns: answers(z.object({ header: cellText, use: rosterUse })),
  statuses: answers(z.object({ text: cellText, active: z.boolean() })),
  roles: answers(z.object({ text: cellText, role: z.enum([...GIVEN_ROLES, 'ignore']) })),
  defaultRole: z.enum(GIVEN_ROLES).optional(),
  priorities: answers(z.object({ text: cellText, priority })),
  /** Whether a name in a need is a skill, a tag or a title. */
  traits: answers(z.object({ text: cellText, of: trait.shape.of })),
  /** Skills of which a team needs at least one holder. `project` is an id or a name in the file. */
  skillNeeds: z
    .array(z.object({ project: cellText, skill: trait.shape.name }))
    .max(100_000)
    .optional(),
});
const skillOffer = z.object({
  project: z.string(),
  name: z.string(),
  skills: z.array(z.object({ name: z.string(), holders: z.int() })),
});
export type SkillOffer = z.infer<typeof skillOffer>;
const rosterTally = z.object({ people: tally, projects: tally });

export const previewRosterOp = operation({
  method: 'POST',
  path: '/api/imports/roster/preview',
  summary: 'Read a roster from CSV, TSV or xlsx, and say what importing it would do',
  access: 'admin',
  maxBytes,
  input: rosterInput,
  output: verdict.extend(rosterTally.shape).extend({
    sheets: z.array(
      z.object({
        sheet: z.string().optional(),
        headerRow: z.int(),
        /** Why it was not read, if it was not. */
        skipped: z.string().optional(),
        columns: z.array(
          z.object({ column: z.string(), header: z.string(), example: z.string(), use: rosterUse }),
        ),
      }),
    ),
    /** The first rows that change something: changes, then newcomers. */
    changes: z.array(z.object({ name: z.string(), isNew: z.boolean(), lines: z.array(z.string()) })),
    /** What `skillNeeds` could name, with the number of engineers who have each skill. */
    skillOffers: z.array(skillOffer),
  }),
});

export const importRosterOp = operation({
  method: 'POST',
  path: '/api/imports/roster',
  summary: 'Import a previewed roster, all or nothing. Audited',
  access: 'admin',
  maxBytes,
  input: rosterInput.extend(confirmation),
  output: rosterTally,
});

const place = z.int().min(1).max(9999);
const preferencesInput = inRound.extend({
  files: z.array(upload).min(1).max(MAX_IMPORT_FILES),
  ...readingOptions,
  best: z.enum(['high', 'low']).optional(),
  /** Which of a person's two rows counts, whatever their dates. */
  newest: z.enum(ROW_ENDS).optional(),
  /** `sheet` is a sheet's or a file's name, or a table's `key` from the preview. */
  sheets: answers(z.object({ sheet: cellText, use: z.enum(SHEET_USES) })),
  /** `header` is a header, a grid's question, or a column's `key` from the preview. A number is a place in the order. */
  columns: answers(z.object({ header: cellText, use: z.union([z.enum(COLUMN_USES), place]) })),
  /** The place that a word in a grid stands for; null leaves the candidate unlisted. */
  labels: answers(z.object({ text: cellText, place: place.nullable() })),
});

export const previewPreferencesOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/imports/preview',
  summary: 'Read preferences from spreadsheets, and say what importing them would do. Audited',
  access: 'admin',
  maxBytes,
  input: preferencesInput,
  output: verdict.extend({
    answers: tally,
    tables: z.array(
      z.object({
        file: z.string(),
        sheet: z.string().optional(),
        headerRow: z.int(),
        key: z.string(),
        shape: z.enum(SHAPES).optional(),
        summary: z.string(),
        columns: z.array(
          z.object({
            column: z.string(),
            header: z.string(),
            key: z.string(),
            meaning: z.string(),
            used: z.boolean(),
            /** For ranks or scores. `open` when the file does not settle which end is best. */
            scale: z.enum(['settled', 'open']).optional(),
          }),
        ),
      }),
    ),
    examples: inWords,
    /** The first stored answers that would change, those that people gave themselves first. */
    replaced: z.array(z.object({ name: z.string(), isOwn: z.boolean(), detail: z.string() })),
  }),
});

export const importPreferencesOp = operation({
  method: 'POST',
  path: '/api/rounds/{roundId}/imports',
  summary: 'Import previewed preferences into a draft or open round, all or nothing. Audited',
  access: 'admin',
  maxBytes,
  input: preferencesInput.extend(confirmation),
  output: z.object({ answers: tally }),
});

const marketInput = z.object({
  file: upload,
  /** Add every agent to the roster, even where an id or a name is already on it. */
  allNew: z.boolean().default(false),
});
const found = z.object({ matched: z.int(), added: z.int() });

export const previewMarketOp = operation({
  method: 'POST',
  path: '/api/imports/market/preview',
  summary: 'Read a market file, and say what round it would make',
  access: 'admin',
  maxBytes,
  input: marketInput,
  output: verdict.extend({
    sides: z.object({ engineer: found, manager: found, project: found }),
    answers: z.int(),
    rules: z.int(),
    /** The tags that stand for its groups. */
    tags: z.array(z.string()),
    examples: inWords,
  }),
});

export const importMarketOp = operation({
  method: 'POST',
  path: '/api/imports/market',
  summary: 'Draft a round from a previewed market file, adding its strangers to the roster. Audited',
  access: 'admin',
  maxBytes,
  input: marketInput.extend({ name: label(200), ...confirmation }),
  output: inRound,
});
