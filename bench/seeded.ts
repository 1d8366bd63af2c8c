import { createHash } from 'node:crypto';
import { Random } from '@/lib/matching/solve/random';

export const seededBy = (name: string) => new Random(createHash('sha256').update(name).digest('hex'));
