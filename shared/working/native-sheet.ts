// The working as spreadsheet formulas. Every branch is there, so the sheet follows whatever inputs a checker types.

import { citation } from './calculation';
import type { Outcome } from './evaluate';
import type { Worked } from './explain';
import { symbolsIn, type Expression } from './expression';
import { print } from './print';

export interface SheetRow {
  kind: 'heading' | 'input' | 'step' | 'check';
  label: string;
  /** The name in its calculation. */
  name?: string;
  symbol?: string;
  /** The engine's own value, which a spreadsheet shows until it recalculates. */
  value?: number | string;
  /** Without its equals sign. */
  formula?: string;
  unit?: string;
  clause?: string;
}

/** Values stand in column C, and the first row is row 1. */
const VALUE_COLUMN = 'C';

type Pending = Omit<SheetRow, 'formula'> & { write?: () => string };

class SheetBuilder {
  private readonly inputs: Pending[] = [{ kind: 'heading', label: 'Inputs' }];
  private readonly steps: Pending[] = [];

  rows(): SheetRow[] {
    return [...this.inputs, ...this.steps].map(({ write, ...row }) => ({ ...row, formula: write?.() }));
  }

  add({ outcome, about }: Worked): void {
    const { calculation, program, values } = outcome;
    const earlier = [...this.inputs, ...this.steps];
    const rowOf = new Map<string, Pending>();
    const write = (expression: Expression): string => this.formula(expression, (name) => this.cellOf(rowOf.get(name)));
    this.steps.push({ kind: 'heading', label: about ? `${calculation.title}. ${about}` : calculation.title });
    program.slots.forEach(({ name, term, unit, step }, slot) => {
      const row = { name, label: term.label, symbol: term.symbol ?? name, value: values[slot], unit };
      if (!step) {
        // A value that an earlier part has already is the same cell, so a change to it carries through.
        const same = earlier.findLast(
          (other) => other.name === name && Math.abs(Number(other.value) - row.value) <= 1e-12 * Math.abs(row.value),
        );
        return void rowOf.set(name, same ?? this.push(this.inputs, { ...row, kind: 'input' }));
      }
      const others = outcome.greatestOver?.of === name ? this.addAlternatives(outcome, step.expression, rowOf) : [];
      const formula = (): string =>
        others.length > 0
          ? `MAX(${write(step.expression)},${this.cellOf(others[0])}:${this.cellOf(others.at(-1))})`
          : write(step.expression);
      rowOf.set(
        name,
        this.push(this.steps, { ...row, kind: 'step', clause: citation(calculation, step.provision), write: formula }),
      );
    });
    for (const { check, expression, evaluate } of program.checks) {
      const formula = (): string => `IF(IFERROR(${write(expression)},FALSE),"OK","FAIL")`;
      this.steps.push({
        kind: 'check',
        label: check.label,
        value: evaluate(values) ? 'OK' : 'FAIL',
        clause: citation(calculation, check),
        write: formula,
      });
    }
  }

  /** One row for each other set of inputs, with the steps that depend on them written out in it. */
  private addAlternatives(outcome: Outcome, expression: Expression, rowOf: ReadonlyMap<string, Pending>): Pending[] {
    const { program, greatestOver } = outcome;
    const slotOf = (name: string): (typeof program.slots)[number] => program.slots[program.slotOf.get(name) as number];
    return (greatestOver?.inputs ?? []).map((changes, index) => {
      const own = new Map(
        Object.entries(changes as Record<string, number>).map(([name, value]) => {
          const { unit, factor } = slotOf(name);
          return [
            name,
            this.push(this.inputs, {
              kind: 'input',
              label: `Point ${index + 1} of the section, ${name}`,
              value: value / factor,
              unit,
            }),
          ];
        }),
      );
      const varies = (name: string): boolean =>
        own.has(name) || symbolsIn(slotOf(name).step?.expression ?? { kind: 'number', value: 0 }).some(varies);
      const spell = (name: string): string => {
        const step = slotOf(name).step;
        return step && varies(name)
          ? `(${this.formula(step.expression, spell)})`
          : this.cellOf(own.get(name) ?? rowOf.get(name));
      };
      return this.push(this.steps, {
        kind: 'step',
        label: `At point ${index + 1}`,
        unit: slotOf(greatestOver?.of ?? '').unit,
        write: () => this.formula(expression, spell),
      });
    });
  }

  private push(list: Pending[], row: Pending): Pending {
    list.push(row);
    return row;
  }

  private cellOf(row: Pending | undefined): string {
    const input = this.inputs.indexOf(row as Pending);
    return `${VALUE_COLUMN}${1 + (input >= 0 ? input : this.inputs.length + this.steps.indexOf(row as Pending))}`;
  }

  private formula(expression: Expression, symbol: (name: string) => string): string {
    return print(expression, {
      symbol,
      operator: (operator) => operator,
      call: (name, operands) => `${name.toUpperCase()}(${operands.join(',')})`,
    });
  }
}

export function nativeSheet(worked: readonly Worked[]): SheetRow[] {
  const builder = new SheetBuilder();
  for (const part of worked) builder.add(part);
  return builder.rows();
}
