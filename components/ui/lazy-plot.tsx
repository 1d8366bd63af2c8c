'use client';

import dynamic from 'next/dynamic';
import { useEffect, useRef, useState, type ComponentProps } from 'react';

const Plot = dynamic(async () => (await import('./chart-plot')).ChartPlot, { ssr: false });

/** A chart that nobody has scrolled to is drawn all the same by then, so that it prints. */
const LATEST_MS = 3000;

/** The chart library is a page's largest script, so what is on the screen goes first. */
export function LazyPlot(props: ComponentProps<typeof Plot>) {
  const place = useRef<HTMLDivElement>(null);
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), LATEST_MS);
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setDue(true),
    );
    observer.observe(place.current!);
    return () => {
      clearTimeout(timer);
      observer.disconnect();
    };
  }, []);
  return (
    <div ref={place} className="h-full">
      {isDue && <Plot {...props} />}
    </div>
  );
}
