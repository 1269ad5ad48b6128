import type { Point } from '../geometry/point';
import type { Storeys } from '../model/model';
import { combineRows } from './dense';
import type { Holder, Spring } from './springs';

/** A place where springs meet the floor. */
export class Attachment {
  /** `motion` gives its deflection and two slopes, then its u and v if the floor acts in plane, from the blocks. */
  constructor(
    private readonly owner: Holder | undefined,
    private readonly blocks: readonly number[],
    private readonly motion: readonly Float64Array[],
  ) {}

  static atNode(owner: Holder | undefined, blocks: readonly number[]): Attachment {
    const unit = (_: unknown, own: number): Float64Array => new Float64Array(3 * blocks.length).fill(1, own, own + 1);
    return new Attachment(owner, blocks, Array.from({ length: blocks.length === 1 ? 3 : 5 }, unit));
  }

  vertical(stiffness: number, oneWay = false): Spring[] {
    return this.spring([1], stiffness, oneWay);
  }

  /** Resists the slope along a direction. */
  rotational({ x, y }: Point, stiffness: number): Spring[] {
    return this.spring([0, x, y], stiffness);
  }

  /** Resists movement in plane, at a depth below the reference. Without in-plane unknowns the floor is braced. */
  lateral({ x, y }: Point, depth: number, stiffness: number): Spring[] {
    return this.spring([0, -depth * x, -depth * y, x, y].slice(0, this.motion.length), stiffness);
  }

  /** The members below and above, bending in one direction. `inertia` is their second moment of area. */
  storeys(
    way: Point,
    inertia: number,
    { below, above, farEnd, material, stiffnessFactor }: Storeys,
    offset: number,
  ): Spring[] {
    const rigidity = material.E * inertia * stiffnessFactor;
    return [below, -above]
      .filter((reach) => reach !== 0)
      .flatMap((reach) => {
        const height = Math.abs(reach);
        // A member bends about its point of contraflexure; a fixed end adds a uniform moment. Together: 3 or 4 EI/L.
        if (farEnd === 'pinned') return this.lateral(way, offset + reach, (3 * rigidity) / height ** 3);
        return [
          ...this.lateral(way, offset + reach / 2, (12 * rigidity) / height ** 3),
          ...this.rotational(way, rigidity / height),
        ];
      });
  }

  private spring(factors: number[], stiffness: number, oneWay = false): Spring[] {
    if (stiffness <= 0 || factors.every((factor) => factor === 0)) return [];
    const [whole] = combineRows([factors], this.motion);
    // Leaving out blocks that play no part keeps bending and in-plane unknowns apart.
    const used = [...this.blocks.keys()].filter((k) => whole.subarray(3 * k, 3 * k + 3).some((entry) => entry !== 0));
    const row = used.flatMap((k) => [...whole.subarray(3 * k, 3 * k + 3)]);
    return [
      { owner: this.owner, blocks: used.map((k) => this.blocks[k]), row: Float64Array.from(row), stiffness, oneWay },
    ];
  }
}
