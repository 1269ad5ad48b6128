import { combine } from '../../analysis/loading';
import { rangeOf, sum } from '../../geometry/numbers';
import { MAX_ELEMENTS } from '../../model/build/mesh-size';
import type { Quantity } from '../../units/quantities';
import { Run } from '../run';
import { largestDeflection } from '../tables/summary';
import { BANDS, compare, notApplicable, type Comparison } from './comparison';

const greatest = (values: readonly (number | undefined)[]): number =>
  rangeOf(values.map((value) => value ?? -Infinity)).to;

function mainResults(run: Run): [string, Quantity, number][] {
  const analysis = run.analysis();
  const reactions = analysis.perState((state) => [...state.reactions.values()].map(([force]) => force));
  const results: [string, Quantity, number][] = [
    ['Largest deflection', 'size', largestDeflection(analysis)?.value ?? 0],
    ['Largest reaction', 'force', greatest(analysis.loadings.flatMap(({ full }) => [...combine(full, reactions)]))],
    ['Largest soil pressure', 'pressure', greatest(run.soil().map(({ maxPressure }) => maxPressure))],
  ];
  if (run.designRefusal) return results;
  const rebar = run.rebar().rows;
  const momentOn = (face: string): number =>
    greatest(rebar.filter((row) => row.face === face).map(({ need }) => need?.demand.Mu));
  return [
    ...results,
    ['Largest hogging in a strip', 'moment', momentOn('top')],
    ['Largest sagging in a strip', 'moment', momentOn('bottom')],
    [
      'Slab steel for strength, summed',
      'area',
      rebar.length > 0 ? sum(rebar, ({ need }) => need?.required ?? 0) : -Infinity,
    ],
    ['Largest one-way shear ratio', 'number', greatest(run.shear().map(({ ratio }) => ratio))],
    ['Largest punching ratio', 'number', greatest(run.punching().map(({ ratio }) => ratio))],
    [
      'Largest moment in a beam',
      'moment',
      greatest(run.beamRebar().flatMap(({ faces }) => [faces?.top.Mu, faces?.bottom.Mu])),
    ],
  ];
}

/** Solves and designs the floor again with elements of half the size. */
export function compareMeshes(run: Run): Comparison[] {
  const [check, method] = ['Mesh', 'Halved mesh'];
  if (4 * run.floor().cells.all.length > MAX_ELEMENTS)
    return [notApplicable(check, method, 'Half the mesh size would be more elements than can be solved')];
  const { structure } = run.model;
  const finer = new Run({ ...run.model, structure: { ...structure, meshSize: structure.meshSize / 2 } });
  const theirs = mainResults(finer);
  finer.floor().release();
  return mainResults(run).flatMap(([where, quantity, elements], k) =>
    Math.abs(elements) > 1e-6 && Number.isFinite(elements) && Number.isFinite(theirs[k][2])
      ? [compare({ check, method, where, elements, other: theirs[k][2], quantity, band: BANDS.mesh })]
      : [],
  );
}
