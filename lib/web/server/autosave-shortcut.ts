import type { IncomingMessage, ServerResponse } from 'node:http';
import { saveAnswerOp } from '@/lib/domain/api/answers';
import { replyTo } from '../api/handle-request';
import { patternOf } from '../api/find-endpoint';

// Room for a list of several hundred. Anything larger, or of unknown size, takes the usual way.
const MAX_BYTES = 16_384;
const AUTOSAVE_PATH = patternOf(saveAnswerOp);

export const isAutosave = ({ method, headers }: IncomingMessage, path: string) =>
  method === saveAnswerOp.method &&
  AUTOSAVE_PATH.test(path) &&
  Number(headers['content-length']) <= MAX_BYTES;

const bodyOf = (request: IncomingMessage) =>
  new Promise<Buffer>((resolve, reject) => {
    const chunks: Buffer[] = [];
    request.on('data', (chunk: Buffer) => chunks.push(chunk));
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', reject);
  });

/**
 * Hands a save to the same handler that Next's route would. Saves are nearly all of the traffic before
 * a deadline, and Next's routing and web streams cost more than the save itself.
 */
export async function answerAutosave(request: IncomingMessage, response: ServerResponse, path: string) {
  const { status, headers, body } = await replyTo({
    method: saveAnswerOp.method,
    url: `http://localhost${path}`,
    headers: new Headers(request.headers as Record<string, string>),
    body: await bodyOf(request),
  });
  response.writeHead(status, headers).end(body);
}
