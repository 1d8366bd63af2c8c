import { migrate } from '@/lib/server/database/migrate';
import { ensureProgramBuilt } from '@/scripts/build-program';
import { startScratchPostgres } from '@/scripts/scratch-postgres';
import { createDatabase } from './databases';

/** One Postgres for the whole run, with a migrated template that each test file copies. */
export default async function setUp(project) {
  await ensureProgramBuilt();
  const postgres = await startScratchPostgres();
  await migrate(await createDatabase(postgres.url, { name: 'migrated' }));
  project.provide('postgresUrl', postgres.url);
  return postgres.stop;
}
