import { exemptionRule } from '../exemptions.js';

/** A control point is within the workers' limits, but over the public one. Only staff may go there. */
export const staffPoint = exemptionRule(
  ({ kind }) => kind === 'point',
  ({ model, place }) => [
    {
      label: 'fix_anyone',
      edits: [{ path: ['points', model.site.points.indexOf(place.point!)], key: 'limits', value: 'public' }],
    },
  ],
);
