import * as z from 'zod';
import { refuse, type Log } from '../messages';
import { nameKey } from '../names';
import type { RawField, RawTable } from './raw';
import { holdsTables, passOver, tablesOnSheet } from './stacked';

export const cellSchema = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const cellsSchema = z.array(z.array(cellSchema));
const originSchema = z.string().max(200).optional().describe('The address of the top left cell, for messages.');
const rowSchema = z.record(z.string(), cellSchema);

export const rangeSchema = z.strictObject({
  cells: cellsSchema,
  origin: originSchema,
  mergesUnknown: z
    .boolean()
    .optional()
    .describe('The merged cells could not be read, so a blank under a value gets a warning.'),
});
export const sheetsSchema = z.strictObject({
  sheets: z.array(rangeSchema).describe('Whole sheets. Those with no model tables are passed over.'),
});
const namedTablesSchema = z.record(z.string(), z.union([z.array(rowSchema), rowSchema]));

export type NamedTables = z.input<typeof namedTablesSchema>;

/** A model as it arrives: a range, whole sheets, or tables by name. */
export type ModelSource = z.input<typeof rangeSchema> | z.input<typeof sheetsSchema> | NamedTables;

function checked<T>(schema: z.ZodType<T>, source: unknown, expected: string): T {
  const result = schema.safeParse(source);
  return result.success ? result.data : refuse(result.error.issues[0].path.join(', '), expected);
}

function namedTables(source: unknown): RawTable[] {
  const fieldsOf = (row: z.output<typeof rowSchema>): RawField[] =>
    Object.entries(row).map(([header, value]) => ({ header: { value: header }, cell: { value } }));
  const expected = 'A model is an object of tables. Each is a list of rows, and each row holds only text and numbers.';
  return Object.entries(checked(namedTablesSchema, source, expected))
    .filter(([name]) => !name.startsWith('//') && !['notes', '$schema'].includes(nameKey(name)))
    .map(([name, rows]) => ({ title: { value: name }, headers: [], rows: [rows].flat().map(fieldsOf) }));
}

export function rawTablesOf(source: unknown, log: Log): RawTable[] {
  const has = (key: string): boolean => typeof source === 'object' && source !== null && key in source;
  if (has('cells')) {
    const range = checked(rangeSchema, source, 'cells must be a list of rows, each a list of text, numbers and nulls.');
    return tablesOnSheet({ ...range, isRange: true }, log);
  }
  if (!has('sheets')) return namedTables(source);
  return checked(sheetsSchema, source, 'sheets must be a list of objects, each with its cells.')
    .sheets.map((sheet) => ({ ...sheet, isRange: false }))
    .flatMap((sheet) => (holdsTables(sheet) ? tablesOnSheet(sheet, log) : passOver(sheet, log)));
}
