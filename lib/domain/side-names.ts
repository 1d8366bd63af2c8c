import { z } from 'zod';
import type { Side } from '@/lib/matching/market/types';
import type { Role } from './actor';

const noun = z.object({ singular: z.string(), plural: z.string() });

/** What an organisation calls its sides, as written in mid-sentence. */
export const sideNamesSchema = z.object({ engineer: noun, manager: noun, project: noun });
export type SideNames = z.infer<typeof sideNamesSchema>;

export const SIDES = ['engineer', 'manager', 'project'] as const satisfies Side[];

const regular = (singular: string) => ({ singular, plural: `${singular}s` });

export const SIDE_NAME_PRESETS = {
  Engineering: { engineer: regular('engineer'), manager: regular('manager'), project: regular('project') },
  'Production lines': {
    engineer: regular('worker'),
    manager: regular('supervisor'),
    project: regular('production line'),
  },
  School: {
    engineer: regular('teacher'),
    manager: regular('head teacher'),
    project: { singular: 'class', plural: 'classes' },
  },
  Hospital: {
    engineer: regular('doctor'),
    manager: regular('lead expert'),
    project: regular('care programme'),
  },
} satisfies Record<string, SideNames>;

export const DEFAULT_SIDE_NAMES: SideNames = SIDE_NAME_PRESETS.Engineering;

export const capitalise = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export function roleName(role: Role, names: SideNames): string {
  if (role === 'admin') return 'HR admin';
  return role === 'owner' ? `${names.project.singular} owner` : names[role].singular;
}

export const PEOPLE = { singular: 'person', plural: 'people' };
export const SEATS = regular('seat');
export const ANSWERS = regular('answer');

/** "1 engineer", "3 engineers". */
export function countOf(count: number, { singular, plural }: SideNames[Side]): string {
  return `${count.toLocaleString('en')} ${count === 1 ? singular : plural}`;
}
