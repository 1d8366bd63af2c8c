'use client';

import dynamic from 'next/dynamic';

/** The chart library is a page's largest script, so nothing else on the page waits for it. */
export const LazyPlot = dynamic(async () => (await import('./chart-plot')).ChartPlot, { ssr: false });
