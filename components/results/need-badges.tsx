import clsx from 'clsx';
import { Check, X } from 'lucide-react';
import { Badge } from '@/components/ui/badge';
import { useSideNames } from '@/lib/client/side-names';
import type { JudgedTeam } from '@/lib/domain/api/results';
import { wordNeed, wordSize } from '@/lib/domain/rules/word-rules';

type Needs = Pick<JudgedTeam, 'size' | 'needs'>;

/** Any team fits its seats, so a size is listed only where there was a smallest team. */
const tellsSize = ({ min, isMet }: Needs['size']) => min > 1 || !isMet;

export const hasNeeds = ({ size, needs }: Needs) => tellsSize(size) || needs.length > 0;

export function NeedBadges({ size, needs, className }: Needs & { className?: string }) {
  const sides = useSideNames();
  const lines = [
    ...(tellsSize(size) ? [{ words: wordSize(size, { sides }), isMet: size.isMet }] : []),
    ...needs.map(({ need, isMet }) => ({ words: wordNeed(need), isMet })),
  ].sort((one, other) => Number(one.isMet) - Number(other.isMet));
  if (lines.length === 0) return null;
  return (
    <ul aria-label="What it needed" className={clsx('flex flex-wrap gap-1', className)}>
      {lines.map(({ words, isMet }, index) => (
        <li key={index} className="min-w-0">
          <Badge tone={isMet ? 'success' : 'warning'}>
            {isMet ? <Check aria-hidden /> : <X aria-hidden />}
            {isMet ? 'Met' : 'Not met'}: {words}
          </Badge>
        </li>
      ))}
    </ul>
  );
}
