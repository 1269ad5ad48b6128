import { describe, expect, it } from 'vitest';
import { contourAreas, fieldReader } from '../../../shared/drawing/contours';
import { colourScale, roundLevels } from '../../../shared/drawing/scale';
import { regionArea } from '../../../shared/geometry/region';
import { pathLength } from '../../../shared/geometry/segment';
import { pictureOf, VIEWS } from '../../../shared/pictures/views';
import { example, refusalOf, solve, total } from '../../support/run';

/** The square from -1 to 1, in n by n plates. */
function fieldOn(n, valueAt) {
  const field = { name: '', unit: '', xs: [], ys: [], values: [], triangles: [] };
  for (let row = 0; row <= n; row++) {
    for (let column = 0; column <= n; column++) {
      const [x, y, a] = [(2 * column) / n - 1, (2 * row) / n - 1, row * (n + 1) + column];
      field.xs.push(x);
      field.ys.push(y);
      field.values.push(valueAt(x, y));
      if (row < n && column < n) field.triangles.push(a, a + 1, a + n + 2, a, a + n + 2, a + n + 1);
    }
  }
  return field;
}

describe('contours', () => {
  it('enclose the true areas, with few vertices for 50,000 plates', () => {
    const areas = contourAreas(fieldOn(224, Math.hypot), [0.25, 0.5, 0.9]);
    areas.forEach((rings, k) => expect(regionArea(rings)).toBeNear(4 - Math.PI * [0, 0.25, 0.5, 0.9][k] ** 2, 1e-4));
    expect(areas.flat(2).length).toBeLessThan(3000);
  });

  it('close where a level runs through vertices', () => {
    expect(
      regionArea(
        contourAreas(
          fieldOn(4, (x, y) => x + y),
          [0],
        )[1],
      ),
    ).toBeNear(2, 1e-9);
  });

  it('give the value at a point, and none off the slab', () => {
    const valueAt = fieldReader(fieldOn(7, (x, y) => 3 * x - y));
    expect(valueAt({ x: 0.31, y: -0.47 })).toBeNear(1.4, 1e-9);
    expect(valueAt({ x: 1.01, y: 0 })).toBeUndefined();
  });

  it('have round levels, and one band for a field that is flat', () => {
    expect(roundLevels({ from: -0.13, to: 0.42 }, 6)).toEqual([-0.1, 0, 0.1, 0.2, 0.3, 0.4]);
    expect(colourScale([5, 5, 5]).colours).toHaveLength(1);
  });
});

describe('the flat plate', () => {
  const floor = solve(example('flat-plate'));
  const draw = (view, more) => pictureOf(floor.run, { view, ...more });

  it('has every view that suits it, with finite numbers', () => {
    for (const { name } of VIEWS.filter(({ suits }) => suits(floor.run.model)))
      expect(JSON.stringify(draw(name)), name).not.toContain('null');
    expect(refusalOf(() => draw('Deflexion'))).toContain('Did you mean "Deflection"?');
    expect(refusalOf(() => draw('Mx', { case: 'Wind' }))).toContain('no case "Wind"');
  });

  it.each(['Deflection', 'My', 'Vx', 'Bottom X', 'As bottom X'])('draws %s as SLAB.PROBE gives it', (view) => {
    const { field } = draw(view, { case: 'U' });
    expect(fieldReader(field)({ x: 2.2, y: 3.4 })).toBeNear(floor.probe(view, 'U', 2.2, 3.4), 0.02);
    // All the slab, less the sixteen columns where a rigid joint has no moments.
    expect(regionArea(contourAreas(field, [])[0])).toBeNear(
      18.5 * 15.5 - (view === 'Deflection' ? 0 : 16 * 0.25),
      1e-4,
    );
  });

  it('draws each punching perimeter at its length, coloured by its ratio', () => {
    const shapeOf = (name) => draw('Punching').shapes.findLast(({ tip }) => tip?.startsWith(`${name}:`));
    expect(shapeOf('B-2').lines.reduce((sum, line) => sum + pathLength(line), 0)).toBeNear(4 * 0.708, 1e-6);
    expect([shapeOf('B-2').role, shapeOf('A-1').role]).toEqual(['pass', 'reinforced']);
  });

  it("shares all of the frames' moments among the strips", () => {
    const midspan = (member) => {
      const { points } = draw('Strip forces', { member }).charts[0].curves.find(({ role }) => role === 'hand');
      return Math.max(...points.filter(({ x }) => x > 7 && x < 11.5).map(({ y }) => y));
    };
    const strips = ['CS-1', 'MS-1/2', 'CS-2', 'MS-2/3', 'CS-3', 'MS-3/4', 'CS-4'];
    const frames = floor.rows('Frames', 'Direction=X; Method=EFM; Case=U; Span=2');
    expect(strips.reduce((sum, name) => sum + midspan(name), 0)).toBeNear(total(frames, 'Sagging'), 0.002);
    // ACI 318-14 Table 8.10.5.5 gives the column strip 60% of the sagging.
    expect(midspan('CS-2')).toBeNear(0.6 * frames[1].Sagging, 0.002);
  });
});

it('draws the envelope of pattern load, and the rigid method over a raft', () => {
  const model = example('slab-on-beams');
  const beams = solve({ ...model, Cases: [model.Cases[0], { ...model.Cases[1], Pattern: 'yes' }] });
  const { curves } = pictureOf(beams.run, { view: 'Beam forces', member: 'Line 2' }).charts[0];
  expect(curves.map(({ role }) => role)).toEqual(['elements', 'envelope', 'envelope', 'hand']);
  const name = '1.2 Dead + 1.6 Live min';
  const { field } = pictureOf(beams.run, { view: 'Mx', case: name });
  expect(fieldReader(field)({ x: 10.5, y: 3 })).toBeNear(beams.probe('Mx', name, 10.5, 3), 0.02);
  const raft = pictureOf(solve(example('raft')).run, { view: 'Strip forces', member: 'CS-2' });
  expect(raft.charts[1].curves.at(-1).label).toBe('Rigid raft');
});
