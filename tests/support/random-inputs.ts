/** Inputs for any calculation of any code, in engine units. */
export function randomInputs(random, [weakest, strongest] = [20e6, 80e6], [softest, hardest] = [280e6, 550e6]) {
  const between = (low, high) => low * (high / low) ** random();
  const pick = (...options) => options[Math.floor(random() * options.length)];
  const [b, d, l1] = [between(0.2, 0.8), between(0.12, 0.9), between(3, 10)];
  const [fc, fy, fyv] = [between(weakest, strongest), between(softest, hardest), between(softest, hardest)];
  const Vu = b * d * between(1e5, 6e6);
  return {
    ...{ fc, fy, fyv, Es: 200e9, lambda: pick(0.75, 1), wc: pick(17e3, 24e3), Ec: 30e9 },
    ...{
      b,
      d,
      h: d + 0.06,
      dc: between(0.03, 0.1),
      bf: pick(b, 3 * b),
      hf: between(0.04, 0.11),
      bt: pick(b, 2 * b),
      ht: 0.1,
    },
    ...{ axis: 0.04, db: pick(0.01, 0.016), Ab: 1e-4, cover: 0.03, below: pick(0.03, 0.4), onColumns: pick(0, 1) },
    ...{ Mu: b * d * d * between(1e4, 3e7), Vu, Tu: b * b * d * between(1e4, 2e6) },
    ...{ Nu: pick(0, b * d * between(1e4, 2e6)), As: b * d * between(0.003, 0.09) },
    ...{ vu: between(1.5e6, 4.5e6), vc: 1.4e6, b0: 3, twoWay: pick(0, 1), sides: pick(1, 2, 3, 4) },
    ...{ Mx: Vu * between(0.01, 1), My: -Vu * between(0.01, 1), bx: 0.7, by: 0.9, xc: pick(0, 0.1), yc: pick(0, 0.05) },
    ...{
      Jx: 0.08,
      Jy: 0.06,
      Jxy: 0.001,
      Wx: 1,
      Wy: 0.8,
      x: 0.35,
      y: 0.45,
      cx: 0.4,
      cy: between(0.2, 1.6),
      beta: between(1, 4),
    },
    ...{
      reach: pick(0.5, 2),
      rhoX: between(0.002, 0.03),
      rhoY: 0.005,
      V0: Vu,
      u0: 1.6,
      kMoment: 1.2,
      Mv: Vu / 10,
      a: 0.7,
      Lt: l1,
    },
    ...{ Astrip: 3e-3, Apanel: 4e-3, strip: l1 / 2, panel: l1, Vse: Vu / 1.4, Vself: Vu / 3 },
    ...{
      l1,
      ln: 0.9 * l1,
      ls: 0.8 * l1,
      l2: between(3, 10),
      sw: between(0.5, 6),
      alpha: between(0.05, 6),
      betaT: between(0.2, 5),
    },
    ...{ wu: 8e4, g: 7e3, q: between(1e3, 2e4), edge: pick(0, 1, 2, 3, 4), aspect: between(1, 2), oneWay: pick(0, 1) },
    ...{
      drops: pick(0, 1),
      freeEdge: pick(0, 1),
      ends: pick(-1, 0, 1, 2),
      spans: 3,
      step: 0.1,
      offset: 0,
      uneven: 0,
      liveRatio: 1,
      beamSpread: 1,
    },
    ...{
      bw: b,
      hw: pick(0.04, 0.6),
      Kc: 3e8,
      Ecs: 25e9,
      C: 2e-3,
      c2: 0.5,
      l2a: pick(0, 5),
      l2b: pick(0, 6),
      beamRatio: 1,
    },
  };
}
