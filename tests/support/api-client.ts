import { requestFor } from '@/lib/domain/api/operation';

/**
 * Calls operations through `send(url, init)`. `call` gives the reply's body and throws a refusal, as an
 * error with its `status` and `code`; `raw` gives the Response.
 */
export function apiClient(send, headers = {}) {
  function raw(op, input = {}) {
    const { url, body } = requestFor(op, input);
    return send(url, {
      method: op.method,
      body,
      headers: { 'content-type': 'application/json', ...headers },
    });
  }
  async function call(op, input = {}) {
    const response = await raw(op, input);
    const reply = await response.json();
    if (response.ok) return reply;
    throw Object.assign(new Error(reply.error.message), reply.error, { status: response.status });
  }
  return { raw, call, headers };
}
