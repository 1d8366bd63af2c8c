import { publishRunOp } from '@/lib/domain/api/publications';
import { startRunOp } from '@/lib/domain/api/runs';
import { publishRun } from '@/lib/server/publications/publish-run';
import { startRun } from '@/lib/server/runs/start-run';
import { endpoint } from '../endpoint';

export const runEndpoints = [endpoint(startRunOp, startRun), endpoint(publishRunOp, publishRun)];
