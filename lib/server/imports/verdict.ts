import { createHash } from 'node:crypto';
import type { z } from 'zod';
import type { Upload, Verdict } from '@/lib/domain/api/imports';
import { AppError } from '@/lib/domain/app-error';
import type { SheetFile } from '@/lib/sheets/files/read-tables';
import { labelOf, type Member } from '@/lib/sheets/names/directory';
import { describePlace, quote, type Place, type ProblemLog } from '@/lib/sheets/problems';

export function fileOf(upload: Upload): SheetFile {
  return {
    name: upload.name,
    bytes: 'text' in upload ? Buffer.from(upload.text) : Buffer.from(upload.base64, 'base64'),
  };
}

/** `effects` is everything that the import would write or overwrite. */
export function verdictOn(log: ProblemLog, effects: unknown[], members: Member[] = []): Verdict {
  const hash = createHash('sha256');
  for (const effect of effects) hash.update(JSON.stringify(effect));
  const asksForNames = log.problems.some(({ question }) => question?.kind === 'name');
  return {
    fingerprint: log.refused ? null : hash.digest('hex'),
    errors: log.counts.error,
    warnings: log.counts.warning,
    problems: log.problems,
    everyone: asksForNames ? members.map((member) => ({ id: member.id, label: labelOf(member) })) : [],
  };
}

/** Lets an import go ahead only if it has no errors and would do what its preview showed. */
export function requireAsPreviewed({ fingerprint, problems }: Verdict, previewed: string): void {
  if (fingerprint === null) {
    const fields = problems
      .filter(({ severity }) => severity === 'error')
      .slice(0, 20)
      .map(({ message, ...place }) => ({ path: describePlace(place), message }));
    throw new AppError(
      'invalid',
      `Nothing was imported. ${[fields[0].path, fields[0].message].filter(Boolean).join(': ')}`,
      fields,
    );
  }
  if (fingerprint !== previewed) {
    throw new AppError(
      'conflict',
      'Something has changed since the preview, so nothing was imported. Check the preview again.',
    );
  }
}

/** Holds imported values to the limits of the forms, which must be able to save them again. */
export function checkFields(
  schema: z.ZodObject,
  values: { name: string },
  fields: string[],
  place: Place,
  log: ProblemLog,
) {
  for (const [field, value] of Object.entries(values)) {
    const issue =
      fields.includes(field) &&
      (schema.shape[field] as z.ZodType | undefined)?.safeParse(value).error?.issues[0];
    if (!issue) continue;
    const label = field === 'externalId' ? 'id' : field;
    log.error(place, `The ${label} of ${quote(values.name)} cannot be stored. ${issue.message}.`);
  }
}
