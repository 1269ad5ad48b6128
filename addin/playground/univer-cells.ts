// Between the pane's cells and Univer's.

import {
  BooleanNumber,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  type Nullable,
} from '@univerjs/core';
import type { Cell } from '../../shared/model/source/raw';
import type { Look, SheetCell } from '../../shared/sheets/content';

export const PIXELS_PER_CHARACTER = 7.5;

const flag = (isOn: boolean | undefined): BooleanNumber | undefined => (isOn === undefined ? undefined : Number(isOn));

export function styleOf({ bold, italic, size, colour, fill, align, format }: Look): IStyleData {
  const style: IStyleData = {
    bl: flag(bold),
    it: flag(italic),
    fs: size,
    cl: colour ? { rgb: colour } : undefined,
    bg: fill ? { rgb: fill } : undefined,
    ht: align && (align === 'left' ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT),
    n: format ? { pattern: format } : undefined,
  };
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}

const hex = (colour: unknown): string | undefined =>
  /^#[\da-f]{6}$/i.test(String(colour)) ? String(colour) : undefined;

export function lookOf({ bl, it, fs, cl, bg, ht, n }: IStyleData): Look {
  return {
    bold: Boolean(bl),
    italic: Boolean(it),
    size: fs ?? undefined,
    colour: hex(cl?.rgb),
    fill: hex(bg?.rgb),
    align: ht === HorizontalAlign.LEFT ? 'left' : ht === HorizontalAlign.RIGHT ? 'right' : undefined,
    format: n?.pattern,
  };
}

/** Its type is given, so that text is never read as a formula, a number or a date. */
export function cellDataOf({ value, formula, look }: SheetCell): ICellData {
  const style = look && { s: styleOf(look) };
  if (formula) return { ...style, f: `=${formula}` };
  if (value === undefined) return { ...style };
  const isPlainWord = /^(?!true$|false$)\p{L}/iu.test(String(value));
  const type = {
    string: isPlainWord ? CellValueType.STRING : CellValueType.FORCE_STRING,
    number: CellValueType.NUMBER,
    boolean: CellValueType.BOOLEAN,
  }[typeof value as string];
  return {
    ...style,
    v: typeof value === 'boolean' ? Number(value) : value,
    t: type ?? null,
    f: null,
    si: null,
    p: null,
  };
}

export function valueOfCell(cell: Nullable<ICellData>): Cell {
  const rich = cell?.p?.body?.dataStream.replace(/\r\n$/, '');
  const value = cell?.v ?? rich ?? null;
  if (value === null || value === '') return null;
  return cell?.t === CellValueType.BOOLEAN ? Boolean(value) : cell?.t === CellValueType.NUMBER ? Number(value) : value;
}
