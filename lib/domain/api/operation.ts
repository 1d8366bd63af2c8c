import { z } from 'zod';
import type { Access } from '../actor';
import { STATUS_OF_ERROR, type ErrorCode } from '../app-error';

/** One API call. It validates the request, trims the reply, types the client and makes the OpenAPI entry. */
export interface Operation<Input extends z.ZodObject = z.ZodObject, Output extends z.ZodType = z.ZodType> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: `/api/${string}`;
  summary: string;
  access: Access;
  /** The path's `{parameters}`, with the query (GET, DELETE) or the JSON body, as one object. */
  input: Input;
  output: Output;
  /** For a body larger than the usual megabyte. */
  maxBytes?: number;
  /** Personal tokens are refused, so that a leaked one cannot make further credentials. */
  browserOnly?: boolean;
}

export const operation = <Input extends z.ZodObject, Output extends z.ZodType>(
  definition: Operation<Input, Output>,
) => definition;

/** What a use case is given, what a client sends, and what comes back. */
export type InputOf<Op extends Operation> = z.output<Op['input']>;
export type RequestOf<Op extends Operation> = z.input<Op['input']>;
export type OutputOf<Op extends Operation> = z.output<Op['output']>;

export interface Download {
  fileName: string;
  contentType: string;
  content: string | Uint8Array;
}

/** The `output` of an operation that answers with a file. */
export const download = z.custom<Download>();

export const errorReply = z.object({
  error: z.object({
    code: z.enum(Object.keys(STATUS_OF_ERROR) as ErrorCode[]),
    message: z.string(),
    fields: z.array(z.object({ path: z.string(), message: z.string(), stored: z.unknown().optional() })),
  }),
});

export const pathParameters = ({ path }: Operation) =>
  Array.from(path.matchAll(/\{(\w+)\}/g), (match) => match[1]);

export const hasBody = ({ method }: Operation) => method !== 'GET' && method !== 'DELETE';

/** The URL of a call, and its JSON body if it has one. */
export function requestFor<Op extends Operation>(
  op: Op,
  input: RequestOf<Op>,
): { url: string; body?: string } {
  const rest: Record<string, unknown> = { ...input };
  let url: string = op.path;
  for (const name of pathParameters(op)) {
    url = url.replace(`{${name}}`, encodeURIComponent(String(rest[name])));
    delete rest[name];
  }
  if (hasBody(op)) return { url, body: JSON.stringify(rest) };
  const given = Object.entries(rest).filter(([, value]) => value != null && value !== '');
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return { url: query ? `${url}?${query}` : url };
}
