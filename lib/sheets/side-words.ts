import type { Side } from '@/lib/matching/market/types';

/** What an organisation calls its three sides. */
export type SideWords = Record<Side, { singular: string; plural: string }>;

export const STANDARD_SIDE_WORDS: SideWords = {
  engineer: { singular: 'engineer', plural: 'engineers' },
  manager: { singular: 'manager', plural: 'managers' },
  project: { singular: 'project', plural: 'projects' },
};

export const capitalise = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
