/**
 * Diffraction at a right-angled, perfectly conducting wedge: the uniform theory of Kouyoumjian and Pathak
 * (Proc. IEEE 62, 1974), for a point source and an observer in the shadow.
 */

import { lookUp } from './tables.js';

/** The open angle around the wedge is N·π. */
const N = 1.5;
const SERIES_END = 4;
const CELLS = 512;

interface Complex {
  re: number;
  im: number;
}

/** F(w²)/w = 2j·e^{jw²}·∫_w^∞ e^{−jτ²}dτ, by the integral's power series. */
function transitionSeries(w: number): Complex {
  let re = Math.sqrt(Math.PI / 8);
  let im = -re;
  for (let n = 0, termRe = w, termIm = 0; Math.abs(termRe) + Math.abs(termIm) > 1e-12; n++) {
    re -= termRe / (2 * n + 1);
    im -= termIm / (2 * n + 1);
    const before = termRe;
    termRe = (termIm * w * w) / (n + 1);
    termIm = (-before * w * w) / (n + 1);
  }
  return {
    re: -2 * (re * Math.sin(w * w) + im * Math.cos(w * w)),
    im: 2 * (re * Math.cos(w * w) - im * Math.sin(w * w)),
  };
}

/** Of one of the coefficient's terms, with ε its angle from a shadow or reflection boundary. */
interface Term {
  halfSine: number;
  weight: number;
}

/** |sin(ε/2)| and cot(ε/2N)·|sin(ε/2)|. On the boundary itself that is 0/0, with a finite limit from the shadow's side. */
function termAt(offsetRad: number): Term {
  const inShadow = Math.min(offsetRad, -1e-9);
  const halfSine = Math.abs(Math.sin(inShadow / 2));
  return { halfSine, weight: halfSine / Math.tan(inShadow / (2 * N)) };
}

/** The two terms of the difference, or of the sum, of the observer's and the source's angles. */
const termsOf = (angleRad: number): Record<'shadow' | 'wall', Term> => ({
  shadow: termAt(Math.PI - angleRad),
  wall: termAt(Math.PI + angleRad - 2 * Math.PI * N),
});

let tables: [re: Float64Array, im: Float64Array, angular: Float32Array] | undefined;

/** The transition function's real and imaginary parts; then, for the kernel, the four numbers of termsOf over π…2π. */
export function wedgeTables(): NonNullable<typeof tables> {
  if (!tables) {
    tables = [new Float64Array(CELLS + 2), new Float64Array(CELLS + 2), new Float32Array(4 * (CELLS + 2))];
    for (let cell = 0; cell < CELLS + 2; cell++) {
      const { re, im } = transitionSeries((cell * SERIES_END) / CELLS);
      tables[0][cell] = re;
      tables[1][cell] = im;
      const { shadow, wall } = termsOf(Math.PI * (1 + cell / CELLS));
      tables[2].set([shadow.halfSine, wall.halfSine, shadow.weight, wall.weight], 4 * cell);
    }
  }
  return tables;
}

function transition(w: number): Complex {
  if (w >= SERIES_END) return { re: (1 - 0.75 / w ** 4) / w, im: (0.5 - 1.875 / w ** 4) / w ** 3 }; // the asymptotic series
  const cell = (w * CELLS) / SERIES_END;
  return { re: lookUp(wedgeTables()[0], cell), im: lookUp(wedgeTables()[1], cell) };
}

/** Angles are measured around the edge from the roof's face: the source is at 0…π/2, the observer beyond π + that. */
export interface WedgePath {
  sourceRad: number;
  observerRad: number;
  toEdgeM: number;
  fromEdgeM: number;
  /** Sine of the angle between the ray and the edge. */
  sinSkew: number;
}

/** PFD at the observer over PFD at the edge, for the worse polarisation. */
export function powerRatio(
  { sourceRad, observerRad, toEdgeM, fromEdgeM, sinSkew }: WedgePath,
  wavelengthM: number,
): number {
  const wavenumber = (2 * Math.PI) / wavelengthM;
  const root = Math.sqrt((2 * wavenumber * toEdgeM * fromEdgeM * sinSkew ** 2) / (toEdgeM + fromEdgeM));
  const sumOver = (angleRad: number): Complex => {
    const { shadow, wall } = termsOf(angleRad);
    const a = transition(root * shadow.halfSine);
    const b = transition(root * wall.halfSine);
    return {
      re: root * (shadow.weight * a.re + wall.weight * b.re),
      im: root * (shadow.weight * a.im + wall.weight * b.im),
    };
  };
  const incident = sumOver(observerRad - sourceRad);
  const reflected = sumOver(observerRad + sourceRad);
  const powerWith = (sign: number): number =>
    (incident.re + sign * reflected.re) ** 2 + (incident.im + sign * reflected.im) ** 2;
  const coefficientSquared = Math.max(powerWith(1), powerWith(-1)) / (8 * Math.PI * N * N * wavenumber * sinSkew ** 2);
  return (coefficientSquared * toEdgeM) / (fromEdgeM * (toEdgeM + fromEdgeM));
}
