import { Alert } from '@/components/ui/alert';
import type { Obstacle } from '@/lib/domain/api/run-reviews';

export function Obstacles({ title, obstacles }: { title: string; obstacles: Obstacle[] }) {
  if (obstacles.length === 0) return null;
  return (
    <Alert tone="warning" title={title}>
      <ul className="space-y-1">
        {obstacles.map(({ message, reasons }) => (
          <li key={message}>
            {message}{' '}
            {reasons.length > 0 && `Reason given: ${reasons.map((reason) => `“${reason}”`).join(', ')}`}
          </li>
        ))}
      </ul>
    </Alert>
  );
}
