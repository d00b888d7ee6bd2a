import type { View, ViewContext } from './context.js';
import { equipmentView } from './equipment.js';
import { reportView, siteView, surroundingsView, warningsView } from './general.js';
import { withLegacy } from './legacy/of-site.js';
import { envelopeView, groundView, roofsView } from './places.js';
import { verdictView } from './verdict.js';
import { worstPointsView } from './rays.js';
import { methodView, normsView } from './rules.js';
import { profilesView, serviceView } from './service.js';
import { remediesView } from './remedies.js';
import { neighboursView, pointsView } from './neighbours.js';
import { measurementsView } from './measurements.js';
import { registerView } from './register.js';
import { zonesView } from './zones.js';

/** Everything that templates can say. It words what verdict/ has decided, and does all the arithmetic. */
export function buildView(context: ViewContext): View {
  const view = {
    site: siteView(context),
    report: reportView(context),
    surroundings: surroundingsView(context),
    equipment: equipmentView(context),
    warnings: warningsView(context),
    norms: normsView(context),
    method: methodView(context),
    verdict: verdictView(context),
    roofs: roofsView(context),
    ground: groundView(context),
    worstPoints: worstPointsView(context),
    service: serviceView(context),
    zones: zonesView(context),
    neighbours: neighboursView(context),
    register: registerView(context),
    points: pointsView(context),
    remedies: remediesView(context),
    envelope: envelopeView(context),
    measurements: measurementsView(context),
    profiles: profilesView(context),
  };
  return withLegacy(view, context);
}
