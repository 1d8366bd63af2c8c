'use client';

import { useSyncExternalStore } from 'react';

const date = { day: 'numeric', month: 'short', year: 'numeric' } as const;
const time = { hour: 'numeric', minute: '2-digit' } as const;
const formats = { date, time, datetime: { ...date, ...time } };

interface LocalTimeProps {
  /** An ISO 8601 instant. */
  value: string;
  format?: keyof typeof formats;
  showZone?: boolean;
  className?: string;
}

// Built from the ISO text, because the server's and the browser's Intl data can differ.
function inUtc(instant: Date, format: keyof typeof formats): string {
  const [day, clock] = instant.toISOString().slice(0, 16).split('T');
  return { date: day, time: `${clock} UTC`, datetime: `${day} ${clock} UTC` }[format];
}

const neverChanges = () => () => {};

/** Shows UTC until the page is hydrated, then the reader's own zone. */
export function LocalTime({ value, format = 'datetime', showZone, className }: LocalTimeProps) {
  const hydrated = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  const instant = new Date(value);
  // The pages are in English, so only an English locale's habits are followed.
  const text = hydrated
    ? instant.toLocaleString(navigator.language.match(/^en(-[A-Z]{2})?/)?.[0] ?? 'en-GB', {
        ...formats[format],
        timeZoneName: showZone ? 'short' : undefined,
      })
    : inUtc(instant, format);
  return (
    <time dateTime={value} className={className}>
      {text}
    </time>
  );
}
