import { X } from 'lucide-react';
import { Badge } from '@/components/ui/badge';
import { IconButton } from '@/components/ui/icon-button';
import type { Answer } from '@/lib/domain/api/answers';
import { adjusted } from '@/lib/domain/own-pairs';
import { percentOf } from '@/lib/domain/staff-wording';
import type { AnswerEditor } from './answer-editor';
import { usePairName } from './use-pair-name';

/** Every pair set by hand and everything ruled out. Without an editor it is for reading only. */
export function AdjustedPairs({ answer, editor }: { answer: Answer; editor?: AnswerEditor }) {
  const nameOf = usePairName(answer);
  const { combinations = [], vetoes = [] } = answer.preferences;
  const entries = [
    ...combinations.map(({ with: target, satisfaction }) => ({ target, satisfaction })),
    ...vetoes.map((target) => ({ target, satisfaction: null })),
  ];
  if (entries.length === 0) return null;
  return (
    <ul aria-label="Fine-tuned pairs" className="divide-y rounded-lg border text-sm">
      {entries.map(({ target, satisfaction }, index) => {
        const name = Array.isArray(target) ? nameOf(target) : answer.names[target];
        return (
          <li key={index} className="flex min-h-11 items-center gap-2 py-1 pr-1.5 pl-3">
            <span className="min-w-0 flex-1 font-medium">{name}</span>
            <Badge tone={satisfaction === null ? 'danger' : 'accent'} className="shrink-0">
              {satisfaction === null ? 'Ruled out' : `Set to ${percentOf(satisfaction)}%`}
            </Badge>
            {editor && (
              <IconButton
                size="sm"
                label={`Reset ${name}`}
                onClick={() => {
                  editor.edit(adjusted(answer.preferences, target, null));
                  editor.announce(`${name} follows your lists again.`);
                }}
              >
                <X />
              </IconButton>
            )}
          </li>
        );
      })}
    </ul>
  );
}
