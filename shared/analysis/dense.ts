// Small dense algebra on row-major arrays, for the inner loops where a matrix class would cost too much.
// They take no other kind of list, as a loop that has seen two kinds runs slower for both.

/** target += factor · source */
export function addScaled(target: Float64Array, source: Float64Array, factor: number, start = 0): void {
  for (let k = 0; k < source.length; k++) target[start + k] += factor * source[k];
}

/** target += the three rows from `first`, each times its factor from `at`. One pass is much faster than three. */
export function addThreeRows(
  target: Float64Array,
  start: number,
  rows: readonly Float64Array[],
  first: number,
  factors: Float64Array,
  at: number,
  scale: number,
): void {
  const a = rows[first];
  const b = rows[first + 1];
  const c = rows[first + 2];
  const ofA = scale * factors[at];
  const ofB = scale * factors[at + 1];
  const ofC = scale * factors[at + 2];
  for (let k = 0; k < a.length; k++) target[start + k] += ofA * a[k] + ofB * b[k] + ofC * c[k];
}

/** Adds the product of each of the three rows from `first` with a vector, from `at`. */
export function addThreeProducts(
  target: Float64Array,
  at: number,
  rows: readonly Float64Array[],
  first: number,
  vector: Float64Array,
): void {
  const a = rows[first];
  const b = rows[first + 1];
  const c = rows[first + 2];
  let withA = 0;
  let withB = 0;
  let withC = 0;
  for (let k = 0; k < a.length; k++) {
    withA += a[k] * vector[k];
    withB += b[k] * vector[k];
    withC += c[k] * vector[k];
  }
  target[at] += withA;
  target[at + 1] += withB;
  target[at + 2] += withC;
}

/** matrix += factor · a bᵀ */
export function addOuter(matrix: Float64Array, a: Float64Array, b: Float64Array, factor: number): void {
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== 0) addScaled(matrix, b, factor * a[i], i * b.length);
  }
}

/** matrix += factor · Bᵀ C B, where B is given by its rows. */
export function addEnergy(
  matrix: Float64Array,
  rows: readonly Float64Array[],
  moduli: readonly number[][],
  factor: number,
): void {
  combineRows(moduli, rows).forEach((stress, i) => addOuter(matrix, rows[i], stress, factor));
}

/** C B, where B is given by its rows. */
export function combineRows(moduli: readonly number[][], rows: readonly Float64Array[]): Float64Array[] {
  return moduli.map((factors) => {
    const combined = new Float64Array(rows[0].length);
    factors.forEach((factor, j) => addScaled(combined, rows[j], factor));
    return combined;
  });
}

/** They share a buffer, which is what costs most to make. */
export function zeroRows(count: number, length: number): Float64Array[] {
  const all = new Float64Array(count * length);
  return Array.from({ length: count }, (_, k) => all.subarray(k * length, (k + 1) * length));
}
