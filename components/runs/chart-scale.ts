import { inPercent } from '@/lib/domain/runs/plain-words';

export const asPercent = (fraction: number | null) => (fraction === null ? null : inPercent(fraction, 1));
