'use client';

import { X } from 'lucide-react';
import { useMemo } from 'react';
import { AgentPicker } from '@/components/runs/agent-picker';
import { SideDot } from '@/components/runs/score';
import { IconButton } from '@/components/ui/icon-button';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import type { NamedAgent } from '@/lib/domain/api/run-fields';
import type { Side } from '@/lib/matching/market/types';

interface ChosenAgentsProps {
  label: string;
  hint?: string;
  agents: NamedAgent[];
  among?: Side;
  /** Numbers the entries, for a list whose order counts. */
  ranked?: boolean;
  value: string[];
  onChange: (ids: string[]) => void;
}

/** A picker that adds to a list, in the order of choosing. */
export function ChosenAgents({ agents, ranked, value, onChange, ...picker }: ChosenAgentsProps) {
  const distinctName = useDistinctName();
  const left = useMemo(() => agents.filter(({ id }) => !value.includes(id)), [agents, value]);
  const chosen = value.flatMap((id) => agents.find((agent) => agent.id === id) ?? []);
  return (
    <div className="min-w-0 space-y-2">
      <AgentPicker {...picker} agents={left} value={null} onChange={(id) => id && onChange([...value, id])} />
      {chosen.length > 0 && (
        <ol className="divide-y rounded-lg border">
          {chosen.map(({ id, name, side }, index) => (
            <li key={id} className="flex items-center gap-2 py-1 pr-1 pl-3 text-sm">
              {ranked ? (
                <span className="w-4 text-muted tabular-nums">{index + 1}</span>
              ) : (
                <SideDot side={side} />
              )}
              <span className="min-w-0 flex-1">{distinctName({ id, name })}</span>
              <IconButton
                size="sm"
                label={`Remove ${distinctName({ id, name })}`}
                onClick={() => onChange(value.filter((each) => each !== id))}
              >
                <X />
              </IconButton>
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}
