import { describe, formatNumber } from '../../units/convert';
import { QUANTITIES, unitOf, type Quantity, type UnitSystem } from '../../units/quantities';
import { knownUnit } from '../../units/unit';
import { refuse } from '../messages';
import { listOf, nameKey, nearestName, quote, tidy } from '../names';
import type { Column, Measure } from '../schema/column';
import type { Cell } from '../source/raw';
import { parseAmount, unitFor, type TypedAmount } from './amount';

export interface CellContext {
  system: UnitSystem;
  /** From the header, or from beside the cell. */
  unit?: string;
  where: string;
}

const ERROR_VALUE =
  /^#(REF!|VALUE!|N\/A|NAME\?|DIV\/0!|NULL!|NUM!|SPILL!|CALC!|BUSY!|GETTING_DATA|[A-Z_]+!|NV$|N\/[BD]$|[¡¿])/;

/** Units that people mistake for each other. */
const MIX_UPS: Partial<Record<Quantity, string[]>> = {
  size: ['m', 'mm', 'in'],
  length: ['mm', 'in', 'm'],
  stress: ['psi', 'MPa', 'ksi', 'GPa', 'kPa', 'Pa'],
  unitWeight: ['pcf', 'kN/m3', 'N/m3'],
};

const SYNONYMS: Record<string, string> = { true: 'yes', y: 'yes', false: 'no', n: 'no', metric: 'si', imperial: 'us' };
const wordKey = (word: string): string => nameKey(word).replace(/[ -]/g, '');

function meaningOf(column: Column, typed: string): unknown {
  const find = (key: string): [string, unknown] | undefined =>
    Object.entries(column.words ?? {}).find(([word]) => wordKey(word) === key);
  return (find(wordKey(typed)) ?? find(SYNONYMS[wordKey(typed)]))?.[1];
}

function readChoice(column: Column, typed: string, where: string): unknown {
  const words = Object.keys(column.words ?? {});
  const nearest = nearestName(typed, words);
  const advice = nearest ? `Did you mean ${quote(nearest)}?` : `Use one of: ${listOf(words)}.`;
  return meaningOf(column, typed) ?? refuse(where, `${quote(typed)} is not a choice here. ${advice}`);
}

function outOfRange(column: Column, { value, unit }: TypedAmount, system: UnitSystem): string {
  const [quantity] = column.quantities;
  const { from, to } = column.range ?? { from: 0, to: Infinity };
  const typed = `${formatNumber(value, 6)} ${unit ?? unitOf(quantity, system)}`.trim();
  const fits = (other: string): boolean => column.schema.safeParse(value * knownUnit(other).factor).success;
  const likely = MIX_UPS[quantity]?.find(fits);
  const meant = meaningOf(column, `#${value}`) === undefined ? likely && `${value} ${likely}` : `#${value}`;
  const range = `${describe(from, quantity, system)} to ${describe(to, quantity, system)}`;
  return `${typed} is outside the range for ${column.name}, ${range}.${meant ? ` Did you mean ${meant}?` : ''}`;
}

function readAmount(column: Column, cell: Cell, { system, unit, where }: CellContext): unknown {
  const parsed = typeof cell === 'number' ? { value: cell } : parseAmount(String(cell).replace(/^[Øø⌀]/, ''), where);
  if (!parsed) {
    const words = column.words ? `, or ${listOf(Object.keys(column.words))}` : '';
    refuse(
      where,
      `${quote(String(cell))} is not a number. ${column.name} must be ${QUANTITIES[column.quantities[0]].noun}${words}.`,
    );
  }
  const typed: TypedAmount = { unit, ...(parsed.unit ? parsed : { value: parsed.value }) };
  const found = unitFor(typed.unit ?? unitOf(column.quantities[0], system), column.quantities, system, where);
  const value = typed.value * found.unit.factor;
  if (column.kind === 'measure') return { value, quantity: found.quantity } satisfies Measure;
  return column.schema.safeParse(value).success ? value : refuse(where, outOfRange(column, typed, system));
}

function convert(column: Column, cell: Cell, context: CellContext): unknown {
  const { system, unit, where } = context;
  const typed = tidy(String(cell));
  if (ERROR_VALUE.test(typed)) refuse(where, `The cell holds the error ${typed}`);
  switch (column.kind) {
    case 'text':
      return typed;
    case 'choice':
      return readChoice(column, typed, where);
    case 'place':
      return { text: typed, unit: unitFor(unit ?? unitOf('length', system), ['length'], system, where).unit.factor };
    default:
      return meaningOf(column, typed) ?? readAmount(column, cell, context);
  }
}

/** A filled cell's value, in engine units. */
export function readValue<T>(column: Column<T>, cell: Cell, context: CellContext): T {
  const result = column.schema.safeParse(convert(column, cell, context));
  return result.success ? result.data : refuse(context.where, `${result.error.issues[0].message}.`);
}
