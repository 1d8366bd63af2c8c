import { useMutation } from '@tanstack/react-query';
import { History } from 'lucide-react';
import { useState } from 'react';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { callApi } from '@/lib/client/call-api';
import { mentionedIds, samePreferences } from '@/lib/domain/answer-contents';
import { getPreviousAnswerOp, type Named } from '@/lib/domain/api/answers';
import { labelOf, withLabels } from '@/lib/domain/namesakes';
import { inWords } from '@/lib/domain/staff-wording';
import type { AnswerEditor } from './answer-editor';

interface StartFromPreviousProps {
  editor: AnswerEditor;
  round: Named;
  onCopied: () => void;
}

export function StartFromPrevious({ editor: { answer, edit }, round, onCopied }: StartFromPreviousProps) {
  const [asking, setAsking] = useState(false);
  const copy = useMutation({
    mutationFn: () => callApi(getPreviousAnswerOp, { roundId: answer.round.id, agentId: answer.agent.id }),
    onSuccess(previous) {
      edit(previous.preferences, withLabels(previous).names);
      setAsking(false);
      onCopied();
    },
  });
  const isEmpty = mentionedIds(answer.preferences).length === 0;
  const copied = copy.data && samePreferences(copy.data.preferences, answer.preferences) && copy.data;
  return (
    <>
      <Button size="sm" pending={copy.isPending} onClick={() => (isEmpty ? copy.mutate() : setAsking(true))}>
        <History className="max-sm:hidden" /> Copy my last answers
      </Button>
      {copied && (
        <Alert tone="success" className="w-full" title={`Copied from ${round.name}`}>
          {copied.leavers.length > 0 &&
            `Dropped, since they are not in this round: ${inWords(copied.leavers.map(labelOf))}. `}
          {copied.droppedVetoes > 0 &&
            `This round lets you rule out fewer, so ${copied.droppedVetoes} could not be kept. `}
          Newcomers are marked “New”.
        </Alert>
      )}
      {!asking && copy.error && (
        <Alert tone="danger" className="w-full">
          {copy.error.message}
        </Alert>
      )}
      <ConfirmDialog
        open={asking}
        onClose={() => setAsking(false)}
        title="Replace your answers?"
        description={`Both lists, the balance and your pairs will be as they were in ${round.name}. You can undo this.`}
        confirmLabel="Replace"
        onConfirm={copy.mutate}
        pending={copy.isPending}
        error={copy.error?.message}
      />
    </>
  );
}
