'use client';

import { Link } from '@/components/ui/link';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import type { Named } from '@/lib/domain/api/answers';

/** A name, told apart from its namesakes, that leads to the person's or the project's page. */
export function AgentLink({ to, agent }: { to: 'people' | 'projects'; agent: Named }) {
  const distinctName = useDistinctName();
  return (
    <Link
      href={`/admin/${to}/${agent.id}`}
      className="rounded-xs text-ink underline decoration-line-strong/50 underline-offset-3 hover:text-accent hover:decoration-accent"
    >
      {distinctName(agent)}
    </Link>
  );
}
