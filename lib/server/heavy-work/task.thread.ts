import { parentPort, workerData } from 'node:worker_threads';
import { performHere, type Task } from './tasks';

parentPort?.postMessage(await performHere(workerData as Task));
