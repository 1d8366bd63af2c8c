import type { Market, Settings } from '@/lib/matching/market/types';

export interface DemoPerson {
  id: string;
  name: string;
  title: string;
  skills: string[];
  about: string;
}

export interface DemoProject {
  id: string;
  name: string;
  description: string;
  skills: string[];
  seats: number;
  ownerId: string;
}

export interface DemoRound {
  settings: Partial<Settings>;
  /** Holds only those who have answered. */
  answers: Pick<Market, 'engineers' | 'managers' | 'projects'>;
}

/** An invented company. Its ids are the roster's; seeding gives each row an opaque one. */
export interface DemoCompany {
  name: string;
  engineers: DemoPerson[];
  managers: DemoPerson[];
  owners: DemoPerson[];
  projects: DemoProject[];
  pastRound: DemoRound;
  openRound: DemoRound;
}
