export const STATUS_OF_ERROR = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  'method-not-allowed': 405,
  conflict: 409,
  'wrong-state': 409,
  'too-large': 413,
  throttled: 429,
  internal: 500,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof STATUS_OF_ERROR;

export interface FieldProblem {
  path: string;
  message: string;
  /** In the conflict of an edit, what the field holds now. */
  stored?: unknown;
}

/** A refusal whose message is fit to show to the caller. */
export class AppError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly fields: FieldProblem[] = [],
  ) {
    super(message);
  }
}

export class Throttled extends AppError {
  readonly retryAfterSeconds: number;

  constructor(what: 'attempts' | 'requests', waitMs: number) {
    const minutes = Math.max(1, Math.ceil(waitMs / 60_000));
    super(
      'throttled',
      `Too many ${what}. Try again in ${minutes === 1 ? 'a minute' : `${minutes} minutes`}.`,
    );
    this.retryAfterSeconds = Math.max(1, Math.ceil(waitMs / 1000));
  }
}

export const notFoundError = (what: string) => new AppError('not-found', `That ${what} was not found.`);

/** The row, or "not found": also the answer for a row that is someone else's. */
export function found<Row>(row: Row | null | undefined, what: string): Row {
  if (row == null) throw notFoundError(what);
  return row;
}
