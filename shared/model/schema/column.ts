import * as z from 'zod';
import { NAMED_BARS } from '../../codes/bars';
import type { Interval } from '../../geometry/numbers';
import type { Quantity } from '../../units/quantities';

/** A number whose meaning depends on the unit that came with it. */
export interface Measure {
  value: number;
  quantity: Quantity;
}

/** One or more locations as typed, with the size in metres of a coordinate that has no unit of its own. */
export interface PlaceText {
  text: string;
  unit: number;
}

/** A column of a model table. The schema checks a value once it is in engine units, and supplies its default. */
export interface Column<T = unknown> {
  name: string;
  help: string;
  kind: 'text' | 'choice' | 'number' | 'measure' | 'place';
  schema: z.ZodType<T>;
  /** The first is the one that a bare number has. */
  quantities: readonly Quantity[];
  range?: Interval;
  /** Words that may be typed, with what each stands for. */
  words?: Readonly<Record<string, unknown>>;
}

export function text(name: string, help: string): Column<string | undefined> {
  return { name, help, kind: 'text', quantities: [], schema: z.string().max(200).optional() };
}

export function choice<const Word extends string>(
  name: string,
  words: readonly Word[],
  help: string,
): Column<Word | undefined> {
  const meanings = Object.fromEntries(words.map((word) => [word, word]));
  return { name, help, kind: 'choice', quantities: [], words: meanings, schema: z.enum(words).optional() };
}

export function yesNo(name: string, help: string): Column<boolean | undefined> {
  return {
    name,
    help,
    kind: 'choice',
    quantities: [],
    words: { yes: true, no: false },
    schema: z.boolean().optional(),
  };
}

/** The range is in engine units. It is wide enough for real work and narrow enough to catch a wrong unit. */
export function amount(
  name: string,
  quantity: Quantity,
  [from, to]: readonly [number, number],
  help: string,
): Column<number | undefined> {
  // The slack lets a limit typed in other units pass.
  const schema = z
    .number()
    .min(from - 1e-9 * Math.abs(from))
    .max(to + 1e-9 * Math.abs(to));
  return { name, help, kind: 'number', quantities: [quantity], range: { from, to }, schema: schema.optional() };
}

export function amountOrWord<const Word extends string>(
  column: Column<number | undefined>,
  word: Word,
): Column<number | Word | undefined> {
  return { ...column, words: { [word]: word }, schema: z.union([z.literal(word), column.schema]) };
}

export function barSize(name: string, help: string): Column<number | undefined> {
  const words = Object.fromEntries(NAMED_BARS.map((bar) => [bar.name, bar.diameter]));
  return { ...amount(name, 'size', [0.003, 0.06], help), words };
}

export function measure(name: string, quantities: readonly Quantity[], help: string): Column<Measure | undefined> {
  const schema = z.custom<Measure>((given) => (given as Measure).value >= 0, 'It cannot be negative');
  return { name, help, kind: 'measure', quantities, schema: schema.optional() };
}

export function place(name: string, help: string): Column<PlaceText | undefined> {
  return { name, help, kind: 'place', quantities: ['length'], schema: z.custom<PlaceText>().optional() };
}

export function required<T>(column: Column<T | undefined>): Column<T> {
  return { ...column, schema: column.schema.nonoptional() as z.ZodType<T> };
}

export function orElse<T>(column: Column<T | undefined>, fallback: NoInfer<T>): Column<T> {
  return { ...column, schema: column.schema.default(fallback as never) as z.ZodType<T> };
}

export const isRequired = (column: Column): boolean => !column.schema.safeParse(undefined).success;
export const defaultOf = (column: Column): unknown => column.schema.safeParse(undefined).data;

export interface Table<Columns extends Record<string, Column> = Record<string, Column>> {
  name: string;
  help: string;
  /** Typed as name and value pairs, not as a header and rows. */
  isPairs?: boolean;
  columns: Columns;
}

export function table<Columns extends Record<string, Column>>(
  name: string,
  help: string,
  columns: Columns,
): Table<Columns> {
  return { name, help, columns };
}

export type ValuesOf<T extends Table> = { [Key in keyof T['columns']]: z.output<T['columns'][Key]['schema']> };
