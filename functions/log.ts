// Logs carry ids and timings. They never carry a model, nor an error's message, which might quote one.

import type { InvocationContext } from '@azure/functions';

type Event = Partial<{
  job: string;
  part: number;
  status: number | string;
  milliseconds: number;
  stages: Record<string, number>;
}>;

export function logEvent(context: InvocationContext, event: Event): void {
  context.log(JSON.stringify({ function: context.functionName, invocation: context.invocationId, ...event }));
}

/** The kind of an error, and where it came from. */
export function traceOf(error: unknown): string {
  if (!(error instanceof Error)) return 'Something that is no error was thrown';
  const { name, message, stack = '', code } = error as NodeJS.ErrnoException;
  const frames = stack
    .replace(message, '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
  return [code ? `${name} ${code}` : name, ...frames].join('\n');
}

export function logFault(context: InvocationContext, error: unknown): void {
  context.error(`${context.invocationId} ${traceOf(error)}`);
}
