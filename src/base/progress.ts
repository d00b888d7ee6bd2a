/** Told of each step of a long calculation. Remedies cannot say ahead how many steps they take. */
export type Progress = (
  stage: 'places' | 'zones' | 'remedies' | 'plan' | 'headroom' | 'report',
  done?: number,
  total?: number,
) => void;

export const SILENT: Progress = () => {};
