/** Its arrays count from 1, as the Fortran original's do. */
declare module 'quadprog' {
  /** Minimises ½·xᵀDx − dᵀx subject to Aᵀx ≥ b. */
  export function solveQP(
    D: number[][],
    d: number[],
    A: number[][],
    b: number[],
  ): { solution: number[]; Lagrangian: number[]; message: string };
}
