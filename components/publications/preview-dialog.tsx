'use client';

import { useState } from 'react';
import { ResultCards } from '@/components/results/result-cards';
import { AgentPicker } from '@/components/runs/agent-picker';
import { Dialog } from '@/components/ui/dialog';
import { ErrorAlert } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/skeleton';
import { useSideNames } from '@/lib/client/side-names';
import { useAllPages } from '@/lib/client/use-all-pages';
import { useApiQuery } from '@/lib/client/use-api';
import { previewResultOp } from '@/lib/domain/api/publications';
import { listRunAgentsOp } from '@/lib/domain/api/run-reviews';
import { PrivateNoteEditor } from './private-notes';

interface PreviewDialogProps {
  runId: string;
  initialAgentId: string | null;
  onClose: () => void;
}

export function PreviewDialog({ runId, initialAgentId, onClose }: PreviewDialogProps) {
  const { project } = useSideNames();
  const [agentId, setAgentId] = useState(initialAgentId);
  const agents = useAllPages(listRunAgentsOp, { runId });
  return (
    <Dialog
      open
      size="lg"
      onClose={onClose}
      title="Preview a result"
      description="Exactly what this person sees when the run is published. Your view is logged."
    >
      <div className="space-y-4">
        <AgentPicker
          label={`Person or ${project.singular}`}
          agents={agents.data}
          error={agents.error?.message}
          value={agentId}
          onChange={setAgentId}
        />
        {agentId && <Preview key={agentId} runId={runId} agentId={agentId} />}
      </div>
    </Dialog>
  );
}

function Preview(input: { runId: string; agentId: string }) {
  const { data, error } = useApiQuery(previewResultOp, input);
  if (!data) return error ? <ErrorAlert error={error} /> : <Skeleton rows={6} />;
  return (
    <>
      <PrivateNoteEditor runId={input.runId} view={data} />
      <div className="space-y-4 rounded-xl border bg-canvas p-2 sm:p-4">
        <ResultCards view={data} />
      </div>
    </>
  );
}
