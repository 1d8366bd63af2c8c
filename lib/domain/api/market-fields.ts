import { z } from 'zod';
import { id } from './fields';

export const gamma = z.union([z.number().min(0).max(1), z.enum(['first', 'second'])]);

export const settings = z.object({
  tau: z.number().min(0).max(1),
  gamma,
  floor: z.number().min(0).max(1).nullable(),
  rankOrigin: z.int().min(0).max(1),
});

const list = z.union([z.array(z.union([id, z.array(id).min(1)])), z.record(id, z.number().min(0))]);
const pair = z.tuple([id, id]);

export const preferences = z.object({
  engineers: list.optional(),
  managers: list.optional(),
  projects: list.optional(),
  gamma: gamma.optional(),
  combinations: z.array(z.object({ with: pair, satisfaction: z.number().min(0).max(1) })).optional(),
  vetoes: z.array(z.union([id, pair])).optional(),
});
