import fc from 'fast-check';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { BlockMatrix, graphOfCliques } from '../../../shared/solver/block-matrix';
import { Cholesky } from '../../../shared/solver/cholesky';
import { SingularMatrixError } from '../../../shared/solver/factorize';
import { planElimination } from '../../../shared/solver/symbolic';
import { seededRandom } from '../../support/random';

/** A random positive definite matrix, both sparse and dense. */
function randomSystem(size, cliques, seed) {
  const random = seededRandom(seed);
  const all = [...cliques, ...Array.from({ length: size }, (_, block) => [block])];
  const sparse = new BlockMatrix(graphOfCliques(size, all));
  const dense = Matrix.zeros(3 * size, 3 * size);
  for (const clique of all) {
    const n = 3 * clique.length;
    const root = Matrix.rand(n, n, { random }).sub(0.5);
    const part = root.mmul(root.transpose()).add(Matrix.eye(n).mul(0.01));
    sparse.add(clique, part.to1DArray());
    const rows = clique.flatMap((block) => [3 * block, 3 * block + 1, 3 * block + 2]);
    rows.forEach((row, i) =>
      rows.forEach((column, j) => dense.set(row, column, dense.get(row, column) + part.get(i, j))),
    );
  }
  return { sparse, dense, load: Float64Array.from({ length: 3 * size }, random) };
}

function gridCliques(side) {
  return Array.from({ length: (side - 1) ** 2 }, (_, cell) => {
    const corner = Math.floor(cell / (side - 1)) * side + (cell % (side - 1));
    return [corner, corner + 1, corner + side + 1, corner + side];
  });
}

function expectDenseAnswer({ sparse, dense, load }, kernel) {
  const factor = new Cholesky(sparse, { kernel });
  expect(factor.kernel).toBe(kernel);
  const expected = new CholeskyDecomposition(dense.clone().add(dense.transpose()).div(2))
    .solve(Matrix.columnVector([...load]))
    .to1DArray();
  const largest = Math.max(...expected.map(Math.abs));
  factor.solve(load).forEach((value, row) => expect(Math.abs(value - expected[row]) / largest).toBeLessThan(1e-10));
  factor.release();
}

describe.each(['simd', 'plain'])('the %s kernel', (kernel) => {
  it('matches a dense solver on random graphs, connected or not', () => {
    const graphs = fc.integer({ min: 1, max: 40 }).chain((size) =>
      fc.record({
        size: fc.constant(size),
        cliques: fc.array(fc.uniqueArray(fc.nat(size - 1), { minLength: 1, maxLength: 5 }), {
          maxLength: 50,
          size: 'max',
        }),
        seed: fc.nat(),
      }),
    );
    fc.assert(
      fc.property(graphs, ({ size, cliques, seed }) => expectDenseAnswer(randomSystem(size, cliques, seed), kernel)),
      { seed: 1, numRuns: 80 },
    );
  });

  it('matches a dense solver on a grid whose fronts span several cache blocks', () => {
    expectDenseAnswer(randomSystem(18 * 18, gridCliques(18), 7), kernel);
  });

  it('matches a dense solver after nested dissection, however badly the places suit the graph', () => {
    const system = randomSystem(18 * 18, gridCliques(18), 3);
    const list = (valueOf) => Float64Array.from({ length: 18 * 18 }, (_, block) => valueOf(block));
    const shuffled = (block) => (block % 18) + ((block * 7) % 3);
    for (const places of [[list((k) => k % 18), list((k) => Math.floor(k / 18))], [list(shuffled)], [list(() => 1)]]) {
      system.sparse.graph.places = places;
      expectDenseAnswer(system, kernel);
    }
  });

  it('names the block at which a matrix is singular', () => {
    const matrix = new BlockMatrix(graphOfCliques(2, []));
    matrix.add([0], [1, 0, 0, 0, 1, 0, 0, 0, 1]);
    matrix.add([1], [1, 1, 0, 1, 1, 0, 0, 0, 1]);
    expect(() => new Cholesky(matrix, { kernel })).toThrow(new SingularMatrixError(1));
  });
});

describe('the ordering', () => {
  it('uses the SIMD kernel unless told otherwise', () => {
    expect(new Cholesky(randomSystem(2, [[0, 1]], 1).sparse).kernel).toBe('simd');
  });

  it('leaves no fill in a star, by eliminating the hub last', () => {
    const spokes = Array.from({ length: 200 }, (_, spoke) => [0, spoke + 1]);
    const { fronts } = planElimination(graphOfCliques(201, spokes));
    expect(Math.max(...fronts.map((front) => front.below.length))).toBe(1);
  });

  const side = 150;
  const along = (placeOf) => Float64Array.from({ length: side * side }, (_, block) => placeOf(block));
  it.each([
    ['no places', undefined],
    ['its own places', [along((k) => k % side), along((k) => Math.floor(k / side))]],
    ['places that no cut parts', [along(() => 0)]],
  ])("fills a grid less than George's bound for nested dissection, 7.75 n² log₂ n, given %s", (_, places) => {
    const { fronts } = planElimination(graphOfCliques(side * side, gridCliques(side), places));
    const blocks = fronts.reduce((total, { count, below }) => total + count * (below.length + (count + 1) / 2), 0);
    expect(blocks).toBeLessThan(7.75 * side * side * Math.log2(side));
  });
});
