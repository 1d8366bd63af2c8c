'use client';

import { useRouter, useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { Obstacles } from '@/components/rules/obstacles';
import { AgentPicker } from '@/components/runs/agent-picker';
import { runPath } from '@/components/runs/run-paths';
import { questionText, runTitle } from '@/components/runs/run-wording';
import { SectionHeader } from '@/components/runs/section-header';
import { useRuns } from '@/components/runs/use-runs';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Form, FormError } from '@/components/ui/form';
import { ListRow, RowList } from '@/components/ui/list-row';
import { LocalTime } from '@/components/ui/local-time';
import { TextLink } from '@/components/ui/text-link';
import { useSideNames } from '@/lib/client/side-names';
import { useAllPages } from '@/lib/client/use-all-pages';
import { useApiMutation } from '@/lib/client/use-api';
import type { Question, Run } from '@/lib/domain/api/run-fields';
import { askWhyNotOp, listRunAgentsOp } from '@/lib/domain/api/run-reviews';
import { capitalise } from '@/lib/domain/side-names';

export function WhyNot({ run }: { run: Run }) {
  const earlier = useRuns({ roundId: run.roundId, questionsAbout: run.id }).data?.items ?? [];
  return (
    <div className="space-y-6">
      <SectionHeader
        parent={{ href: runPath(run), label: runTitle(run) }}
        title="Why not?"
        description="Someone asks why they did not get what they wanted. Tercet solves again with that forced, and shows who would gain and who would lose, or the rule that prevents it. You can then adopt the answer."
      />
      <QuestionForm run={run} />
      {earlier.length > 0 && (
        <Card flush title="Asked before">
          <RowList label="Earlier questions">
            {earlier.map(({ question, ...asked }) => (
              <ListRow
                key={asked.id}
                title={question && <TextLink href={runPath(asked)}>{questionText(question)}</TextLink>}
                detail={<LocalTime value={asked.createdAt} />}
              />
            ))}
          </RowList>
        </Card>
      )}
    </div>
  );
}

function QuestionForm({ run }: { run: Run }) {
  const names = useSideNames();
  const router = useRouter();
  const { data: agents, error } = useAllPages(listRunAgentsOp, { runId: run.id });
  const address = useSearchParams();
  const [question, setQuestion] = useState<Partial<Question>>({
    personId: address.get('person') ?? undefined,
    projectId: address.get('project') ?? undefined,
  });
  // A second search could shuffle teams that are published, or that have nothing to do with the question.
  const [keepOtherTeams, setKeepOtherTeams] = useState(
    run.published || run.amends || run.summary?.status !== 'optimal',
  );
  const ask = useApiMutation(askWhyNotOp, {
    refresh: false,
    onSuccess: ({ id }) => id && router.push(runPath({ ...run, id })),
  });
  const { personId, projectId } = question;
  const partnerSide = agents?.find(({ id }) => id === personId)?.side === 'manager' ? 'engineer' : 'manager';

  const bound = (field: keyof Question) => ({
    agents,
    value: question[field] ?? null,
    name: field,
    onChange(id: string | null) {
      ask.reset();
      setQuestion({
        ...question,
        ...(field === 'personId' && { partnerId: undefined }),
        [field]: id ?? undefined,
      });
    },
  });
  return (
    <Card>
      <Form
        error={ask.error ?? error}
        onSubmit={() =>
          personId &&
          projectId &&
          ask.mutate({ ...question, runId: run.id, personId, projectId, keepOtherTeams })
        }
      >
        <div className="grid gap-4 md:grid-cols-3">
          <AgentPicker label="Person" among="people" {...bound('personId')} />
          <AgentPicker label={capitalise(names.project.singular)} among="project" {...bound('projectId')} />
          <AgentPicker
            label={`With ${names[partnerSide].singular} (optional)`}
            among={partnerSide}
            {...bound('partnerId')}
          />
        </div>
        <Checkbox
          label="Keep the other teams as they are"
          hint="Only the teams in question may change, along with anyone who is not placed."
          checked={keepOtherTeams}
          onChange={({ target }) => setKeepOtherTeams(target.checked)}
        />
        <FormError />
        <Obstacles tone="warning" title="A rule prevents it" obstacles={ask.data?.obstacles} />
        <Button
          type="submit"
          variant="primary"
          disabled={!personId || !projectId}
          pending={ask.isPending || Boolean(ask.data?.id)}
        >
          Find out
        </Button>
      </Form>
    </Card>
  );
}
