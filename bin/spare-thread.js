/** A thread that starts before there is a build to load, and is then sent the address of its module. */
import { once } from 'node:events';
import { parentPort } from 'node:worker_threads';

if (parentPort) await import(String((await once(parentPort, 'message'))[0]));
