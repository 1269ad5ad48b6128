import { findTable } from '../results/catalogue';
import { headerOf, recordsOf, type TableData, type Value } from '../results/wire';
import { unitOf, type Quantity, type UnitSystem } from '../units/quantities';
import { LOOKS, type Look, type SheetCell, type SheetContent } from './content';

export const MODEL_NAME = 'Floor';

/** The formulas that need no table's name. */
const OWN_FORMULAS: Record<string, string> = {
  Summary: 'SUMMARY',
  Messages: 'MESSAGES',
  'Slab rebar': 'REBAR',
  Punching: 'PUNCHING',
  Reactions: 'REACTIONS',
  Stresses: 'STRESSES',
  Deflections: 'DEFLECTIONS',
  'Crack widths': 'CRACKS',
  Frames: 'FRAMES',
  'Cross-check': 'CROSSCHECK',
};

const TEXT_WIDTHS: Record<string, number> = {
  Note: 70,
  Message: 100,
  Where: 36,
  Item: 28,
  Value: 48,
  Combination: 22,
  Case: 22,
  Reinforcement: 38,
  Status: 15,
  Bars: 16,
  Links: 20,
};

const DECIMALS: Partial<Record<Quantity, Record<UnitSystem, number>>> = {
  size: { SI: 1, US: 2 },
  area: { SI: 0, US: 2 },
  areaPerLength: { SI: 0, US: 3 },
  stress: { SI: 2, US: 0 },
  force: { SI: 1, US: 1 },
  moment: { SI: 1, US: 1 },
  pressure: { SI: 1, US: 0 },
  mass: { SI: 1, US: 1 },
  inertia: { SI: 0, US: 0 },
  rotationalSpring: { SI: 0, US: 0 },
};

type Defined = readonly { name: string; quantity?: Quantity }[];

function formatOf(defined: Defined, column: string, system: UnitSystem): string | undefined {
  const { quantity } = defined.find(({ name }) => name === column) ?? {};
  if (!quantity || column === 'Count') return undefined;
  const decimals = DECIMALS[quantity]?.[system] ?? (quantity === 'number' ? 3 : 2);
  return decimals > 0 ? `0.${'0'.repeat(decimals)}` : '0';
}

/** One formula, alone on its sheet, so that its spill can run into nothing. */
export function liveSheet(name: string, system: UnitSystem): SheetContent {
  const columns = findTable(name).columns.filter(({ isExtra }) => !isExtra);
  const formula =
    name in OWN_FORMULAS ? `SLAB.${OWN_FORMULAS[name]}(${MODEL_NAME})` : `SLAB.RESULTS(${MODEL_NAME},"${name}")`;
  return {
    name,
    rows: [columns.map((_, k) => ({ formula: k === 0 ? formula : undefined, look: LOOKS.header }))],
    widths: columns.map(
      ({ name: header, quantity }) =>
        TEXT_WIDTHS[header] ?? Math.max(11, header.length + (quantity ? unitOf(quantity, system).length + 5 : 2)),
    ),
    formats: columns.map((column) => formatOf(columns, column.name, system)),
    hasHeader: true,
  };
}

/** Values, for people without the add-in. */
/** A table that is not in the catalogue brings the columns that it is `defined` with. */
export function frozenSheet(
  name: string,
  { columns, rows }: TableData,
  system: UnitSystem,
  defined: Defined = findTable(name).columns,
): SheetContent {
  const cellOf = (value: Value): SheetCell => ({
    value,
    look: value === 'FAIL' || value === 'NOT CHECKED' ? LOOKS.fail : undefined,
  });
  const widthOf = (k: number): number =>
    rows.reduce(
      (most, row) => Math.max(most, typeof row[k] === 'string' ? row[k].length : 8),
      headerOf(columns[k]).length,
    );
  return {
    name,
    rows: [
      columns.map((column) => ({ value: headerOf(column), look: LOOKS.header })),
      ...rows.map((row) => row.map(cellOf)),
    ],
    widths: columns.map((_, k) => Math.min(70, widthOf(k) + 2)),
    formats: columns.map((column) => formatOf(defined, column.name, system)),
    hasHeader: true,
  };
}

const CLOSING_NOTES = [
  'Shaded cells are inputs. Forces from the analysis, and the constants of a punching section, are inputs too: they do not follow a change of size.',
  'A qualified engineer must check these results.',
];

/** Native formulas, which need no add-in, from the answer to a `formulas` query. */
export function workingSheet(formulas: TableData): SheetContent {
  const rows = recordsOf(formulas).map(({ Kind, Step, Symbol, Value, Formula, Unit, Clause }): SheetCell[] => {
    const look: Look | undefined = Kind === 'heading' || Kind === 'check' ? LOOKS.strong : undefined;
    const result: SheetCell = {
      value: Value,
      formula: Formula === null ? undefined : String(Formula),
      look: { ...(Kind === 'input' ? LOOKS.input : look), align: 'right' },
    };
    return [{ value: Step, look }, { value: Symbol }, result, { value: Unit }, { value: Clause }];
  });
  return {
    name: 'Working',
    rows: [...rows, [], ...CLOSING_NOTES.map((value) => [{ value, look: LOOKS.note }])],
    widths: [62, 14, 18, 12, 40],
  };
}
