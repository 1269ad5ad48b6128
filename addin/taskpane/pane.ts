import { createContext, useContext } from 'react';
import type { Palette } from '../../shared/drawing/palette';
import type { Workbook } from '../workbook/workbook';
import type { Question } from './confirm';
import type { Floor } from './state/floor';
import type { Results } from './state/results';

/** A table of the model, and the row of it that is open, from 0. */
export interface RowChoice {
  table: string;
  row?: number | 'new';
}

/** What every tab may use. */
export interface Pane {
  workbook: Workbook;
  palette: Palette;
  /** Nothing if the workbook has no model. */
  floor?: Floor;
  /** Nothing until they are those of the model as it now stands. */
  results?: Results;
  /** Runs what the user asked for, with progress. What it gives, or throws, is shown. */
  act: (doing: string, work: (signal: AbortSignal) => Promise<string | undefined>) => void;
  confirm: (question: Question) => Promise<boolean>;
  /** Selects the cell, or the whole row, that a message or an object comes from. */
  goTo: (where: string, wholeRow?: boolean) => void;
  edit: (row: RowChoice) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export const usePane = (): Pane => useContext(PaneContext) as Pane;
