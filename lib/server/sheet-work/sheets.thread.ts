import { parentPort, workerData } from 'node:worker_threads';
import { performHere } from './tasks';

parentPort?.postMessage(await performHere(workerData));
