// Times one stage in a fresh process, from a loaded site: `grid` (the first roof, every point) or `assess`.
import { assess } from '../src/assess/assess.js';
import { Model } from '../src/assess/model.js';
import { placesOf } from '../src/assess/places.js';
import { gridRows } from '../src/field/maximum.js';
import { toSpace } from '../src/field/patch.js';
import { loadSite } from '../src/site/load.js';

function wholeGrid(site) {
  const model = new Model(site);
  const [roof] = placesOf(model)[0].surfaces;
  const { quick, exact } = model.fields(model.weights.pfd);
  let [max, u, v, points] = [0, 0, 0, 0];
  for (const { us, vs, values } of gridRows(roof, site.calculation.gridStepM, quick)) {
    for (let i = 0; i < values.length; i++) if (values[i] > max) [max, u, v] = [values[i], us[i], vs[0]];
    points += values.length;
  }
  // As in a report, the figure at the highest point comes from the plain formula.
  return { max: exact.at(...toSpace(roof.plane, u, v)), points };
}

const [stage, file] = process.argv.slice(2);
const site = loadSite(file);
const start = performance.now();
const found = stage === 'grid' ? wholeGrid(site) : { verdict: assess(site).verdict };
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, ...found }));
