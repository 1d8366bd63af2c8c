import { mkdirSync, writeFileSync } from 'node:fs';
import { migrate } from '@/lib/server/database/migrate';
import { schemaDiff } from './schema-diff';
import { startScratchPostgres } from './scratch-postgres';

const name = process.argv[2];
if (!/^\w+$/.test(name ?? '')) {
  console.error('Usage: npm run migration -- name_in_snake_case');
  process.exit(2);
}

const postgres = await startScratchPostgres();
try {
  await migrate(postgres.url);
  const sql = await schemaDiff(postgres.url);
  if (sql) {
    const folder = `prisma/migrations/${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}_${name}`;
    mkdirSync(folder);
    writeFileSync(`${folder}/migration.sql`, sql);
    console.log(`Wrote ${folder}/migration.sql`);
  } else {
    console.log('The migrations already match schema.prisma.');
  }
} finally {
  await postgres.stop();
}
