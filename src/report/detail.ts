export const DETAILS = ['brief', 'full'] as const;

/** `brief` keeps the body to the places that decide; `full` has every building in every table. */
export type Detail = (typeof DETAILS)[number];
