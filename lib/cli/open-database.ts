import { withConnection } from '@/lib/server/database/pool';
import { closeDatabase } from '@/lib/server/db';
import { overrideSettings, serverSettings } from '@/lib/server/settings';
import { claimDataFolder, isInUse, readDataFolder, type DataFolder } from './data-folder';
import type { Service } from './keep-alive';
import { runningDatabaseUrl, startEmbeddedPostgres } from './postgres/embedded-postgres';
import { Refusal } from './refusal';

const OTHERS_DATABASE: Service = { stop: closeDatabase };

/** Points the settings at a database that answers: the external one, or else the folder's own. */
export async function openDatabase(data: DataFolder | undefined): Promise<Service> {
  const { DATABASE_URL } = serverSettings();
  if (DATABASE_URL) {
    await withConnection(DATABASE_URL, async () => undefined).catch((error: NodeJS.ErrnoException) => {
      throw new Refusal(`Cannot use the database in DATABASE_URL: ${error.message || error.code}.`);
    });
    return OTHERS_DATABASE;
  }
  if (!data) throw new Refusal('The setting DATABASE_URL is needed.');
  const postgres = await startEmbeddedPostgres(data);
  overrideSettings({ DATABASE_URL: postgres.url });
  return { stop: () => closeDatabase().finally(postgres.stop) };
}

/** For a command that works beside a running Tercet as well as without one. */
export async function joinDatabase(folder: string): Promise<Service> {
  if (serverSettings().DATABASE_URL) return openDatabase(undefined);
  const data = readDataFolder(folder);
  if (!data) throw new Refusal(`There is no Tercet data in ${folder}; give --data, or set DATABASE_URL.`);
  const running = isInUse(data.path) && runningDatabaseUrl(data);
  if (!running) return openDatabase(claimDataFolder(folder, data.secrets.demo));
  overrideSettings({ DATABASE_URL: running });
  return OTHERS_DATABASE;
}
