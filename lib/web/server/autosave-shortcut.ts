import type { IncomingMessage, ServerResponse } from 'node:http';
import { saveAnswerOp } from '@/lib/domain/api/answers';
import { handleRequest } from '../api/handle-request';
import { patternOf } from '../api/find-endpoint';

// Room for a list of several hundred. Anything larger, or of unknown size, takes the usual way.
const MAX_BYTES = 16_384;
const AUTOSAVE_PATH = patternOf(saveAnswerOp);

export const isAutosave = ({ method, headers }: IncomingMessage, path: string) =>
  method === saveAnswerOp.method &&
  AUTOSAVE_PATH.test(path) &&
  Number(headers['content-length']) <= MAX_BYTES;

/**
 * Hands a save to the same handler that Next's route would. Saves are nearly all of the traffic before
 * a deadline, and Next's routing costs more than the save itself.
 */
export async function answerAutosave(request: IncomingMessage, response: ServerResponse, path: string) {
  const body = Buffer.concat(await request.toArray());
  const headers = request.headers as Record<string, string>;
  const reply = await handleRequest(
    new Request(`http://localhost${path}`, { method: request.method, headers, body }),
  );
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
}
