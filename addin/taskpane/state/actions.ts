import { useState } from 'react';
import { cancelled } from '../../formulas/batcher';
import type { Pane } from '../pane';
import { errorText } from './task';

export interface Actions {
  act: Pane['act'];
  busy?: { doing: string; cancel: () => void };
  notice?: { intent: 'success' | 'error'; text: string };
  dismiss: () => void;
}

/** One action at a time, so that a double click cannot write twice. `after` follows each. */
export function useActions(after: () => Promise<void>): Actions {
  const [busy, setBusy] = useState<Actions['busy']>();
  const [notice, setNotice] = useState<Actions['notice']>();

  async function run(...[doing, work]: Parameters<Pane['act']>): Promise<void> {
    const controller = new AbortController();
    setBusy({ doing, cancel: () => controller.abort(cancelled()) });
    setNotice(undefined);
    try {
      const text = await work(controller.signal);
      if (text) setNotice({ intent: 'success', text });
    } catch (error) {
      if (!controller.signal.aborted) setNotice({ intent: 'error', text: errorText(error) });
    }
    await after();
    setBusy(undefined);
  }
  return { act: (doing, work) => void (busy || run(doing, work)), busy, notice, dismiss: () => setNotice(undefined) };
}
