import { Option, type Command } from 'commander';
import type { DemoSize } from '@/lib/server/demo/company';
import { dataOption, portOption } from './options';

interface DemoOptions {
  port?: string;
  data?: string;
  size: DemoSize;
  dev?: boolean;
}

// The demo lets anyone in, so nothing in the environment may point it at real data, mail or a network.
const SEALED_OFF = {
  TERCET_DEMO: 'on',
  TERCET_HOST: '127.0.0.1',
  TERCET_URL: '',
  TERCET_PASSWORDS: '',
  TERCET_TRUSTED_PROXIES: '',
  DATABASE_URL: '',
  AUTH_SECRET: '',
  ...Object.fromEntries(
    Object.keys(process.env).flatMap((name) => (/^(SMTP|OIDC)_/.test(name) ? [[name, '']] : [])),
  ),
};

export function registerDemo(program: Command): void {
  program
    .command('demo')
    .description('run Tercet on an invented company, on this machine only')
    .addOption(portOption())
    .addOption(dataOption().default(undefined, 'data-demo, or data-demo-SIZE'))
    .addOption(
      new Option('--size <size>', '15 engineers, a firm of 40 with needs and rules, or 600')
        .choices(['small', 'firm', 'large'])
        .default('small'),
    )
    .option('--dev', 'reload pages as their source changes (in a checkout)')
    .action(demo);
}

async function demo({ port, data, size, dev }: DemoOptions): Promise<void> {
  const { overrideSettings } = await import('@/lib/server/settings');
  overrideSettings({
    ...SEALED_OFF,
    TERCET_LOG_LEVEL: process.env.TERCET_LOG_LEVEL || 'warn',
    ...(port && { PORT: port }),
  });
  const { serve } = await import('../serve/serve');
  const { seedDemo } = await import('@/lib/server/demo/seed-demo');
  const folder = data ?? (size === 'small' ? 'data-demo' : `data-demo-${size}`);
  await serve({
    data: folder,
    dev,
    async prepare() {
      await seedDemo(size);
      return [
        'Open it and continue as any role. Ctrl-C stops the demo.',
        `To start afresh, delete ${folder}.`,
      ];
    },
  });
}
