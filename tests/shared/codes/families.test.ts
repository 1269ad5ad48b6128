// What the manual's examples never reach. Every expected value is worked here from the code's own formula, in N and mm.

import { describe, expect, it } from 'vitest';
import { findAnnex, findCode } from '../../../shared/codes/registry';
import { evaluate } from '../../../shared/working/evaluate';
import { calc } from '../../support/run';

const { sqrt, cbrt, PI, min } = Math;
const tan = (degrees) => Math.tan((degrees * PI) / 180);
const EN = { code: 'EN 1992-1-1:2004', fc: 30, fy: 500 };
const NTC = { ...EN, code: 'NTC 2008' };
const BS = { code: 'BS 8110:1997', fcu: 30, fy: 500 };
const [HK04, HK13, SS] = ['HK CoP 2004', 'HK CoP 2013', 'SS CP 65:1999'].map((code) => ({ ...BS, code }));
const CSA = { code: 'CSA A23.3-14', fc: 30, fy: 400 };
const AS = { code: 'AS 3600-2009', fc: 30, fy: 500 };
const AS01 = { ...AS, code: 'AS 3600-2001' };
const NZS = { code: 'NZS 3101:2006', fc: 30, fy: 500 };
const IS = { code: 'IS 456:2000', fcu: 30, fy: 500 };
const TS = { code: 'TS 500:2000', fc: 30, fy: 420 };
const ACI = { code: 'ACI 318-19', fc: 30, fy: 420 };
const fyd = 500 / 1.15;

const cases = (rows) => rows.map(([basis, ...rest]) => [Object.values(basis).join(', '), basis, ...rest]);

describe('a beam of 300 × 450 with compression steel at 50', () => {
  const steelAt = (x, strain = 0.003) => 2e5 * strain * (1 - 50 / x);
  const nzs = 0.75 * (600 / 1100) * 450;
  const aci = (0.003 / 0.00875) * 450;
  const ecu80 = 0.0026 + 0.035e-4;
  const en80 = (0.46 / (1.25 * (0.6 + 0.0014 / ecu80))) * 450;
  // Each row: the moment, φ, the block's stress and depth, and the stresses in the two layers of steel.
  it.each(
    cases([
      [EN, 500, 1, 20, 0.8 * 0.448 * 450, fyd, fyd],
      [{ ...EN, annex: 'UK' }, 500, 1, 17, 0.8 * 0.6 * 450, fyd, fyd],
      [{ ...EN, fc: 80 }, 750, 1, (0.85 * 80) / 1.5, 0.725 * en80, fyd, steelAt(en80, ecu80)],
      [BS, 400, 1, 13.4, 0.45 * 450, fyd, fyd],
      [
        { ...HK13, fcu: 80 },
        600,
        1,
        (0.67 * 80) / 1.5,
        0.72 * 0.33 * 450,
        fyd,
        steelAt(148.5, 0.0035 - 6e-5 * sqrt(20)),
      ],
      [{ ...HK04, fcu: 50 }, 500, 1, (0.67 * 50) / 1.5, 0.8 * 0.4 * 450, fyd, fyd],
      [{ ...SS, fcu: 50 }, 600, 1, (0.67 * 50) / 1.5, 0.45 * 450, fyd, fyd],
      [CSA, 500, 1, 0.805 * 0.65 * 30, ((0.895 * 7) / 11) * 450, 340, 340],
      [{ ...CSA, fc: 40 }, 600, 1, 0.79 * 0.65 * 40, ((0.87 * 7) / 11) * 450, 340, 340],
      [AS, 450, 0.8, 25.5, 0.84 * 162, 500, steelAt(162)],
      [{ ...AS, fc: 80 }, 750, 0.8, 0.76 * 80, 0.67 * 162, 500, steelAt(162)],
      [AS01, 450, 0.8, 25.5, 0.836 * 180, 500, steelAt(180)],
      [NZS, 500, 0.85, 25.5, 0.85 * nzs, 500, steelAt(nzs)],
      [{ ...NZS, fc: 70 }, 750, 0.85, 0.79 * 70, 0.65 * nzs, 500, steelAt(nzs)],
      [{ ...TS, fc: 20 }, 320, 1, 34 / 3, 0.85 * 0.85 * (600 / (600 + 420 / 1.15)) * 450, 420 / 1.15, 420 / 1.15],
      [{ ...ACI, fy: 550 }, 450, 0.9, 25.5, (0.85 - 0.1 / 7) * aci, 550, steelAt(aci)],
    ]),
  )('%s', (_, basis, Mu, phi, stress, a, tension, compression) => {
    const concrete = stress * 300 * a;
    const couple = ((Mu * 1e6) / phi - concrete * (450 - a / 2)) / 400;
    const found = calc('flexure', { ...basis, Mu, b: 300, d: 450, h: 500, dc: 50 });
    expect(found.As).toBeNear((concrete + couple) / tension, 1e-3);
    expect(found['As compression']).toBeNear(couple / (compression - stress), 2e-3);
  });

  it('follows the design aids to IS 456 (SP 16): Mu,lim = 0.133 fck b d², and 412 MPa at 0.1 d', () => {
    const found = calc('flexure', { ...IS, Mu: 400, b: 300, d: 450, h: 500, dc: 45 });
    expect(found['As compression']).toBeNear((400e6 - 0.133 * 30 * 300 * 450 ** 2) / (405 * (412 - 13.4)), 0.01);
  });
});

