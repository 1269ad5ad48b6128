import { useSyncExternalStore } from 'react';
import { Store } from '../formulas/store';

export const TABS = ['New', 'Model', 'View', 'Checks', 'Sweep', 'Export'] as const;
export type TabName = (typeof TABS)[number];

/** The manifest's function names. */
export const RIBBON_ACTIONS: Record<string, TabName> = { openNew: 'New', openChecks: 'Checks', openExport: 'Export' };

// It is kept outside React, as the ribbon may choose a tab before the pane is drawn.
const chosen = new Store<TabName | undefined>(undefined);

export const openTab = (tab: TabName): void => chosen.set(tab);

export const useChosenTab = (): TabName | undefined => useSyncExternalStore(chosen.subscribe, chosen.get);
