import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { AppError } from '@/lib/domain/app-error';
import { knownMigrations } from '../database/migrate';
import { BACKUP_FORMAT, backupHeader, backupLine } from './backup-format';

const damaged = (file: string) =>
  new AppError(
    'invalid',
    `${file} is not a whole Tercet backup: it is damaged, cut short or something else.`,
  );

async function* jsonLines(file: string): AsyncGenerator<unknown> {
  // The pipeline's error reaches the loop below through the stream that it destroys.
  const input = pipeline(createReadStream(file), createGunzip(), () => undefined);
  try {
    for await (const line of createInterface({ input })) yield JSON.parse(line);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw syscall ? new AppError('not-found', `Cannot read ${file} (${code}).`) : damaged(file);
  } finally {
    input.destroy();
  }
}

/** The migrations that made a backup's tables, and its rows. Reading them fails unless the file is whole. */
export async function readBackup(file: string) {
  const lines = jsonLines(file);
  const header = backupHeader.safeParse((await lines.next()).value).data;
  if (!header) throw damaged(file);
  const migrations = knownMigrations().filter(({ name }) => header.migrations.includes(name));
  if (header.format !== BACKUP_FORMAT || migrations.length < header.migrations.length) {
    throw new AppError('conflict', `${file} was made by a newer Tercet; upgrade Tercet to restore it.`);
  }

  async function* batches() {
    let [seen, promised] = [0, -1];
    for await (const json of lines) {
      const line = backupLine.safeParse(json).data;
      if (!line) throw damaged(file);
      if ('end' in line) {
        promised = line.rows;
      } else {
        seen += line.rows.length;
        yield line;
      }
    }
    if (seen !== promised) throw damaged(file);
  }
  return { migrations, batches };
}
