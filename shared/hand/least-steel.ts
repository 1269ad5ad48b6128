import type { Material } from '../model/model';
import { strengthsOf } from '../model/strengths';
import { evaluate } from '../working/evaluate';
import type { HandFloor } from './hand-floor';

/** The code's minimum steel over the effective section, for shear checks that come before any bars are designed. */
export function leastSteelRatio({ code, model }: HandFloor, material: Material, d: number, axis: number): number {
  const shape = { b: 1, h: d + axis, d, bf: 1, hf: 0, bt: 1, ht: 0, dc: axis };
  const inputs = { ...strengthsOf(material), ...shape, Mu: 0, Nu: 0, onColumns: 1 };
  return evaluate(code.slab.flexure, model.system, inputs).get('AsMin') / d;
}
