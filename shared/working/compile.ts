import type { Expression, FunctionName, Operator } from './expression';

/** Gives an expression's value from the values of its symbols. A condition gives 1 or 0. */
export type Evaluator = (values: ArrayLike<number>) => number;

// 60000 psi is still 60000 after its trip through pascals, so comparisons forgive rounding error.
const exceeds = (a: number, b: number): boolean => a - b > 1e-12 * Math.abs(b);
const atLeast = (a: number, b: number): boolean => b - a <= 1e-12 * Math.abs(b);

const OPERATORS: Record<Operator, (left: Evaluator, right: Evaluator) => Evaluator> = {
  '+': (left, right) => (values) => left(values) + right(values),
  '-': (left, right) => (values) => left(values) - right(values),
  '*': (left, right) => (values) => left(values) * right(values),
  '/': (left, right) => (values) => left(values) / right(values),
  '^': (left, right) => (values) => left(values) ** right(values),
  '>': (left, right) => (values) => Number(exceeds(left(values), right(values))),
  '<': (left, right) => (values) => Number(exceeds(right(values), left(values))),
  '>=': (left, right) => (values) => Number(atLeast(left(values), right(values))),
  '<=': (left, right) => (values) => Number(atLeast(right(values), left(values))),
};

const FUNCTIONS: Record<FunctionName, (...operands: Evaluator[]) => Evaluator> = {
  if: (condition, then, otherwise) => (values) => (condition(values) ? then(values) : otherwise(values)),
  and: (...operands) => operands.reduce((a, b) => (values) => a(values) && b(values)),
  or: (...operands) => operands.reduce((a, b) => (values) => a(values) || b(values)),
  min: (...operands) => operands.reduce((a, b) => (values) => Math.min(a(values), b(values))),
  max: (...operands) => operands.reduce((a, b) => (values) => Math.max(a(values), b(values))),
  sqrt: (operand) => (values) => Math.sqrt(operand(values)),
  abs: (operand) => (values) => Math.abs(operand(values)),
  ln: (operand) => (values) => Math.log(operand(values)),
  exp: (operand) => (values) => Math.exp(operand(values)),
  tan: (operand) => (values) => Math.tan(operand(values)),
  radians: (operand) => (values) => (operand(values) * Math.PI) / 180,
  rounddown: (operand, digits) => (values) => Math.trunc(operand(values) * 10 ** digits(values)) / 10 ** digits(values),
};

export function compile(expression: Expression, slotOf: (name: string) => number): Evaluator {
  const inner = (operand: Expression): Evaluator => compile(operand, slotOf);
  switch (expression.kind) {
    case 'number':
      return () => expression.value;
    case 'symbol': {
      const slot = slotOf(expression.name);
      return (values) => values[slot];
    }
    case 'negate': {
      const operand = inner(expression.operand);
      return (values) => -operand(values);
    }
    case 'binary':
      return OPERATORS[expression.operator](inner(expression.left), inner(expression.right));
    case 'call':
      return FUNCTIONS[expression.name](...expression.operands.map(inner));
  }
}
