// The add-in's formulas in Univer. Its own wrapper would send blanks as 0, hide the range's address, and read text such as 1-2 as a date.

import type { Nullable, Univer } from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  BooleanValueObject,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  type ErrorType,
  type FunctionVariantType,
} from '@univerjs/engine-formula';
import { blockAddress, sheetPrefix } from '../../shared/model/source/address';
import { FORMULAS } from '../formulas/catalogue';
import type { SheetValue } from '../formulas/host';

/** What Office.js gives to formulas. */
class CellError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}
const CUSTOM_FUNCTIONS = { Error: CellError, ErrorCode: { invalidValue: '#VALUE!', notAvailable: '#N/A' } };

/** These give one value, so their errors have no room beside them for a message. */
const SCALARS = /^(LOOKUP|PROBE|SECTION\..*)$/;

function argumentOf(variant: FunctionVariantType): unknown {
  const own = variant.isReferenceObject()
    ? (variant as BaseReferenceObject).toArrayValueObject()
    : (variant as BaseValueObject);
  const plain = (value: Nullable<BaseValueObject>): unknown => (!value || value.isNull() ? null : value.getValue());
  if (!own.isArray()) return plain(own);
  const array = own as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => plain(array.get(row, column))),
  );
}

function valueObjectOf(value: SheetValue): BaseValueObject {
  if (typeof value === 'object') return ErrorValueObject.create(value.code as unknown as ErrorType);
  if (typeof value === 'string') return StringValueObject.create(value);
  return typeof value === 'number' ? NumberValueObject.create(value) : BooleanValueObject.create(value);
}

function resultOf(result: SheetValue | SheetValue[][]): BaseValueObject {
  if (!Array.isArray(result)) return valueObjectOf(result);
  if (result.length === 1 && result[0].length === 1) return valueObjectOf(result[0][0]);
  const calculateValueList = result.map((row) => row.map(valueObjectOf));
  return ArrayValueObject.create({
    calculateValueList,
    rowCount: result.length,
    columnCount: result[0].length,
    unitId: '',
    sheetId: '',
    row: -1,
    column: -1,
  });
}

class SlabFormula extends BaseFunction {
  override needsReferenceObject = true;

  constructor(
    private readonly id: string,
    private readonly formula: (...values: never[]) => unknown,
    private readonly api: FUniver,
  ) {
    super(`SLAB.${id}`);
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...variants: FunctionVariantType[]): AsyncObject {
    return new AsyncObject(this.run(variants).then(resultOf));
  }

  /** A rejected promise would stall all calculation, and an error here has no message of its own. */
  private async run(variants: readonly FunctionVariantType[]): Promise<SheetValue | SheetValue[][]> {
    const values = Array.from({ length: this.formula.length }, (_, k) =>
      variants[k] ? argumentOf(variants[k]) : null,
    );
    const takesModel = !/^(SECTION|CALC)/.test(this.id);
    if (takesModel) values[values.length - 1] = { parameterAddresses: [this.addressOf(variants[0])] };
    try {
      return (await this.formula(...(values as never[]))) as SheetValue[][];
    } catch (error) {
      const own = error as CustomFunctions.Error;
      return SCALARS.test(this.id) ? own : [[own, own.message ?? '']];
    }
  }

  private addressOf(variant: FunctionVariantType | undefined): string {
    if (!variant?.isReferenceObject()) return '';
    const reference = variant as BaseReferenceObject;
    const { startRow, startColumn, endRow, endColumn } = reference.getRangePosition();
    const name = this.api.getActiveWorkbook()?.getSheetBySheetId(reference.getSheetId())?.getSheetName() ?? '';
    return blockAddress(
      { sheet: sheetPrefix(name), row: startRow, column: startColumn },
      endRow - startRow + 1,
      endColumn - startColumn + 1,
      false,
    );
  }
}

export function registerFormulas(univer: Univer, api: FUniver): void {
  Object.assign(globalThis, { CustomFunctions: CUSTOM_FUNCTIONS });
  const formulas = [...FORMULAS].map(([id, formula]) => new SlabFormula(id, formula, api));
  univer
    .__getInjector()
    .get(IFunctionService)
    .registerExecutors(...formulas);
}

interface Described {
  name: string;
  description: string;
  parameters: (Described & { optional?: boolean })[];
}

/** The help that Excel shows as a formula is typed. */
export async function describeFormulas(univer: Univer): Promise<void> {
  const { functions } = (await (await fetch('functions.json')).json()) as { functions: Described[] };
  const descriptions = functions.map(({ name, description, parameters }) => ({
    functionName: `SLAB.${name}`,
    functionType: FunctionType.Engineering,
    description,
    abstract: description,
    functionParameter: parameters.map((own) => ({
      name: own.name,
      detail: own.description,
      example: '',
      require: Number(!own.optional),
      repeat: 0,
    })),
  }));
  univer.__getInjector().get(IDescriptionService).registerDescriptions(descriptions);
}
