import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { Concern } from '@/lib/domain/api/participants';

const ICONS = {
  blocker: <CircleX role="img" aria-label="Must be mended" className="text-danger" />,
  warning: <TriangleAlert role="img" aria-label="Warning" className="text-warning" />,
  note: <Info role="img" aria-label="Note" className="text-muted" />,
};

const ROW = 'flex gap-3 text-sm *:first:mt-0.5 *:first:size-4 *:first:shrink-0';

export function ReadinessList({ concerns }: { concerns: Concern[] }) {
  return (
    <ul aria-label="Readiness" className="space-y-3">
      {concerns.every((concern) => concern.severity === 'note') && (
        <li className={ROW}>
          <CircleCheck aria-hidden className="text-success" />
          Nothing stands in the way.
        </li>
      )}
      {concerns.map(({ kind, severity, message, examples }) => (
        <li key={kind} className={ROW}>
          {ICONS[severity]}
          <div className="min-w-0">
            {message}
            {examples.length > 0 && (
              <p className="text-muted">{examples.join(kind === 'rules-clash' ? ' ' : ', ')}</p>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}