describe('the shear strength of a slab, in MPa on b d', () => {
  const sze = 0.9 * 1000;
  it.each(
    cases([
      [EN, 120, 0.005, 0.12 * 2 * cbrt(15)],
      [EN, 1000, 0.002, 0.035 * (1 + sqrt(0.2)) ** 1.5 * sqrt(30)],
      [{ ...EN, annex: 'Denmark' }, 200, 0.03, (0.18 / 1.45) * 2 * cbrt(60)],
      [BS, 120, 0.005, 0.632 * cbrt(0.5 * 1.2) * (400 / 120) ** 0.25],
      [BS, 3000, 0.01, 0.632 * cbrt(1.2) * 0.67],
      [{ ...BS, fcu: 60 }, 400, 0.01, 0.632 * cbrt(40 / 25)],
      [{ ...HK13, fcu: 60 }, 400, 0.01, 0.632 * cbrt(60 / 25)],
      [CSA, 200, 0.005, 0.65 * 0.21 * sqrt(30) * 0.9],
      [CSA, 1000, 0.005, 0.65 * (230 / (1000 + sze)) * sqrt(30) * 0.9],
      [{ ...CSA, fc: 80 }, 200, 0.005, 0.65 * 0.21 * 8 * 0.9],
      [AS, 120, 0.005, 0.7 * 1.1 * 1.48 * cbrt(0.15)],
      [AS, 1000, 0.005, 0.7 * 0.8 * cbrt(0.15)],
      [AS01, 1000, 0.005, 0.7 * 1.1 * cbrt(0.15)],
      [{ ...AS, fc: 100 }, 200, 0.008, 0.7 * 1.54 * 4 * 0.2],
      [NZS, 150, 0.002, 0.75 * 0.17 * sqrt(30)],
      [{ ...NZS, aggregate: 10 }, 1000, 0.005, 0.75 * 0.85 * 0.4 ** 0.25 * 0.12 * sqrt(30)],
      [IS, 100, 0.0125, 1.3 * 0.71],
      [IS, 1000, 0.015, 0.76],
      [TS, 200, 0.005, (0.65 * 0.35 * sqrt(30)) / 1.5],
      [ACI, 200, 0.005, 0.75 * 0.66 * cbrt(0.005) * sqrt(30)],
      [ACI, 1000, 0.005, 0.75 * 0.66 * sqrt(2 / 5) * cbrt(0.005) * sqrt(30)],
      [{ ...ACI, code: 'ACI 318-11' }, 1000, 0.005, 0.75 * 0.17 * sqrt(30)],
    ]).map(([name, ...rest]) => [`${name}, d = ${rest[1]}`, ...rest]),
  )('%s', (_, basis, d, rho, expected) => {
    const { Vc } = calc('shear', { ...basis, member: 'slab', Vu: 1, b: 1000, d, As: rho * 1000 * d });
    expect(Vc / d).toBeNear(expected, 2e-3);
  });
});

