import type { Analysis } from '../analysis/analysis';
import { addScaled } from '../analysis/dense';
import { selfWeightOf } from '../analysis/loads/apply-case';
import { Loads } from '../analysis/loads/loads';
import { nodalForces } from '../analysis/nodal';
import { addStrainForces, meanResultants, STRAIN_COUNT, STRETCH } from '../analysis/strains';
import type { CaseFactor } from '../codes/combination-rules';

/** `nodal` leaves out the strains of temperature. `inPlane` are the elements' means under what acts in plane, alone. */
export type StepLoad = Record<'nodal' | 'strains' | 'inPlane', Float64Array>;

export class StepLoads {
  private readonly byCase = new Map<string, StepLoad>();

  constructor(private readonly analysis: Analysis) {}

  of(factors: readonly CaseFactor[]): StepLoad {
    const total = this.empty();
    for (const { loadCase, factor } of factors) {
      const own = this.byCase.get(loadCase) ?? this.ofCase(loadCase);
      this.byCase.set(loadCase, own);
      for (const key of ['nodal', 'strains', 'inPlane'] as const) addScaled(total[key], own[key], factor);
    }
    return total;
  }

  /** The same as they lie on the elements. */
  placed(factors: readonly CaseFactor[]): Loads {
    const loads = new Loads(this.analysis.floor.cells);
    for (const { loadCase, factor } of factors) loads.add(this.analysis.loadsOf.get(loadCase) as Loads, factor);
    return loads;
  }

  nodalOf(strains: Float64Array): Float64Array {
    const { cells } = this.analysis.floor;
    const forces = new Float64Array(cells.forceCount);
    addStrainForces(forces, cells, strains);
    return nodalForces(cells, forces);
  }

  private empty(): StepLoad {
    const { blockCount, all } = this.analysis.floor.cells;
    const perCell = (): Float64Array => new Float64Array(STRAIN_COUNT * all.length);
    return { nodal: new Float64Array(3 * blockCount), strains: perCell(), inPlane: perCell() };
  }

  /** Gravity's forces in plane are the couples of T-beams and drops, which the moments about the slab's axis hold. */
  private ofCase(name: string): StepLoad {
    const { floor, loadsOf } = this.analysis;
    const { cells, assembly, mesh } = floor;
    const loads = loadsOf.get(name) ?? selfWeightOf(floor);
    const own = { ...this.empty(), nodal: nodalForces(cells, loads.elementForces()) };
    const pushes = own.nodal.slice().fill(0, 0, 3 * mesh.nodes.length);
    if (loads.strains) addScaled(own.nodal, this.nodalOf((own.strains = loads.strains)), -1);
    if (pushes.every((force) => force === 0)) return own;
    const stretches = own.strains.map((strain, k) => (k % STRAIN_COUNT < STRETCH ? 0 : strain));
    const moved = assembly.scatter(floor.factor.solve(assembly.gather(pushes)));
    return { ...own, inPlane: meanResultants(cells, moved, stretches) };
  }
}
