import type { Terms } from '@/lib/domain/api/rule-fields';
import type { Market, Settings } from '@/lib/matching/market/types';
import type { Need, Priority } from '@/lib/sheets/needs';

export type DemoSize = 'small' | 'firm' | 'large';

export interface DemoPerson {
  id: string;
  name: string;
  title: string;
  skills: string[];
  about: string;
  tags?: string[];
  maxProjects?: number;
}

export interface DemoProject {
  id: string;
  name: string;
  description: string;
  skills: string[];
  seats: number;
  ownerId: string;
  minTeam?: number;
  priority?: Priority;
  needs?: Need[];
}

export type DemoRule = Terms & { reason: string };

export interface DemoRound {
  settings: Partial<Settings>;
  /** Holds only those who have answered. */
  answers: Pick<Market, 'engineers' | 'managers' | 'projects'>;
  rules?: DemoRule[];
}

/** An invented company. Its ids are the roster's; seeding gives each row an opaque one. */
export interface DemoCompany {
  name: string;
  maxProjects?: number;
  engineers: DemoPerson[];
  managers: DemoPerson[];
  owners: DemoPerson[];
  projects: DemoProject[];
  pastRound: DemoRound;
  openRound: DemoRound;
}
