import type { Tone } from '@/components/ui/tone';
import type { Role } from '@/lib/domain/actor';
import type { Side } from '@/lib/matching/market/types';

export const SIDE_TONES = {
  engineer: 'first',
  manager: 'second',
  project: 'third',
} as const satisfies Record<Side, Tone>;

export const ROLE_TONES: Record<Role, Tone> = { ...SIDE_TONES, owner: SIDE_TONES.project, admin: 'accent' };
