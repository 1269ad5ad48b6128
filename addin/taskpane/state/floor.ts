import { useCallback, useEffect, useRef, useState } from 'react';
import { Refusal, type Message } from '../../../shared/model/messages';
import type { Model } from '../../../shared/model/model';
import { readModel } from '../../../shared/model/read-model';
import { TABLES } from '../../../shared/model/schema/tables';
import type { UnitSystem } from '../../../shared/units/quantities';
import { modelJson } from '../../formulas/model-range';
import type { ModelRange, Workbook } from '../../workbook/workbook';
import { fieldOf, rowsIn } from '../model/layout';
import { errorText } from './task';

/** What was last read from the sheet. It is never edited: changes go to the sheet, and come back from it. */
export interface Floor {
  range: ModelRange;
  /** As the formulas send it, so that they and the pane share one analysis. */
  json: string;
  /** Nothing if the model is refused. */
  model?: Model;
  messages: readonly Message[];
}

export interface Reading {
  floor?: Floor;
  /** Why the range could not be read. */
  fault?: string;
}

const SETTLE_MS = 120;

/** A model that is refused still has units, if its setting can be read. */
export function systemOf({ model, range }: Floor): UnitSystem {
  const typed = fieldOf(rowsIn(range, TABLES.settings)[0], TABLES.settings.columns.units)?.cell.value;
  return model?.system ?? (/^\s*(us|imperial)\s*$/i.test(String(typed)) ? 'US' : 'SI');
}

function tryModel(source: unknown): Pick<Floor, 'model' | 'messages'> {
  try {
    const model = readModel(source);
    return { model, messages: model.messages };
  } catch (error) {
    if (error instanceof Refusal) return { messages: error.messages };
    throw error;
  }
}

async function read(workbook: Workbook, last: Floor | undefined): Promise<Reading> {
  try {
    const range = await workbook.readModel();
    if (!range) return {};
    const json = await modelJson(range.cells, range.address);
    if (json === last?.json && JSON.stringify(range) === JSON.stringify(last.range)) return { floor: last };
    return { floor: { range, json, ...tryModel(JSON.parse(json)) } };
  } catch (error) {
    return { fault: errorText(error) };
  }
}

/** Follows the model on the sheet. The reading is undefined until the first is made. */
export function useFloor(workbook: Workbook): [Reading | undefined, () => Promise<void>] {
  const [reading, setReading] = useState<Reading>();
  const latest = useRef<{ turn: number; floor?: Floor }>({ turn: 0 });
  const refresh = useCallback(async () => {
    const turn = ++latest.current.turn;
    const next = await read(workbook, latest.current.floor);
    if (turn !== latest.current.turn) return;
    latest.current.floor = next.floor;
    setReading((last) => (last && last.floor === next.floor && last.fault === next.fault ? last : next));
  }, [workbook]);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    workbook.onChange(() => {
      clearTimeout(timer);
      timer = setTimeout(() => void refresh(), SETTLE_MS);
    });
    void refresh();
  }, [workbook, refresh]);
  return [reading, refresh];
}
