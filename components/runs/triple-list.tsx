import { Badge } from '@/components/ui/badge';
import { Disclosure } from '@/components/ui/disclosure';
import { TextLink } from '@/components/ui/text-link';
import type { NamedTriple } from '@/lib/domain/api/run-reviews';
import { points } from '@/lib/domain/runs/plain-words';

const SHOWN = 3;
const KEPT_BY_A_RUN = 20;

/** A run keeps only its strongest. The board at `boardHref` lists them all. */
export function TripleList({ triples, boardHref }: { triples: NamedTriple[]; boardHref: string }) {
  return (
    <>
      <Triples triples={triples.slice(0, SHOWN)} />
      {triples.length > SHOWN && (
        <Disclosure summary={`The next ${triples.length - SHOWN}`} className="mt-2">
          <Triples triples={triples.slice(SHOWN)} />
        </Disclosure>
      )}
      {triples.length >= KEPT_BY_A_RUN && (
        <p className="mt-2 text-sm text-muted">
          These are the {triples.length} strongest.{' '}
          <TextLink href={`${boardHref}?show=trios`}>List them all on the board</TextLink>
        </p>
      )}
    </>
  );
}

export function Triples({ triples }: { triples: NamedTriple[] }) {
  return (
    <ul aria-label="Trios" className="space-y-3 text-sm">
      {triples.map(({ engineer, manager, project, strength, replaces, tolerated }) => (
        <li key={engineer.id + manager.id + project.id}>
          <p className="font-medium">
            {engineer.name} with {manager.name} on {project.name}
          </p>
          <p className="text-muted">
            Each would gain at least {points(strength)}
            {replaces && `, in place of ${replaces.name}`}.{' '}
            <Badge tone={tolerated ? 'neutral' : 'warning'}>
              {tolerated ? 'Tolerated' : 'Beyond the tolerance'}
            </Badge>
          </p>
        </li>
      ))}
    </ul>
  );
}
