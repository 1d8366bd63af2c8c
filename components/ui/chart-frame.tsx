import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Disclosure } from './disclosure';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from './table';
import { toneColor, type Tone } from './tone';

export interface ChartSeries {
  key: string;
  label: string;
  tone?: Tone;
}

export interface ChartProps {
  label: string;
  /** One row for each x, with a number under each series' key. */
  data: readonly { x: string | number; [key: string]: string | number | null | undefined }[];
  series: readonly ChartSeries[];
  xLabel: string;
  yLabel?: string;
  /** The axis covers this as well as the data, and ends on round numbers. */
  yDomain?: [number, number];
  formatX?: (x: number) => string;
  formatY?: (y: number) => string;
  /** Follows each y value, such as "%". */
  unit?: string;
  height?: number;
  className?: string;
}

const toneOrder: Tone[] = ['accent', 'third', 'first', 'second', 'success', 'neutral'];

export function seriesColor(series: ChartSeries, index: number): string {
  return toneColor(series.tone ?? toneOrder[index % toneOrder.length]);
}

const plainNumber = (value: number) => value.toLocaleString('en', { maximumFractionDigits: 3 });

export function chartFormats({ formatX = plainNumber, formatY = plainNumber, unit = '' }: ChartProps) {
  return {
    x: (value: unknown) => (typeof value === 'number' ? formatX(value) : String(value)),
    y: (value: unknown) => (typeof value === 'number' ? formatY(value) + unit : '–'),
  };
}

/** Gives a drawing its legend, its axis titles and a table of the same figures. */
export function ChartFrame({
  chart,
  dashes,
  children,
}: {
  chart: ChartProps;
  dashes?: string[];
  children: ReactNode;
}) {
  const { label, data, series, xLabel, yLabel, height = 220 } = chart;
  const format = chartFormats(chart);
  return (
    <figure className={clsx('min-w-0', chart.className)}>
      <div aria-hidden className="mb-2 flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
        <span className="mr-auto">{yLabel}</span>
        {series.length > 1 &&
          series.map((one, index) => (
            <span key={one.key} className="inline-flex items-center gap-1.5">
              <svg width={dashes ? 20 : 8} height={8}>
                <path
                  d="M0 4h20"
                  stroke={seriesColor(one, index)}
                  strokeWidth={dashes ? 2 : 8}
                  strokeDasharray={dashes?.[index]}
                />
              </svg>
              {one.label}
            </span>
          ))}
      </div>
      <div
        role="img"
        aria-label={`${label}. The figures follow as a table.`}
        style={{ height }}
        className="text-xs **:outline-none"
      >
        {children}
      </div>
      <p aria-hidden className="text-center text-xs text-muted">
        {xLabel}
      </p>
      <Disclosure summary="Show as a table" className="print:not-open:hidden">
        <Table label={label}>
          <TableHead>
            <TableRow>
              <TableHeader>{xLabel}</TableHeader>
              {series.map((one) => (
                <TableHeader key={one.key} numeric>
                  {one.label}
                </TableHeader>
              ))}
            </TableRow>
          </TableHead>
          <TableBody>
            {data.map((row, index) => (
              <TableRow key={index}>
                <TableHeader scope="row">{format.x(row.x)}</TableHeader>
                {series.map(({ key }) => (
                  <TableCell key={key} numeric>
                    {format.y(row[key])}
                  </TableCell>
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </Disclosure>
    </figure>
  );
}