describe('links in a web of 300 × 450 with 1% of steel, in mm²/m', () => {
  const strut = (Vu, nuFcd) => 1 / Math.tan(Math.asin((2 * Vu) / (300 * 405 * nuFcd)) / 2);
  const bs = (500e3 / 135e3 - 0.632 * cbrt(1.2)) * 300;
  const Vuc = 1.265 * 135e3 * cbrt(0.3);
  const [least, most] = [0.7 * (Vuc + 0.6 * 135e3), 0.7 * 6 * 135e3];
  it.each(
    cases([
      [EN, 500, 500e3 / (405 * fyd * strut(500e3, 0.528 * 20))],
      [NTC, 500, 500e3 / (405 * fyd * strut(500e3, 8.5))],
      [HK13, 500, bs / fyd],
      [HK04, 500, bs / 400],
      [SS, 500, ((500e3 / 135e3 - 0.84 / 1.25) * 300) / 400],
      [CSA, 500, ((500e3 - 0.65 * 0.18 * sqrt(30) * 300 * 405) * tan(35)) / (340 * 405)],
      [AS, 500, ((500e3 - 0.7 * Vuc) * tan(30 + (15 * (500e3 - least)) / (most - least))) / (350 * 450)],
      [NZS, 500, (500e3 / 0.75 - 0.17 * sqrt(30) * 135e3) / (500 * 450)],
      // The formula behind Table 19 gives 0.656, which is rounded down.
      [IS, 400, (400e3 - 0.65 * 135e3) / ((415 / 1.15) * 450)],
      [TS, 500, (500e3 - (0.52 * 0.35 * sqrt(30) * 135e3) / 1.5) / ((420 / 1.15) * 450)],
      [ACI, 400, (400e3 / 0.75 - 0.17 * sqrt(30) * 135e3) / (420 * 450)],
    ]),
  )('%s', (_, basis, Vu, expected) => {
    const section = { ...basis, b: 300, d: 450, h: 500, As: 1350 };
    expect(calc('shear', { ...section, Vu })['Av/s']).toBeNear(1000 * expected, 2e-3);
    expect(calc('shear', { ...section, Vu: 700 }).Status).toBe('FAIL');
  });

  it('has a floor on β in CSA A23.3-14 that -04 lacks', () => {
    const inputs = { ...CSA, fy: 500, member: 'slab', Vu: 500, Mu: 3000, b: 1000, d: 1000, As: 1000 };
    const unit = 0.65 * sqrt(30) * 900;
    expect(calc('shear', inputs).Vc).toBeNear(0.05 * unit, 1e-6);
    expect(calc('shear', { ...inputs, code: 'CSA A23.3-04' }).Vc).toBeNear((((0.4 / 5.5) * 1300) / 1900) * unit, 1e-6);
  });
});

