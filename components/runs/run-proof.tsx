import { FileJson } from 'lucide-react';
import { ExportMenu } from '@/components/exports/export-menu';
import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { requestFor } from '@/lib/domain/api/operation';
import { downloadRunMarketOp, downloadRunResultOp } from '@/lib/domain/api/runs';
import type { DoneRun } from './run-wording';

export function RunProof({ run }: { run: DoneRun & { seal: string } }) {
  const { id: runId, number, summary, effort } = run;
  const isRepeatable = run.kind !== 'edited' && !summary.stopped && !summary.timedOut;
  return (
    <Card
      title="Download and verify"
      description="An independent checker has recomputed this run. With its input and result, anyone can do the same. The input holds everyone’s preferences, and each download is logged."
    >
      <div className="mb-2 flex flex-wrap gap-2">
        <ButtonLink size="sm" download href={requestFor(downloadRunMarketOp, { runId }).url}>
          <FileJson /> Input
        </ButtonLink>
        <ButtonLink size="sm" download href={requestFor(downloadRunResultOp, { runId }).url}>
          <FileJson /> Result
        </ButtonLink>
        {summary.valid && (
          <ExportMenu
            size="sm"
            label="Spreadsheets"
            exports={['teams', 'scores']}
            roundId={run.roundId}
            runId={runId}
          />
        )}
      </div>
      <Disclosure summary="How to verify it">
        <pre className="rounded-lg bg-subtle p-3 text-xs whitespace-pre-wrap">
          {`tercet check run-${number}-market.json run-${number}-result.json`}
          {isRepeatable && `\ntercet solve run-${number}-market.json --effort ${effort}`}
        </pre>
        <p className="mt-2 text-xs wrap-anywhere text-muted">The answers’ seal (SHA-256): {run.seal}</p>
      </Disclosure>
    </Card>
  );
}
