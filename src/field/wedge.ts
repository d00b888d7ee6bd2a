/**
 * Diffraction at a right-angled, perfectly conducting wedge: the uniform theory of Kouyoumjian and Pathak
 * (Proc. IEEE 62, 1974), for a point source and an observer in the shadow.
 */

/** The open angle around the wedge is N·π. */
const N = 1.5;
const TABLE_END = 4;
const TABLE_CELLS = 512;

/** F(w²)/w = 2j·e^{jw²}·∫_w^∞ e^{−jτ²}dτ, by the integral's power series; real and imaginary parts in turn. */
function tabulateTransition(): Float64Array {
  const table = new Float64Array(2 * TABLE_CELLS + 2);
  for (let cell = 0; cell <= TABLE_CELLS; cell++) {
    const w = (cell * TABLE_END) / TABLE_CELLS;
    let re = Math.sqrt(Math.PI / 8);
    let im = -re;
    for (let n = 0, termRe = w, termIm = 0; n < 80; n++) {
      re -= termRe / (2 * n + 1);
      im -= termIm / (2 * n + 1);
      const before = termRe;
      termRe = (termIm * w * w) / (n + 1);
      termIm = (-before * w * w) / (n + 1);
    }
    table[2 * cell] = -2 * (re * Math.sin(w * w) + im * Math.cos(w * w));
    table[2 * cell + 1] = 2 * (re * Math.cos(w * w) - im * Math.sin(w * w));
  }
  return table;
}

const TRANSITION = tabulateTransition();

/** One path over an edge. Set its geometry once, then ask for each wavelength. */
export class WedgePath {
  /** For each of the coefficient's four terms, with ε its angle from a shadow or reflection boundary: */
  private readonly halfSines = new Float64Array(4); // |sin(ε/2)|
  private readonly weights = new Float64Array(4); // cot(ε/2N)·|sin(ε/2)|
  private distanceParameterM = 0.5;
  private spreading = 0.5;

  /**
   * Angles are measured around the edge from the roof's face: the source is at 0…π/2, the observer beyond π + that.
   * `sinSkew` is the sine of the angle between the ray and the edge.
   */
  set(sourceRad: number, observerRad: number, toEdgeM: number, fromEdgeM: number, sinSkew: number): void {
    const difference = observerRad - sourceRad;
    const sum = observerRad + sourceRad;
    // On the boundary itself the term is 0/0, with a finite limit from the shadow's side.
    this.setTerm(0, Math.min(Math.PI - difference, -1e-9));
    this.setTerm(1, Math.PI + difference - 2 * Math.PI * N);
    this.setTerm(2, Math.min(Math.PI - sum, -1e-9));
    this.setTerm(3, Math.min(Math.PI + sum - 2 * Math.PI * N, -1e-9));
    this.distanceParameterM = (toEdgeM * fromEdgeM * sinSkew * sinSkew) / (toEdgeM + fromEdgeM);
    this.spreading = toEdgeM / (fromEdgeM * (toEdgeM + fromEdgeM) * sinSkew * sinSkew);
  }

  private setTerm(term: number, offsetRad: number): void {
    this.halfSines[term] = Math.abs(Math.sin(offsetRad / 2));
    this.weights[term] = this.halfSines[term] / Math.tan(offsetRad / (2 * N));
  }

  /** PFD at the observer over PFD at the edge, for the worse polarisation. */
  powerRatio(wavelengthM: number): number {
    const wavenumber = (2 * Math.PI) / wavelengthM;
    const root = Math.sqrt(2 * wavenumber * this.distanceParameterM);
    let softRe = 0;
    let softIm = 0;
    let hardRe = 0;
    let hardIm = 0;
    for (let term = 0; term < 4; term++) {
      const w = root * this.halfSines[term];
      let re: number;
      let im: number;
      if (w < TABLE_END) {
        const at = w * (TABLE_CELLS / TABLE_END);
        const cell = at | 0;
        re = TRANSITION[2 * cell] + (at - cell) * (TRANSITION[2 * cell + 2] - TRANSITION[2 * cell]);
        im = TRANSITION[2 * cell + 1] + (at - cell) * (TRANSITION[2 * cell + 3] - TRANSITION[2 * cell + 1]);
      } else {
        const inverse = 1 / w;
        const small = inverse * inverse; // the asymptotic series in 1/w²
        re = inverse * (1 - 0.75 * small * small);
        im = inverse * small * (0.5 - 1.875 * small * small);
      }
      const weight = this.weights[term];
      hardRe += weight * re;
      hardIm += weight * im;
      softRe += (term < 2 ? weight : -weight) * re;
      softIm += (term < 2 ? weight : -weight) * im;
    }
    const worse = Math.max(hardRe * hardRe + hardIm * hardIm, softRe * softRe + softIm * softIm);
    return (worse * root * root * this.spreading) / (8 * Math.PI * N * N * wavenumber);
  }
}
