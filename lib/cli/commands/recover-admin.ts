import type { Command } from 'commander';
import { Refusal } from '../refusal';
import { dataOption, portOption } from './options';

export function registerRecoverAdmin(program: Command): void {
  program
    .command('recover-admin')
    .description('make an address an active admin, and print a one-time link to sign in with')
    .argument('<email>', 'an existing person’s address, or a new one')
    .addOption(dataOption())
    .addOption(portOption('the port in the printed link, when TERCET_URL is not set'))
    .action(recover);
}

async function recover(given: string, { data, port }: { data: string; port?: string }): Promise<void> {
  const { joinDatabase } = await import('../open-database');
  const { email } = await import('@/lib/domain/api/fields');
  const { recoverAdmin } = await import('@/lib/server/accounts/recover-admin');
  const { migrate } = await import('@/lib/server/database/migrate');
  const { overrideSettings, publicUrl, requiredSetting } = await import('@/lib/server/settings');

  const address = email.safeParse(given).data;
  if (!address) throw new Refusal(`"${given}" is not an email address.`);
  if (port) overrideSettings({ PORT: port });
  const database = await joinDatabase(data);
  try {
    await migrate(requiredSetting('DATABASE_URL'));
    const path = await recoverAdmin(address);
    console.log(
      `${address} is an admin. With Tercet running, open this within an hour:\n${publicUrl()}${path}`,
    );
  } finally {
    await database.stop();
  }
}
