import { wordStatus } from '../../verdict/wording.js';
import { accessView, existingView } from './access.js';
import type { View, ViewContext } from './context.js';
import { excessesView, remarksView, unknownsView } from './doubts.js';
import { upperEstimateView } from './envelope.js';
import { equipmentView } from './equipment.js';
import { elevationsView } from './facades.js';
import { reportView, siteView } from './general.js';
import { heightsView } from './heights.js';
import { indoorView } from './indoor.js';
import { nearbyView } from './nearby.js';
import { legacyGroups } from './legacy/of-site.js';
import { measurementsView } from './measurements.js';
import { givensView, ordersView, repeatsView } from './measures.js';
import { groundView } from './place.js';
import { placesView, pointsView } from './places.js';
import { worstPointsView } from './rays.js';
import { registerView } from './register.js';
import { remediesView } from './remedies.js';
import { mapsView } from './roof-maps.js';
import { roofPlansView } from './roof-plans.js';
import { methodView, normsView } from './rules.js';
import { profilesView, serviceView } from './service.js';
import { surroundingsView } from './surroundings.js';
import { zonesView } from './zones.js';

function verdictView({ site, assessment, format, wording }: ViewContext): View {
  const { status, outcomes, marginDb } = assessment;
  return {
    status: wordStatus(status, wording.language),
    pass: status !== 'fail',
    fail: status === 'fail',
    incomplete: status === 'incomplete',
    conditional: status === 'conditional',
    failsByMeasurement: outcomes.some(({ measured }) => measured?.fails),
    byEnvelope: site.calculation.decideBy === 'envelope',
    margin: format.down(marginDb, 1),
  };
}

const GROUPS: Record<string, (context: ViewContext) => View | View[] | false | undefined> = {
  site: siteView,
  report: reportView,
  surroundings: surroundingsView,
  equipment: equipmentView,
  remarks: remarksView,
  norms: normsView,
  method: methodView,
  verdict: verdictView,
  excesses: excessesView,
  unknowns: unknownsView,
  places: placesView,
  points: pointsView,
  maps: mapsView,
  ground: groundView,
  zones: zonesView,
  heights: heightsView,
  nearby: nearbyView,
  indoor: indoorView,
  access: accessView,
  existing: existingView,
  measurements: measurementsView,
  remedies: remediesView,
  orders: ordersView,
  givens: givensView,
  repeats: repeatsView,
  roofPlans: roofPlansView,
  elevations: elevationsView,
  worstPoints: worstPointsView,
  upperEstimate: upperEstimateView,
  register: registerView,
  service: serviceView,
  profiles: profilesView,
};

/** Everything that templates can say. It words what verdict/ has decided. Each group is computed when it is first used. */
export function buildView(context: ViewContext): View {
  const { whole, ...additions } = legacyGroups(context);
  const groups = Object.entries(GROUPS).map(([name, viewOf]) => [
    name,
    () => {
      const view = viewOf(context);
      return view && name in additions ? { ...view, ...additions[name] } : view;
    },
  ]);
  return { ...whole, ...Object.fromEntries(groups) };
}
