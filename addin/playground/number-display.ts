import { InterceptorEffectEnum, type Univer } from '@univerjs/core';
import { INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/sheets';

/** After a spill has filled the cell, and before its number is formatted. */
const PRIORITY = 50;
const LONGEST_NUMBER = 7;

const fourFigures = (size: number): string =>
  size >= 1000 ? '0' : size >= 100 ? '0.0' : size >= 1 ? '0.00' : size >= 0.001 ? '0.0000' : '0.00E+00';

/** Where Excel would round a number to fit, Univer shows ####, and it gives a spill no format from its column. */
export function shortenLongNumbers(univer: Univer): void {
  univer
    .__getInjector()
    .get(SheetInterceptorService)
    .intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      priority: PRIORITY,
      effect: InterceptorEffectEnum.Style | InterceptorEffectEnum.Value,
      handler(cell, { workbook, worksheet, col }, next) {
        const value = cell?.v;
        const style = workbook.getStyles().getStyleByCell(cell);
        if (typeof value !== 'number' || style?.n) return next(cell);
        const pattern =
          worksheet.getColumnStyle(col)?.n?.pattern ??
          (String(value).length > LONGEST_NUMBER && fourFigures(Math.abs(value)));
        return next(pattern ? { ...cell, s: { ...style, n: { pattern } } } : cell);
      },
    });
}
