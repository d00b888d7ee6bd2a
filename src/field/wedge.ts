/**
 * Diffraction at a right-angled, perfectly conducting wedge: the uniform theory of Kouyoumjian and Pathak
 * (Proc. IEEE 62, 1974), for a point source and an observer in the shadow.
 */

import { lookUp } from './tables.js';

/** The open angle around the wedge is N·π. */
const N = 1.5;
const SERIES_END = 4;
const CELLS = 512;

/** F(w²)/w = 2j·e^{jw²}·∫_w^∞ e^{−jτ²}dτ, by the integral's power series. */
function transitionSeries(w: number): [re: number, im: number] {
  let re = Math.sqrt(Math.PI / 8);
  let im = -re;
  for (let n = 0, termRe = w, termIm = 0; Math.abs(termRe) + Math.abs(termIm) > 1e-12; n++) {
    re -= termRe / (2 * n + 1);
    im -= termIm / (2 * n + 1);
    const before = termRe;
    termRe = (termIm * w * w) / (n + 1);
    termIm = (-before * w * w) / (n + 1);
  }
  return [-2 * (re * Math.sin(w * w) + im * Math.cos(w * w)), 2 * (re * Math.cos(w * w) - im * Math.sin(w * w))];
}

/** Of one of the coefficient's terms, with ε its angle from a shadow or reflection boundary. */
type Term = [halfSine: number, weight: number];

/** |sin(ε/2)| and cot(ε/2N)·|sin(ε/2)|. On the boundary itself that is 0/0, with a finite limit from the shadow's side. */
function termAt(offsetRad: number): Term {
  const inShadow = Math.min(offsetRad, -1e-9);
  const halfSine = Math.abs(Math.sin(inShadow / 2));
  return [halfSine, halfSine / Math.tan(inShadow / (2 * N))];
}

/** The two terms of the difference, or of the sum, of the observer's and the source's angles. */
const termsOf = (angleRad: number): Term[] => [
  termAt(Math.PI - angleRad),
  termAt(Math.PI + angleRad - 2 * Math.PI * N),
];

let tables: Float64Array[] | undefined;

/** The transition function's real and imaginary parts; then, for the kernel, the four numbers of termsOf over π…2π. */
export function wedgeTables(): Float64Array[] {
  if (!tables) {
    const angular = new Float64Array(4 * (CELLS + 2));
    tables = [new Float64Array(CELLS + 2), new Float64Array(CELLS + 2), angular];
    for (let cell = 0; cell < CELLS + 2; cell++) {
      [tables[0][cell], tables[1][cell]] = transitionSeries((cell * SERIES_END) / CELLS);
      termsOf(Math.PI * (1 + cell / CELLS))
        .flat()
        .forEach((value, table) => (angular[table * (CELLS + 2) + cell] = value));
    }
  }
  return tables;
}

function transition(w: number): [re: number, im: number] {
  const [re, im] = wedgeTables();
  if (w < SERIES_END) return [lookUp(re, (w * CELLS) / SERIES_END), lookUp(im, (w * CELLS) / SERIES_END)];
  return [(1 - 0.75 / w ** 4) / w, (0.5 - 1.875 / w ** 4) / w ** 3]; // the asymptotic series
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
  const sumOver = (angleRad: number): [re: number, im: number] => {
    const [[sineA, weightA], [sineB, weightB]] = termsOf(angleRad);
    const [a, b] = [transition(root * sineA), transition(root * sineB)];
    return [root * (weightA * a[0] + weightB * b[0]), root * (weightA * a[1] + weightB * b[1])];
  };
  const [incident, reflected] = [sumOver(observerRad - sourceRad), sumOver(observerRad + sourceRad)];
  const powerWith = (sign: number): number =>
    (incident[0] + sign * reflected[0]) ** 2 + (incident[1] + sign * reflected[1]) ** 2;
  const coefficientSquared = Math.max(powerWith(1), powerWith(-1)) / (8 * Math.PI * N * N * wavenumber * sinSkew ** 2);
  return (coefficientSquared * toEdgeM) / (fromEdgeM * (toEdgeM + fromEdgeM));
}
