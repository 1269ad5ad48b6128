import { Refusal, type Message } from '../../shared/model/messages';
import { LIMITS } from '../../shared/remote/limits';

export const errorBody = (message: string): { messages: Message[] } => ({
  messages: [{ level: 'error', where: '', message }],
});

export const TOO_LARGE = `The body is over ${LIMITS.bodyBytes / 1024 / 1024} MB.`;

export class HttpFailure extends Error {
  readonly messages: readonly Message[];

  constructor(
    readonly status: number,
    reason: string | readonly Message[],
    readonly headers: Record<string, string> = {},
  ) {
    super(`Status ${status}`);
    this.messages = typeof reason === 'string' ? errorBody(reason).messages : reason;
  }
}

/** A page on another origin may read Retry-After only if it is told so. */
export const retryAfter = (seconds: number): Record<string, string> => ({
  'retry-after': String(seconds),
  'access-control-expose-headers': 'retry-after',
});

/** Gives a refusal in `work` another status than a refused model's. */
export function withStatus<T>(status: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new HttpFailure(status, error.messages) : error;
  }
}
