import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { livePid, writePidFile } from './process-stamp';
import { Refusal } from './refusal';

const secretsSchema = z.object({ authSecret: z.string(), databasePassword: z.string(), demo: z.boolean() });

export interface DataFolder {
  path: string;
  secrets: z.infer<typeof secretsSchema>;
}

const lockFileOf = (folder: string) => path.join(folder, 'tercet.pid');

export const isInUse = (folder: string) => livePid(lockFileOf(folder)) !== undefined;

export function readDataFolder(folder: string): DataFolder | undefined {
  const file = path.resolve(folder, 'secrets.json');
  if (!existsSync(file)) return undefined;
  try {
    return { path: path.dirname(file), secrets: secretsSchema.parse(JSON.parse(readFileSync(file, 'utf8'))) };
  } catch {
    throw new Refusal(`The file ${file} is damaged or not yours to read.`);
  }
}

/** Makes the folder and its secrets if need be, and holds it until this process ends. */
export function claimDataFolder(given: string, demo: boolean): DataFolder {
  const folder = path.resolve(given);
  takeLock(folder);
  const data = readDataFolder(folder) ?? createSecrets(folder, demo);
  if (data.secrets.demo === demo) return data;
  throw new Refusal(
    demo
      ? `The folder ${folder} holds real data, so the demo will not open it; give another with --data.`
      : `The folder ${folder} holds the demo; give another with --data.`,
  );
}

function takeLock(folder: string): void {
  const lockFile = lockFileOf(folder);
  const holder = livePid(lockFile);
  const inUse = new Refusal(
    `The data folder ${folder} is in use by another Tercet${holder ? ` (process ${holder})` : ''}; stop it, or give another folder with --data.`,
  );
  if (holder !== undefined) throw inUse;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    rmSync(lockFile, { force: true });
    writePidFile(lockFile, process.pid, 'wx');
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') throw inUse;
    throw new Refusal(`Cannot write to the data folder ${folder} (${code}); give another with --data.`);
  }
  process.once('exit', () => rmSync(lockFile, { force: true }));
}

function createSecrets(folder: string, demo: boolean): DataFolder {
  const secret = () => randomBytes(32).toString('hex');
  const secrets = { authSecret: secret(), databasePassword: secret(), demo };
  const file = path.join(folder, 'secrets.json');
  writeFileSync(`${file}.new`, JSON.stringify(secrets, null, 2), { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
  return { path: folder, secrets };
}
