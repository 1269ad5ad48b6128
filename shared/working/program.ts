import { unitOf, type Quantity, type UnitSystem } from '../units/quantities';
import { knownUnit } from '../units/unit';
import type { Calculation, Check, Formula, Provision, Term } from './calculation';
import { compile, type Evaluator } from './compile';
import { parseExpression, symbolsIn, type Expression } from './expression';

/** A value in a calculation: an input, or a step with its provision. */
export interface Slot {
  name: string;
  term: Term;
  /** The unit that the formulas take it in, and that unit's size in engine units. */
  unit: string;
  factor: number;
  step?: { provision: Provision; expression: Expression; evaluate: Evaluator };
}

/** A calculation made ready for one system of units, with every value after those that it needs. */
export interface Program {
  slots: Slot[];
  slotOf: Map<string, number>;
  checks: { check: Check; expression: Expression; evaluate: Evaluator }[];
}

const FORMULA_UNITS = { SI: ['N', 'mm', 'MPa'], US: ['lb', 'in', 'psi'] } as const;

/** Formulas use one unit of force and one of length, so that each is true as printed. */
function formulaUnit(quantity: Quantity, system: UnitSystem): string {
  const [force, length, stress] = FORMULA_UNITS[system];
  const [forcePower, lengthPower] = knownUnit(unitOf(quantity, system)).powers;
  const power = (n: number): string => (n === 1 ? length : `${length}${n}`);
  if (quantity === 'areaPerLength') return `${power(2)}/${length}`;
  if (quantity === 'lineMoment') return `${force}-${length}/${length}`;
  if (quantity === 'perLength') return `1/${length}`;
  if (quantity === 'rotationalSpring') return `${force}-${length}/rad`;
  if (forcePower === 0) return lengthPower === 0 ? unitOf(quantity, system) : power(lengthPower);
  if (lengthPower === -2) return stress;
  if (lengthPower === 0) return force;
  return lengthPower > 0 ? `${force}-${power(lengthPower)}` : `${force}/${power(-lengthPower)}`;
}

function buildProgram(calculation: Calculation, system: UnitSystem): Program {
  const program: Program = { slots: [], slotOf: new Map(), checks: [] };
  const prepare = (formula: Formula): { expression: Expression; evaluate: Evaluator } => {
    const expression = parseExpression(typeof formula === 'string' ? formula : formula[system]);
    symbolsIn(expression).forEach(place);
    return { expression, evaluate: compile(expression, place) };
  };
  function place(name: string): number {
    const known = program.slotOf.get(name);
    if (known !== undefined) return known;
    const provision: Provision | undefined = calculation.steps[name];
    const term = provision ?? calculation.glossary[name];
    if (!term) throw new Error(`${calculation.title} does not define ${name}`);
    const step = provision && { provision, ...prepare(provision.formula) };
    const unit = formulaUnit(term.quantity, system);
    program.slotOf.set(name, program.slots.length);
    return program.slots.push({ name, term, unit, factor: knownUnit(unit).factor, step }) - 1;
  }
  calculation.results.forEach(place);
  program.checks = Object.values(calculation.checks).map((check) => ({ check, ...prepare(check.condition) }));
  return program;
}

const programs: Record<UnitSystem, WeakMap<object, Program>> = { SI: new WeakMap(), US: new WeakMap() };

export function programOf(calculation: Calculation, wanted: UnitSystem): Program {
  const system = calculation.isMetric ? 'SI' : wanted;
  let program = programs[system].get(calculation);
  if (!program) programs[system].set(calculation, (program = buildProgram(calculation, system)));
  return program;
}

/** Whether a calculation uses an input, which may be costly to find. */
export const needs = (calculation: Calculation, name: string): boolean => programOf(calculation, 'SI').slotOf.has(name);
