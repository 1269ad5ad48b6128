// How a flat plate shares its moment between an edge frame and an inner one, beside Lévy's series for thin plates.

import { Matrix, solve as solveLinear } from 'ml-matrix';
import { expect, it } from 'vitest';
import { CONCRETE, loaded } from '../support/models';
import { solve } from '../support/run';

/** A plate of endless spans `a`, on rows of points at its two free edges and midway between them, `b` from each. */
const [a, b, q, nu] = [8, 7, 10, 0.2];
const TERMS = 400;

/** The nth derivative of each of the four solutions that die away from y = 0 and y = b. A negative n integrates. */
function shapes(k, y, n) {
  const from = (t, sign) => [1, t - n].map((own) => (sign * k) ** n * own * Math.exp(-t));
  return [...from(k * y, -1), ...from(k * (b - y), 1)];
}

/** With D = 1, for a reaction at each edge point. */
function series(edge) {
  const inner = 2 * q * a * b - 2 * edge;
  let sag = ((edge / a) * b ** 3) / 3 - (q * b ** 4) / 8;
  const momentTo = [b / 2, b].map((y) => nu * (((edge / a) * y ** 2) / 2 - (q * y ** 3) / 6));
  const meanAcross = momentTo[1];
  for (let term = 1; term <= TERMS; term++) {
    const k = (2 * Math.PI * term) / a;
    const less = (y, n, factor) => shapes(k, y, n).map((own, i) => own - factor * k * k * shapes(k, y, n - 2)[i]);
    const conditions = new Matrix([less(0, 2, nu), less(0, 3, 2 - nu), shapes(k, b, 1), shapes(k, b, 3)]);
    const weights = solveLinear(conditions, Matrix.columnVector([0, (-2 * edge) / a, 0, inner / a])).to1DArray();
    const rise = (y, n) => weights.reduce((sum, own, i) => sum + own * (shapes(k, y, n)[i] - shapes(k, 0, n)[i]), 0);
    sag += rise(b, 0);
    [b / 2, b].forEach((y, i) => (momentTo[i] += (-1) ** term * (k * k * rise(y, -1) - nu * rise(y, 1))));
  }
  return { sag, meanAcross, edgeFrame: momentTo[0], innerFrame: 2 * (momentTo[1] - momentTo[0]) };
}

const [first, second] = [0, 1].map((edge) => series(edge).sag);
const theory = series(first / (first - second));

it('gives the edge frame and the inner frame their midspan moments', () => {
  const floor = solve(
    loaded({
      Settings: { Plate: 'thin', 'Mesh size': 0.25 },
      Materials: [{ ...CONCRETE, Poisson: nu }],
      Slabs: [{ Outline: `0 0; ${a} ${2 * b}`, Thickness: 220 }],
      Supports: [0, a].flatMap((x) => [
        { Path: `${x} 0; ${x} ${2 * b}`, Type: 'guided' },
        ...[0, b, 2 * b].map((y) => ({ At: `${x} ${y}` })),
      ]),
      'Area loads': [{ Case: 'Q', Load: q }],
      Strips: [
        { Name: 'Edge', Path: `0 ${b / 4}; ${a} ${b / 4}`, Width: b / 2 },
        { Name: 'Inner', Path: `0 ${b}; ${a} ${b}`, Width: b },
      ],
    }),
  );
  const midspan = (strip) =>
    floor.rows('Strip forces', `Strip=${strip}; Case=Q`).find(({ Station }) => Math.abs(Station - a / 2) < 0.01).M;
  // Statics fixes the total, but for the part that Poisson's ratio adds all along the span.
  expect(theory.edgeFrame + theory.innerFrame / 2 - theory.meanAcross).toBeNear((b * q * a * a) / 24, 1e-4);
  expect(midspan('Edge')).toBeNear(theory.edgeFrame, 0.01);
  expect(midspan('Inner')).toBeNear(theory.innerFrame, 0.01);
});
