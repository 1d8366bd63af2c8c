'use client';

import { ChartLine, Play } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { Obstacles } from '@/components/rules/obstacles';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { Form, FormError } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/skeleton';
import { TextLink } from '@/components/ui/text-link';
import { useApiMutation, useApiQuery } from '@/lib/client/use-api';
import type { Round } from '@/lib/domain/api/rounds';
import { listRulesOp } from '@/lib/domain/api/rules';
import { startRunOp, startSweepOp } from '@/lib/domain/api/runs';
import { isSame } from '@/lib/domain/edits';
import { lastRequest, usualRequest, type RunRequest } from '@/lib/domain/runs/last-request';
import { countOf } from '@/lib/domain/side-names';
import { AimFields } from './aim-fields';
import { runPath, sweepPath } from './run-paths';
import { settingsText } from './run-wording';
import { SettingsFields } from './settings-fields';
import { useRuns } from './use-runs';

const SWEEPS = [
  { varies: 'tau', label: 'Sweep tolerance' },
  { varies: 'gamma', label: 'Sweep balance' },
  { varies: 'fairness', label: 'Sweep fairness' },
  { varies: 'continuity', label: 'Sweep continuity' },
] as const;

export function SolveCard({ round }: { round: Round }) {
  const runs = useRuns({ roundId: round.id, page: 1, pageSize: 20 });
  return (
    <Card
      title="Find the teams"
      description="Tercet fills as many seats as it can, then makes everyone as satisfied as it can. Staff see nothing until you publish."
    >
      {/* A list kept from an earlier visit lacks the run that was started then. */}
      {runs.isFetchedAfterMount ? (
        <SolveForm round={round} last={lastRequest(round, runs.data?.items ?? [])} />
      ) : (
        <Skeleton rows={4} />
      )}
    </Card>
  );
}

function SolveForm({ round, last }: { round: Round; last: RunRequest }) {
  const router = useRouter();
  const roundId = round.id;
  const [request, setRequest] = useState(last);
  const [resets, setResets] = useState(0);
  const rules = useApiQuery(listRulesOp, { roundId, pageSize: 1 }).data;
  const solve = useApiMutation(startRunOp, {
    refresh: false,
    onSuccess: ({ id }) => router.push(runPath({ roundId, id })),
  });
  const sweep = useApiMutation(startSweepOp, {
    refresh: false,
    onSuccess: ({ id }) => router.push(sweepPath(roundId, id)),
  });
  const rulesLink = (text: string) => <TextLink href={`/admin/rounds/${roundId}/rules`}>{text}</TextLink>;

  function reset() {
    setRequest(usualRequest(round));
    setResets(resets + 1);
  }

  return (
    <Form error={solve.error ?? sweep.error} onSubmit={() => solve.mutate({ roundId, ...request })}>
      <Obstacles roundId={roundId} obstacles={rules?.obstacles} actions={rulesLink('Mend the rules')} />
      <AimFields value={request.aims} onChange={(aims) => setRequest({ ...request, aims })} />
      <div>
        <p className="text-sm">
          {settingsText({ settings: request.settings })}
          {rules && rules.inForce > 0 && (
            <> · {rulesLink(countOf(rules.inForce, { singular: 'rule', plural: 'rules' }))}</>
          )}
        </p>
        <Disclosure summary="Change the settings">
          <SettingsFields
            key={resets}
            value={request}
            onChange={(changed) => setRequest({ ...request, ...changed })}
          />
          <Button size="sm" className="mt-3" disabled={isSame(request, usualRequest(round))} onClick={reset}>
            Go back to the round’s settings
          </Button>
        </Disclosure>
      </div>
      <FormError />
      <div className="flex flex-wrap items-center gap-2">
        <Button
          type="submit"
          variant="primary"
          className="max-sm:w-full sm:mr-auto"
          pending={solve.isPending}
        >
          <Play /> Solve
        </Button>
        {SWEEPS.map(({ varies, label }) => (
          <Button
            key={varies}
            variant="ghost"
            size="sm"
            pending={sweep.isPending && sweep.variables?.varies === varies}
            onClick={({ currentTarget }) =>
              currentTarget.form?.reportValidity() && sweep.mutate({ roundId, varies, ...request })
            }
          >
            <ChartLine /> {label}
          </Button>
        ))}
      </div>
    </Form>
  );
}
