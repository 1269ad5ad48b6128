import type { UnitSystem } from '../units/quantities';
import type { Calculation } from './calculation';
import { programOf, type Program } from './program';

/** A calculation with its numbers. It keeps only those; the working is written out from them on demand. */
export class Outcome<Out extends string = never> {
  readonly program: Program;
  /** In the formulas' units. A typed array would cost more to make than to fill. */
  readonly values: number[];
  /** Where `of` is the greatest over several sets of inputs, such as the corners of a section: all those sets. */
  greatestOver?: { of: string; inputs: readonly object[] };

  constructor(
    readonly calculation: Calculation,
    readonly system: UnitSystem,
    inputs: object,
  ) {
    this.program = programOf(calculation, system);
    const { slots } = this.program;
    this.values = new Array<number>(slots.length);
    for (let index = 0; index < slots.length; index++) {
      const { name, factor, step } = slots[index];
      const given = step ? 0 : (inputs as Record<string, unknown>)[name];
      if (typeof given !== 'number' || Number.isNaN(given)) throw new Error(`${calculation.title} needs ${name}`);
      this.values[index] = step ? step.evaluate(this.values) : given / factor;
    }
  }

  /** A step's value, in engine units. */
  get(name: Out): number {
    const slot = this.program.slotOf.get(name);
    if (slot === undefined) throw new Error(`${this.calculation.title} does not give ${name}`);
    return this.values[slot] * this.program.slots[slot].factor;
  }

  /** A result that only some codes give. */
  find(name: string): number | undefined {
    return this.calculation.results.includes(name) ? this.get(name as Out) : undefined;
  }

  /** What each check that does not hold has to say. A check on a value that is not a number does not hold. */
  get failures(): string[] {
    return this.program.checks.filter(({ evaluate }) => !evaluate(this.values)).map(({ check }) => check.failure);
  }
}

/** Inputs are in engine units. */
export function evaluate<In extends object, Out extends string>(
  calculation: Calculation<In, Out>,
  system: UnitSystem,
  inputs: NoInfer<In>,
): Outcome<Out> {
  return new Outcome(calculation, system, inputs);
}
