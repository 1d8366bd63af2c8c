'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { publicationPath } from '@/components/runs/run-paths';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Button } from '@/components/ui/button';
import { discardAmendmentOp } from '@/lib/domain/api/publications';

export function AbandonAmendment({ roundId, size = 'sm' }: { roundId: string; size?: 'sm' | 'md' }) {
  const router = useRouter();
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button size={size} onClick={() => setAsking(true)}>
        Abandon amendment
      </Button>
      {asking && (
        <ConfirmOperation
          op={discardAmendmentOp}
          input={{ roundId }}
          title="Abandon this amendment?"
          description="The published version stays exactly as it is, and nobody is told."
          confirmLabel="Abandon"
          danger
          onDone={() => router.push(publicationPath(roundId))}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
