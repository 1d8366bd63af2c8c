import type { PLAIN_QUESTIONS, TEXT_QUESTIONS } from './choices';

export interface Place {
  file?: string;
  sheet?: string;
  /** As a spreadsheet numbers it, from 1. */
  row?: number;
  /** As a spreadsheet letters it. */
  column?: string;
}

export interface Suggestion {
  id: string;
  label: string;
}

/** What the user can tell the reader, so as to settle a problem without editing the file. */
export type Question =
  | { kind: (typeof PLAIN_QUESTIONS)[number] }
  | { kind: (typeof TEXT_QUESTIONS)[number]; text: string }
  | { kind: 'name'; text: string; suggestions: Suggestion[] };

export interface Problem extends Place {
  severity: 'error' | 'warning';
  message: string;
  question?: Question;
}

/** Thrown when a file cannot be read at all. */
export class UnreadableFile extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
    readonly question?: Question,
  ) {
    super(message);
  }
}

export interface Findings {
  problems: Problem[];
  counts: Record<Problem['severity'], number>;
}

const MOST_KEPT = 500;
const MOST_REPEATS = 10;

/** Counts every problem, and keeps as many as a person could read. */
export class ProblemLog {
  readonly counts = { error: 0, warning: 0 };
  private readonly kept: Record<Problem['severity'], Problem[]> = { error: [], warning: [] };
  private readonly repeats = new Map<string, number>();

  /** Carries on from what another log found. */
  constructor(earlier?: Findings) {
    for (const problem of earlier?.problems ?? []) this.add(problem);
    Object.assign(this.counts, earlier?.counts);
  }

  get findings(): Findings {
    return { problems: this.problems, counts: this.counts };
  }

  error(place: Place, message: string, question?: Question) {
    this.add({ severity: 'error', ...place, message, ...(question && { question }) });
  }

  warn(place: Place, message: string, question?: Question) {
    this.add({ severity: 'warning', ...place, message, ...(question && { question }) });
  }

  get refused() {
    return this.counts.error > 0;
  }

  /** True once further errors are only counted, so that costly detail can be left out. */
  get full() {
    return this.kept.error.length >= MOST_KEPT;
  }

  /** Errors, then warnings. */
  get problems() {
    return [...this.kept.error, ...this.kept.warning];
  }

  get omitted() {
    return this.counts.error + this.counts.warning - this.kept.error.length - this.kept.warning.length;
  }

  private add(problem: Problem) {
    this.counts[problem.severity] += 1;
    const kept = this.kept[problem.severity];
    const repeats = this.repeats.get(problem.message) ?? 0;
    if (kept.length >= MOST_KEPT || repeats >= MOST_REPEATS) return;
    this.repeats.set(problem.message, repeats + 1);
    kept.push(problem);
  }
}

export function describePlace({ file, sheet, row, column }: Place): string {
  return [file, sheet && `sheet ${quote(sheet)}`, row && `row ${row}`, column && `column ${column}`]
    .filter(Boolean)
    .join(', ');
}

/** A cell's text as a message shows it: on one line, and not too long. */
export function quote(text: string): string {
  const shown = text.slice(0, 100).replace(/\s+/g, ' ');
  return `"${shown}${text.length > 100 ? '…' : ''}"`;
}
