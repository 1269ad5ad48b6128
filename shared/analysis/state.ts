import { maxBy } from '../geometry/numbers';
import { scale as scaled, subtract, type Point } from '../geometry/point';
import { refuse } from '../model/messages';
import { solveContact, type Solution } from './contact';
import { addScaled } from './dense';
import type { Floor } from './floor';
import type { Loads } from './loads/loads';
import { pullBetween } from './loads/tendon-loads';
import { addToBlocks, nodalForces, readBlocks, sizeOfForces } from './nodal';
import { FIELD_COUNT } from './recovery';
import { meanResultants } from './strains';
import { doesNotCreep, isHolder, movementOf, type Holder, type Spring } from './springs';

/** A force down and the moments that press the +x and +y sides down, then forces along x and y. */
export type Wrench = Float64Array;
export const WRENCH = { force: 0, pressX: 1, pressY: 2, alongX: 3, alongY: 4 } as const;

/** Imbalance, as a share of the load, above which a solution is not trusted. */
const WORST_IMBALANCE = 1e-4;

/** The floor, solved under one set of loads. */
export class State {
  readonly unknowns: Float64Array;
  readonly movements: Float64Array;
  /** The forces on each element from its nodes, then those on each joint. */
  readonly forces: Float64Array;
  /** The mean pressure of the soil on each plate, and the share of the plate that bears on it. */
  readonly soilPressure: Float64Array;
  readonly contact: Float64Array;
  /** What the floor applies to each holder, about the holder's own point. */
  readonly reactions: Map<Holder, Wrench>;
  /** The loads, and all that holds them, about the first node. */
  readonly applied: Wrench = new Float64Array(5);
  readonly resisted: Wrench = new Float64Array(5);
  private means?: Float64Array;
  private ownFields?: Float64Array;
  private fieldsWithTendons?: Float64Array;

  constructor(
    readonly floor: Floor,
    readonly loads: Loads,
    name: string,
    solution?: Solution,
  ) {
    const { cells, holders } = floor;
    const equivalent = loads.elementForces();
    const nodal = nodalForces(cells, equivalent);
    const scale = sizeOfForces(nodal);
    const { unknowns, movements, slack } = solution ?? solveContact(floor, nodal, scale);
    [this.unknowns, this.movements] = [unknowns, movements];
    this.forces = equivalent;
    this.findElementForces();
    this.soilPressure = new Float64Array(cells.plates.length);
    this.contact = new Float64Array(cells.plates.length);
    this.reactions = new Map(holders.map((holder) => [holder, new Float64Array(5)]));
    this.findSpringForces(slack, scale, name);
    this.addWrench(
      this.applied,
      { blocks: floor.mesh.nodes.map((_, node) => node), row: nodal },
      1,
      floor.mesh.nodes[0],
      0,
    );
    if (!(Math.abs(this.applied[0] - this.resisted[0]) <= WORST_IMBALANCE * scale)) {
      refuse(
        name,
        'The reactions do not balance the loads, so there are no results. Look for a loose part, or stiffnesses that differ absurdly.',
      );
    }
  }

  /** Smooth moments, shears and in-plane forces at each fan of the floor's recovery. */
  get fields(): Float64Array {
    if (this.loads.tendons.length === 0) return this.concreteFields;
    return (this.fieldsWithTendons ??= this.floor.recovery.fields(this.takeMeans()));
  }

  /** The same in the concrete alone, which differs only for the secondary effects of prestress. */
  get concreteFields(): Float64Array {
    const isWhole = this.loads.tendons.length === 0;
    return (this.ownFields ??= this.floor.recovery.fields(isWhole ? this.takeMeans() : this.meanResultants()));
  }

  /** `fields` at one corner of a plate, without working out the rest. */
  fieldsAt(corner: number): Float64Array {
    const { recovery } = this.floor;
    const known = this.loads.tendons.length === 0 ? this.ownFields : this.fieldsWithTendons;
    const place = recovery.placeOf(corner);
    return known?.subarray(place, place + FIELD_COUNT) ?? recovery.fieldsAt(corner, (this.means ??= this.takeMeans()));
  }

