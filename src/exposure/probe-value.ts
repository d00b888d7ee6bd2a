/** A public contract. It imports nothing, so that a caller's type checker meets no inner type. */
export interface ProbeValue {
  x_m: number;
  y_m: number;
  z_m: number;
  pfd_uw_cm2: number;
  /** Against the public limit. */
  ratio: number;
  envelope_uw_cm2: number;
}
