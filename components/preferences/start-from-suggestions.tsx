import { Sparkles } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { useApiQuery } from '@/lib/client/use-api';
import { listCandidatesOp, type Answer } from '@/lib/domain/api/answers';
import { labelled } from '@/lib/domain/namesakes';
import type { Side } from '@/lib/matching/market/types';
import { candidateRequest } from './candidate-request';
import type { ListEdits } from './use-list-edits';

/** A team has several engineers, and only one of the others. */
const USUAL_LENGTH: Record<Side, number> = { engineer: 10, manager: 5, project: 5 };

interface StartFromSuggestionsProps {
  answer: Answer;
  side: Side;
  least: number;
  edits: ListEdits;
  onAdded: () => void;
}

export function StartFromSuggestions({ answer, side, least, edits, onAdded }: StartFromSuggestionsProps) {
  const { data, error } = useApiQuery(listCandidatesOp, candidateRequest(answer, side));
  const suggested = data?.items.filter(({ suggestion }) => suggestion) ?? [];
  if (error || (data && suggested.length === 0)) return null;
  return (
    <Button
      size="sm"
      disabled={!data}
      onClick={() => {
        edits.addAll(suggested.slice(0, Math.max(least, USUAL_LENGTH[side])).map(labelled));
        onAdded();
      }}
    >
      <Sparkles className="max-sm:hidden" /> Start from suggestions
    </Button>
  );
}