describe('60 kN-m of torsion on 400 × 600, with links 50 in', () => {
  const T = 60e6;
  const Ak = 270 * 470;
  it.each(
    cases([
      [EN, T / (2 * Ak * fyd * 2.5), (2.5 * T * 1480) / (2 * Ak * fyd)],
      [BS, T / (1.6 * 300 * 500 * fyd), (T * 800) / (0.8 * 300 * 500 * fyd)],
      [CSA, (T * tan(35)) / (1.7 * 15e4 * 340), (0.45 * 1600 * T) / (0.85 * 15e4 * tan(35) * 340)],
      [AS, T / (0.7 * 2 * Ak * 500), (T * 1600) / (0.7 * 2 * Ak * 500)],
      [NZS, T / (0.75 * 2 * Ak * 500), (T * 1600) / (0.75 * 2 * Ak * 500)],
      [IS, T / (2 * Ak * (415 / 1.15)), (2 * ((T * 2.5) / 1.7)) / (fyd * 0.8 * 550)],
      [TS, T / (2 * Ak * (420 / 1.15)), (T * 1600) / (2 * Ak * (420 / 1.15))],
      [ACI, T / (0.75 * 1.7 * 15e4 * 420), (T * 1600) / (0.75 * 1.7 * 15e4 * 420)],
    ]),
  )('%s', (_, basis, Ats, Al) => {
    const section = { ...basis, b: 400, h: 600, d: 550, axis: 50, As: 1500, Vu: 100 };
    const found = calc('torsion', { ...section, Tu: 60 });
    expect(found['At/s']).toBeNear(1000 * Ats, 1e-3);
    expect(found.Al).toBeNear(Al, 1e-3);
    expect(calc('torsion', { ...section, Tu: 300 }).Status).toBe('FAIL');
    expect(calc('torsion', { ...section, Vu: 10, Tu: 1 })['At/s']).toBe(0);
  });
});

describe('punching at a 400 column flush with the edge, with d = 200', () => {
  const J = 2 * ((200 * 500 ** 3) / 12 + (500 * 200 ** 3) / 12 + 500 * 200 * 93.75 ** 2) + 600 * 200 * 156.25 ** 2;
  const linear = (share) => 300e3 / (1600 * 200) + (share * (90e6 - 300e3 * 143.75) * 156.25) / J;
  const byShear = 1 - 1 / (1 + (2 / 3) * sqrt(500 / 600));
  // Each row: the stress at an edge, that at a corner with no moment about its section, and the strength there.
  it.each(
    cases([
      [EN, 300e3 / ((800 + 400 * PI) * 200), 150e3 / ((400 + 200 * PI) * 200), 0.24 * cbrt(30)],
      [BS, (1.25 * 300e3) / (2400 * 200), (1.25 * 150e3) / (1400 * 200), 0.632 * cbrt(1.2) * 2 ** 0.25],
      [CSA, linear(byShear), 0.75, 0.38 * 0.65 * sqrt(30)],
      [NZS, linear(byShear), 0.75, (0.75 * sqrt(30)) / 3],
      [IS, linear(byShear), 0.75, 0.25 * sqrt(30)],
      [ACI, linear(byShear), 0.75, 0.75 * 0.33 * sqrt(30)],
      [TS, linear(0.4 / (1 + sqrt(600 / 500))), 0.75, (0.35 * sqrt(30)) / 1.5],
      [AS, 0.9375 + 90e6 / (8 * 500 * 200 ** 2), 0.75 + 26.25e6 / (8 * 500 * 200 ** 2), 0.7 * 0.34 * sqrt(30)],
    ]),
  )('%s', (_, basis, edge, corner, vc) => {
    const column = { ...basis, cx: 400, cy: 400, d: 200, rho: 0.01, edgeX: 0 };
    expect(calc('punching', { ...column, Vu: 300, My: 90 }).vu).toBeNear(edge, 2e-3);
    const found = calc('punching', { ...column, edgeY: 0, Vu: 150, Mx: 26.25, My: 26.25 });
    expect(found.vu).toBeNear(corner, 2e-3);
    expect(found.vc).toBeNear(vc, 1e-3);
  });

  it.each(
    cases([
      [ACI, sqrt(2 / 5)],
      [CSA, 0.65],
      [NZS, 0.5],
    ]),
  )('%s weakens a slab 1 m deep', (_, basis, factor) => {
    const [thin, deep] = [200, 1000].map((d) => calc('punching', { ...basis, Vu: 100, cx: d, cy: d, d }).vc);
    expect(deep / thin).toBeNear(factor, 1e-6);
  });

  it.each(cases([[EN], [BS]]))('%s fails a small column by crushing, though the perimeter passes', (_, basis) => {
    // 1300 kN on 4 × 100 × 600 is 5.4 MPa.
    const found = calc('punching', { ...basis, Vu: 1300, cx: 100, cy: 100, d: 600, rho: 0.01 });
    expect([found.Ratio < 1, found.Status]).toEqual([true, 'FAIL']);
  });
});

