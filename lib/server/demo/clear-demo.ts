import { migrate } from '../database/migrate';
import { withConnection } from '../database/pool';
import { requiredSetting, serverSettings } from '../settings';

/** Empties the demo's own database, which a kill left half filled. */
export async function clearDemo(): Promise<void> {
  if (!serverSettings().TERCET_DEMO) throw new Error('Only the demo may be cleared.');
  const url = requiredSetting('DATABASE_URL');
  await withConnection(url, (client) =>
    client.query('DROP SCHEMA public, graphile_worker CASCADE; CREATE SCHEMA public'),
  );
  await migrate(url);
}