  /** Each plate's means, with the tendons. They are let go once all the fields are known. */
  private takeMeans(): Float64Array {
    const { means } = this;
    this.means = undefined;
    return means ?? this.withTendons(this.meanResultants());
  }

  /** Turns each element's equivalent loads into K u less those loads. */
  private findElementForces(): void {
    const { forces } = this;
    const own = new Float64Array(24);
    for (const { blocks, start, matrices } of this.floor.cells.all) {
      const { size, stiffness } = matrices;
      readBlocks(own, blocks, this.unknowns);
      for (let i = 0; i < size; i++) {
        let total = -forces[start + i];
        for (let j = 0; j < size; j++) total += stiffness[i * size + j] * own[j];
        forces[start + i] = total;
      }
    }
  }

  private findSpringForces(slack: Uint8Array | undefined, scale: number, name: string): void {
    const { springs, cells, joints, mesh } = this.floor;
    const unbalanced = new Float64Array(3 * cells.blockCount);
    const steadying: { spring: Spring; size: number }[] = [];
    springs.forEach((spring, index) => {
      if (slack?.[index]) return;
      const { owner, blocks, row } = spring;
      const force = spring.stiffness * movementOf(spring, doesNotCreep(spring) ? this.movements : this.unknowns);
      if (!owner) return void steadying.push({ spring, size: Math.abs(force) });
      this.addWrench(this.resisted, spring, force, mesh.nodes[0], 0);
      if (isHolder(owner)) {
        this.addWrench(this.reactions.get(owner) as Wrench, spring, force, owner.at, owner.offset);
        if (owner.kind !== 'column') addToBlocks(unbalanced, blocks, row, 0, force);
      } else if (owner.kind === 'plate') {
        addScaled(this.forces, row, force, owner.start);
        this.soilPressure[owner.id] += force / owner.matrices.area;
        this.contact[owner.id] += spring.stiffness / (owner.matrices.area * (owner.zone.soil?.subgrade ?? Infinity));
      }
    });
    const worst = maxBy(steadying, ({ size }) => size);
    if (worst && steadying.reduce((total, { size }) => total + size, 0) > WORST_IMBALANCE * scale) {
      this.floor.refuseAsLoose(worst.spring.blocks[0], `turns or slides freely under ${name}`);
    }

    // A joint holds whatever the elements and the other supports leave unbalanced at its nodes.
    for (const { blocks, start } of joints.length > 0 ? cells.all : [])
      addToBlocks(unbalanced, blocks, this.forces, start, 1);
    for (const { blocks, start } of joints) {
      blocks.forEach((block, k) =>
        addScaled(this.forces, unbalanced.subarray(3 * block, 3 * block + 3), -1, start + 3 * k),
      );
    }
  }

  private addWrench(
    wrench: Wrench,
    { blocks, row }: Pick<Spring, 'blocks' | 'row'>,
    size: number,
    about: Point,
    offset: number,
  ): void {
    const { nodes } = this.floor.mesh;
    for (let k = 0; k < blocks.length; k++) {
      const first = size * row[3 * k];
      const second = size * row[3 * k + 1];
      const third = size * row[3 * k + 2];
      const at = nodes[blocks[k]];
      if (at) {
        wrench[WRENCH.force] += first;
        wrench[WRENCH.pressX] += second + first * (at.x - about.x);
        wrench[WRENCH.pressY] += third + first * (at.y - about.y);
      } else {
        addScaled(wrench, Float64Array.of(0, offset * first, offset * second, first, second), 1);
      }
    }
  }

  /** Spreads each tendon's tension, and its moment, over the plates that it crosses. */
  private withTendons(means: Float64Array): Float64Array {
    for (const { cell, from, to, factor } of this.loads.tendons) {
      if (cell.kind !== 'plate') continue;
      const { force, height } = pullBetween(from, to, 0.5);
      const { x, y } = scaled(subtract(to.at, from.at), factor / cell.matrices.area);
      const tensor = Float64Array.of(force.x * x, force.y * y, force.x * y);
      addScaled(means, tensor, -height - cell.offset, 6 * cell.id);
      addScaled(means, tensor, 1, 6 * cell.id + 3);
    }
    return means;
  }

  private meanResultants(): Float64Array {
    return meanResultants(this.floor.cells, this.unknowns, this.loads.strains);
  }
}
