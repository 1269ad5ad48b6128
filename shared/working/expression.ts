// The small language in which provisions are written: arithmetic, comparisons and a few functions.

export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'symbol'; name: string }
  | { kind: 'negate'; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { kind: 'call'; name: FunctionName; operands: Expression[] };

export const PRECEDENCE = { '<': 1, '<=': 1, '>': 1, '>=': 1, '+': 2, '-': 2, '*': 3, '/': 3, '^': 5 } as const;
export const NEGATE_PRECEDENCE = 4;
export type Operator = keyof typeof PRECEDENCE;

const FUNCTION_NAMES = [
  'if',
  'and',
  'or',
  'min',
  'max',
  'sqrt',
  'abs',
  'ln',
  'exp',
  'tan',
  'radians',
  'rounddown',
] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

export function parseExpression(text: string): Expression {
  const tokens = text.match(/\d+\.?\d*|\w+|[<>]=?|\S/g) ?? [];
  let position = 0;
  const fail = (): never => {
    throw new Error(`Cannot read "${text}" at "${tokens[position - 1]}"`);
  };
  const expect = (token: string): void => {
    if (tokens[position++] !== token) fail();
  };

  function call(name: FunctionName): Expression {
    expect('(');
    const operands = [operation(0)];
    while (tokens[position] === ',') {
      position++;
      operands.push(operation(0));
    }
    expect(')');
    return { kind: 'call', name, operands };
  }

  function operand(): Expression {
    const token = tokens[position++] ?? fail();
    if (token === '-') return { kind: 'negate', operand: operation(NEGATE_PRECEDENCE) };
    if (token === '(') {
      const inner = operation(0);
      expect(')');
      return inner;
    }
    if (/^\d/.test(token)) return { kind: 'number', value: Number(token) };
    const name = FUNCTION_NAMES.find((known) => known === token);
    if (name && tokens[position] === '(') return call(name);
    return /^\w/.test(token) ? { kind: 'symbol', name: token } : fail();
  }

  function operation(floor: number): Expression {
    let left = operand();
    for (let operator = tokens[position] as Operator; PRECEDENCE[operator] > floor;) {
      position++;
      left = { kind: 'binary', operator, left, right: operation(PRECEDENCE[operator]) };
      operator = tokens[position] as Operator;
    }
    return left;
  }

  const expression = operation(0);
  return position++ < tokens.length ? fail() : expression;
}

export function operandsOf(expression: Expression): Expression[] {
  if (expression.kind === 'negate') return [expression.operand];
  if (expression.kind === 'binary') return [expression.left, expression.right];
  return expression.kind === 'call' ? expression.operands : [];
}

export function symbolsIn(expression: Expression): string[] {
  return expression.kind === 'symbol' ? [expression.name] : operandsOf(expression).flatMap(symbolsIn);
}
