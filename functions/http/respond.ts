import type { HttpHandler, HttpRequest, HttpResponseInit, InvocationContext } from '@azure/functions';
import type { z } from 'zod';
import { Refusal } from '../../shared/model/messages';
import { LIMITS } from '../../shared/remote/limits';
import { logEvent, logFault } from '../log';
import { errorBody, HttpFailure, TOO_LARGE } from './failure';

export async function readBody<T>(request: HttpRequest, schema: z.ZodType<T>): Promise<T> {
  if (Number(request.headers.get('content-length')) > LIMITS.bodyBytes) throw new HttpFailure(413, TOO_LARGE);
  const bytes = await request.arrayBuffer();
  if (bytes.byteLength > LIMITS.bodyBytes) throw new HttpFailure(413, TOO_LARGE);
  const text = new TextDecoder().decode(bytes);
  if (countsTooMany(text))
    throw new HttpFailure(413, `The body has over ${LIMITS.cells} cells. Send only the model's range.`);
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    throw new HttpFailure(400, 'The body is not JSON.');
  }
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const issues = result.error.issues.slice(0, 10);
  throw new HttpFailure(
    400,
    issues.map(({ path, message }) => ({ level: 'error', where: ['body', ...path].join('.'), message })),
  );
}

/** Counts the values by the commas and brackets outside strings, which takes no memory. */
function countsTooMany(json: string): boolean {
  let [count, isInString] = [0, false];
  for (let k = 0; k < json.length && count <= LIMITS.cells; k++) {
    const character = json[k];
    if (isInString && character === '\\') k++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && (character === ',' || character === '[' || character === '{')) count++;
  }
  return count > LIMITS.cells;
}

/** `json` is text that is JSON already. */
export const jsonText = (json: string): HttpResponseInit => ({
  body: json,
  headers: { 'content-type': 'application/json' },
});

export type Work = (request: HttpRequest, context: InvocationContext) => Promise<HttpResponseInit>;

function failureResponse(error: unknown, context: InvocationContext): HttpResponseInit {
  if (error instanceof HttpFailure)
    return { status: error.status, headers: error.headers, jsonBody: { messages: error.messages } };
  if (error instanceof Refusal) return { status: 422, jsonBody: { messages: error.messages } };
  logFault(context, error);
  const message = `SlabSheet failed on this request, through no fault of the model. Its log has the details under ${context.invocationId}.`;
  return { status: 500, jsonBody: errorBody(message) };
}

/** Turns what `work` throws into a JSON response. */
export function respond(work: Work): HttpHandler {
  return async (request, context) => {
    const start = performance.now();
    const response = await work(request, context).catch((error: unknown) => failureResponse(error, context));
    logEvent(context, { status: response.status ?? 200, milliseconds: Math.round(performance.now() - start) });
    return response;
  };
}
