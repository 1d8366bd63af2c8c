import { workerData } from 'node:worker_threads';
import { Judge } from '../../check/judge';
import type { Market } from '../../market/types';
import { compileInstance } from '../model/compile-instance';
import { Lane } from './lane';
import type { ThreadJob } from './partner';
import { ThreadLine } from './thread-line';

const { marketText, course, end } = workerData as ThreadJob;
const instance = compileInstance(new Judge(JSON.parse(marketText) as Market), course.seal);
new Lane(instance, course, 'bounding', new ThreadLine(end), () => {}).run();
