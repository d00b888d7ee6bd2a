/** What the optimiser is asked. The command line and the page both fill it in. */

export const VARIABLES = ['power', 'tilt', 'azimuth', 'height'] as const;
export type Variable = (typeof VARIABLES)[number];

export interface PlanRequest {
  vary: Variable[];
  /** Antennas' ids, or operators' names. */
  keep: string[];
  marginDb: number;
  withoutMeasurement: boolean;
}

export const USUAL_REQUEST: PlanRequest = { vary: ['power', 'tilt'], keep: [], marginDb: 0, withoutMeasurement: false };
export const MOST_MARGIN_DB = 20;
