'use client';

import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { AddToRoundDialog } from './add-to-round-dialog';

/** For a page about one person or project: the button, and what came of pressing it. */
export function useAddToRound(of: 'people' | 'projects', agentId: string) {
  const [isOpen, setOpen] = useState(false);
  const [report, setReport] = useState<ReactNode>();
  const onClose = () => setOpen(false);
  function onDone(content: ReactNode) {
    onClose();
    setReport(content);
  }
  return {
    button: (
      <>
        <Button onClick={() => setOpen(true)}>Add to a round</Button>
        {isOpen && <AddToRoundDialog {...{ of, ids: [agentId], onClose, onDone }} />}
      </>
    ),
    report: report && <div className="mb-6">{report}</div>,
  };
}
