// Anderson's acceleration of a fixed-point iteration (Walker and Ni, SIAM J. Numer. Anal. 49, 2011).

import { CholeskyDecomposition, Matrix } from 'ml-matrix';

const DEPTH = 12;
/** Keeps the least squares solvable when the last steps were nearly alike. */
const RIDGE = 1e-9;

interface Change {
  values: Float64Array;
  residual: Float64Array;
  /** The weighted products of its residual with those before it, and with itself. */
  products: number[];
}

export class Anderson {
  private changes: Change[] = [];
  private last?: Omit<Change, 'products'>;

  /** `weights` are those of the squares in the norm that is made least. */
  constructor(private readonly weights: Float64Array) {}

  /** `residual` is the map of `values`, less them. `damping` is the share of what is left of it that each value takes. */
  next(values: Float64Array, residual: Float64Array, damping: Float64Array): Float64Array {
    this.remember(values, residual);
    const { changes } = this;
    const next = new Float64Array(values.length);
    for (let i = 0; i < next.length; i++) next[i] = values[i] + damping[i] * residual[i];
    this.sharesOf(residual).forEach((share, k) => {
      const change = changes[k];
      for (let i = 0; i < next.length; i++) next[i] -= share * (change.values[i] + damping[i] * change.residual[i]);
    });
    return next;
  }

  private product(a: Float64Array, b: Float64Array): number {
    const { weights } = this;
    let total = 0;
    for (let i = 0; i < a.length; i++) total += weights[i] * a[i] * b[i];
    return total;
  }

  private remember(values: Float64Array, residual: Float64Array): void {
    const { last, changes } = this;
    this.last = { values: values.slice(), residual: residual.slice() };
    if (!last) return;
    for (let i = 0; i < values.length; i++) {
      last.values[i] = values[i] - last.values[i];
      last.residual[i] = residual[i] - last.residual[i];
    }
    if (changes.length === DEPTH) {
      changes.shift();
      for (const { products } of changes) products.shift();
    }
    changes.push({ ...last, products: [...changes, last].map((other) => this.product(other.residual, last.residual)) });
  }

  private sharesOf(residual: Float64Array): number[] {
    const { changes } = this;
    if (changes.length === 0) return [];
    const entry = (i: number, j: number): number =>
      changes[Math.max(i, j)].products[Math.min(i, j)] * (i === j ? 1 + RIDGE : 1);
    const factor = new CholeskyDecomposition(changes.map((_, i) => changes.map((__, j) => entry(i, j))));
    if (!factor.isPositiveDefinite()) {
      this.changes = [];
      return [];
    }
    return factor.solve(Matrix.columnVector(changes.map((own) => this.product(own.residual, residual)))).to1DArray();
  }
}
