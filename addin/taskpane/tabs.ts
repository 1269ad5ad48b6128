import { useSyncExternalStore } from 'react';

export const TABS = ['New', 'Model', 'View', 'Checks', 'Export'] as const;
export type TabName = (typeof TABS)[number];

/** The manifest's function names. */
export const RIBBON_ACTIONS: Record<string, TabName> = { openNew: 'New', openChecks: 'Checks', openExport: 'Export' };

// It is kept outside React, as the ribbon may choose a tab before the pane is drawn.
let chosen: TabName | undefined;
const listeners = new Set<() => void>();

export function openTab(tab: TabName): void {
  chosen = tab;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useChosenTab = (): TabName | undefined => useSyncExternalStore(subscribe, () => chosen);