describe('punching reinforcement on a section 3 m long, where 1.3 MPa meets a strength of 1, in mm²/mm', () => {
  it.each(
    cases([
      [EN, 2, (0.55 * 3000) / (1.5 * 315)],
      [NTC, 2, (1.3 * 3000) / (1.5 * 315)],
      [BS, 1.5, (0.4 * 3000) / (fyd * 1.5)],
      [CSA, 0.5, ((1.3 - min(1, 0.19 * 0.65 * sqrt(30))) * 3000) / 340],
      [NZS, 0.5, ((1.3 / 0.75 - (sqrt(200 / 260) * sqrt(30)) / 6) * 3000) / 500],
      [IS, 0.5, (0.8 * 3000) / (415 / 1.15)],
      [TS, 0.5, (0.8 * 3000) / (420 / 1.15)],
    ]),
  )('%s', (_, { code, annex, fy }, reach, expected) => {
    const { links } = (annex ? findAnnex(findCode(code), annex) : findCode(code)).punching.steel;
    const inputs = {
      fc: 30e6,
      fy: fy * 1e6,
      fyv: fy * 1e6,
      lambda: 1,
      vc: 1e6,
      b0: 3,
      d: 0.26,
      h: 0.3,
      db: 0.01,
      reach,
    };
    const outcome = evaluate(links, 'SI', { ...inputs, vu: 1.3e6 });
    expect([outcome.get('Avs') * 1000, outcome.failures]).toEqual([expect.closeTo(expected, 5), []]);
    expect(evaluate(links, 'SI', { ...inputs, vu: 2.2e6 }).failures).toHaveLength(1);
  });
});

describe('the least thickness', () => {
  const simple = { span: 5, panel: 'simple', h: 200, axis: 30, dead: 6, live: 3 };
  const m = (12.6 * 25e6) / 8 / 1000;
  const rho = m / (0.9 * 170 ** 2 * fyd);
  const lean = sqrt(30) / 1000 / rho;
  const Ec = 2400 ** 1.5 * 0.043 * sqrt(0.9 * 1.23125 * 30);
  it.each(
    cases([
      [EN, 30 + 5000 / (11 + 1.5 * sqrt(30) * lean + 3.2 * sqrt(30) * (lean - 1) ** 1.5)],
      [BS, 30 + 5000 / (20 * (0.55 + (477 - 1000 / 3) / (120 * (0.9 + (13.2 * 25e3) / 8 / 170 ** 2))))],
      [CSA, 250 * (0.4 + 400 / 670)],
      [AS, 30 + 5000 / (1.4 * cbrt(Ec / 250 / 0.0225))],
      [AS01, 30 + 5000 / (1.6 * cbrt(Ec / 250 / 0.0225))],
      [NZS, 5000 / 18],
      [TS, 250],
    ]),
  )('%s', (_, basis, expected) => {
    expect(calc('thickness', { ...basis, ...simple })['h minimum']).toBeNear(expected, 1e-6);
  });
});

it('takes 0.0018 b h at every grade in ACI 318-19, where 318-14 takes less for stronger bars', () => {
  const slab = { fc: 30, fy: 540, member: 'slab', Mu: 1, b: 1000, d: 170, h: 200 };
  expect(calc('flexure', { ...slab, code: 'ACI 318-19' })['As minimum']).toBeNear(360, 1e-9);
  expect(calc('flexure', { ...slab, code: 'ACI 318-14' })['As minimum']).toBeNear(280, 1e-9);
});

it('uses a factor that is given in place of the code’s', () => {
  const slab = { ...BS, member: 'slab', Mu: 10, b: 1000, d: 200 };
  expect(calc('flexure', { ...slab, 'Gamma s': 1.05 }).As).toBeNear(10e6 / ((500 / 1.05) * 190), 1e-9);
});
