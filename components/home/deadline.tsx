'use client';

import { Clock } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { LocalTime } from '@/components/ui/local-time';
import { timeLeft } from '@/lib/domain/staff-wording';

const URGENT_MS = 48 * 3_600_000;
const TICK_MS = 10_000;

/** With `briefOnPhone`, a narrow screen shows only the time left. */
export function Deadline({ closesAt, briefOnPhone }: { closesAt: string | null; briefOnPhone?: boolean }) {
  // Unknown until the page is in the browser, whose clock will not agree with the server's to the second.
  const [now, setNow] = useState<number>();
  useEffect(() => {
    setNow(Date.now());
    const timer = setInterval(() => setNow(Date.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const long = briefOnPhone ? 'max-sm:sr-only' : undefined;
  if (!closesAt) return <span className={long}>No deadline is set yet</span>;
  const left = now === undefined ? undefined : Date.parse(closesAt) - now;
  return (
    <span className="inline-flex min-h-6 flex-wrap items-center gap-x-2 gap-y-1">
      <span className={long}>
        Closes <LocalTime value={closesAt} showZone />
      </span>
      {left !== undefined && (
        <Badge tone={left < URGENT_MS ? 'warning' : 'neutral'}>
          <Clock aria-hidden /> {timeLeft(left)}
        </Badge>
      )}
    </span>
  );
}
