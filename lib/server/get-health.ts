import { AppError } from '@/lib/domain/app-error';
import { isWorkerAlive } from './jobs/worker-beats';

export async function getHealth() {
  const workerAlive = await isWorkerAlive().catch(() => {
    throw new AppError('unavailable', 'The database does not answer.');
  });
  if (!workerAlive) throw new AppError('unavailable', 'No worker is running.');
  return { status: 'ok' as const };
}
