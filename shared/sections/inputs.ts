import type { DesignCode, Strengths } from '../codes/design-code';
import { checkStrengths, strengthOf } from '../model/build/materials';
import { codeOf } from '../model/build/code';
import type { Log } from '../model/messages';
import type { Row, RowOf } from '../model/read/row';
import { amount, required, text, type Column, type Table } from '../model/schema/column';
import { FACTOR_COLUMNS } from '../model/schema/factor-columns';
import { materials, settings } from '../model/schema/general-tables';
import { SECTION_SIZE } from '../model/schema/shared-columns';
import type { Quantity, UnitSystem } from '../units/quantities';
import type { Worked } from '../working/explain';

const { fc, fcu, fy, fyv, Es, lambda } = materials.columns;

export const BASIS = {
  code: required(text('code', 'The design code.')),
  annex: { ...settings.columns.annex, name: 'annex' },
  units: { ...settings.columns.units, name: 'units' },
  fc,
  fcu,
  fy,
  fyv,
  Es,
  lambda: { ...lambda, name: 'lambda', help: 'Lightweight factor. Blank is 1.' },
  ...FACTOR_COLUMNS,
};

export const size = (name: string, help: string): Column<number | undefined> =>
  amount(name, 'size', SECTION_SIZE, help);
export const force = (name: string, help: string): Column<number | undefined> =>
  amount(name, 'force', [-1e9, 1e9], help);
export const moment = (name: string, help: string): Column<number | undefined> =>
  amount(name, 'moment', [-1e10, 1e10], help);

export interface Basis {
  code: DesignCode;
  system: UnitSystem;
  /** Asking for these needs `fc`. */
  readonly strengths: Strengths;
  fy: number;
  log: Log;
}

export interface SectionResult {
  /** The first is the calculation's own value. One that the section cannot give is left undefined. */
  quantities: { name: string; value: number | undefined; quantity: Quantity }[];
  failures: string[];
  /** The first quantity is a result even where a check fails, as one that is only over its limit is. */
  isValueSound?: boolean;
  worked: Worked[];
}

/** A calculation that needs no model. */
export interface SectionCalculation {
  table: Table;
  run: (row: Row, basis: Basis) => SectionResult;
}

export function sectionCalculation<Columns extends Table['columns']>(
  name: string,
  help: string,
  columns: Columns,
  run: (row: RowOf<Table<Columns>>, basis: Basis) => SectionResult,
): SectionCalculation {
  return {
    table: { name, help, isPairs: true, columns: { ...columns, ...BASIS } },
    run: run as SectionCalculation['run'],
  };
}

export function basisOf(row: RowOf<Table<typeof BASIS>>, log: Log): Basis {
  const code = codeOf(row) as DesignCode;
  const system = row.values.units;
  const defaults = code.materials.defaults[system];
  const {
    fy: yielding = defaults.fy,
    fyv: inShear = yielding,
    Es: modulus = defaults.Es,
    lambda: lightweight = 1,
  } = row.values;
  const fc = strengthOf(row, code, system, log);
  const given = fc === undefined ? undefined : { fc, fy: yielding, fyv: inShear, Es: modulus, lambda: lightweight };
  if (given) checkStrengths(given, code, system, row.where, log);
  log.stopOnErrors();
  return {
    code,
    system,
    log,
    fy: yielding,
    get strengths(): Strengths {
      return given ?? row.refuse('fc', 'fc is needed unless fcu is given.');
    },
  };
}
