import { describe, expect, it } from 'vitest';
import { ACI_318_14 } from '../../../shared/codes/aci318/edition-14';
import { evaluate } from '../../../shared/working/evaluate';
import { example, solve, total } from '../../support/run';

// ACI 318M-14 Table 25.4.2.2 for a 12 mm bar in the flat plate.
const LD = (420 / (2.1 * Math.sqrt(28))) * 0.012;

it('finds development lengths by the table', () => {
  const [inch, psi] = [0.0254, 6894.757];
  const lengthOf = (db, cover, below) =>
    evaluate(ACI_318_14.anchorage, 'US', {
      fc: 4000 * psi,
      fy: 60000 * psi,
      lambda: 1,
      db: db * inch,
      d: 0.3,
      cover: cover * inch,
      below: below * inch,
    }).get('ld') / inch;
  const unit = 60000 / Math.sqrt(4000);
  expect(lengthOf(0.625, 1, 1)).toBeNear((unit * 0.625) / 25, 1e-6);
  expect(lengthOf(1, 1.5, 20)).toBeNear((1.3 * unit) / 20, 1e-6);
  expect(lengthOf(1, 0.75, 1)).toBeNear((3 * unit) / 40, 1e-6);
});

describe('the flat plate', () => {
  const floor = solve(example('flat-plate'));

  it('cuts top bars off a development length beyond 0.3 of the clear span, and hooks them at the edge', () => {
    const [edge, inner] = floor.rows('Bar schedule', 'Member=CS-2; Face=top');
    expect([edge.Shape, inner.Shape]).toEqual(['one hook', 'straight']);
    expect([edge.From, edge.To]).toEqual([0.03, 0.5 + 0.3 * 5.5 + LD].map((at) => expect.closeTo(at, 5)));
    expect(edge.Length).toBeNear(Math.ceil((edge.To - 0.03 + 12 * 0.012) / 0.025) * 0.025, 1e-9);
    expect(inner.To - inner.From).toBeNear(0.5 + 2 * (0.3 * 5.5 + LD), 1e-6);
    expect(inner.Weight).toBeNear(inner.Count * inner.Length * 0.888, 0.001);
  });

  it('laps bottom bars over the supports', () => {
    const [first, second] = floor.rows('Bar schedule', 'Member=CS-2; Face=bottom');
    expect(first.To - second.From).toBeNear(1.3 * LD, 1e-6);
  });

  it('weighs more than the steel without laps, but not much more', () => {
    const ratio = total(floor.rows('Bar schedule'), 'Weight') / floor.row('Quantities', 'Item=Steel; Part=Total').Value;
    expect(ratio).toBeGreaterThan(1.05);
    expect(ratio).toBeLessThan(1.3);
  });
});

it.each(['flat-plate', 'slab-on-beams', 'raft'])('gives every zone of %s the steel that it needs', (name) => {
  const floor = solve(example(name));
  const areaOf = ({ Bar, Count }) => (Count * Math.PI * Number(Bar.slice(1)) ** 2) / 4;
  const sets = floor.rows('Bar schedule', 'Bar<>');
  const most = (Member, Face, at) =>
    Math.max(
      0,
      ...sets
        .filter((set) => set.Member === Member && set.Face === Face && set.From <= at + 0.07 && set.To >= at - 0.07)
        .map(areaOf),
    );
  for (const row of floor.rows('Slab rebar', 'Status=OK'))
    expect(most(row.Strip, row.Face, row.Station)).toBeGreaterThanOrEqual(row.As);
  for (const row of floor.rows('Beam rebar'))
    for (const face of ['top', 'bottom'])
      expect(most(row.Beam, face, row.Station)).toBeGreaterThanOrEqual(row[`As ${face} provided`] - 1e-3);
  expect(Math.max(...sets.map(({ Length }) => Length))).toBeLessThanOrEqual(12);
});

it('stops bars at an opening, lists given bars, and marks what it cannot list', () => {
  const floor = solve({
    ...example('flat-plate'),
    Openings: [{ Outline: '2 1.25; 4 3.75' }],
    Bars: [
      { Face: 'bottom', Direction: 'Y', Bar: 12, Spacing: 200, Outline: '6 5; 12 10' },
      { Face: 'top', Direction: 'Y', Area: 900 },
    ],
  });
  const [cut] = floor.rows('Bar schedule', 'Member=MS-1/2; Face=bottom');
  expect(cut.Count).toBe(2 * Math.ceil(2500 / cut.Spacing));
  expect(cut.Shortest).toBeNear(Math.ceil((2.25 - 2 * 0.03) / 0.025) * 0.025, 1e-9);
  expect(floor.row('Bar schedule', 'Member=Bars, row 1')).toMatchObject({ Count: 30, Length: 5 });
  expect(floor.row('Bar schedule', 'Member=Bars, row 2')).toMatchObject({
    Count: null,
    Weight: null,
    Status: 'NOT CHECKED',
  });
});
