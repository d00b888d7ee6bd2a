// Times one stage in a fresh process, from a loaded site: `grid` (the first roof, every point) or `assess`.
import { assess } from '../src/assess/assess.js';
import { Model } from '../src/assess/model.js';
import { placesOf } from '../src/assess/places.js';
import { gridRows } from '../src/field/maximum.js';
import { loadSite } from '../src/site/load.js';

function wholeGrid(site) {
  const model = new Model(site);
  const [roof] = placesOf(model)[0].surfaces;
  let [max, points] = [0, 0];
  for (const { values } of gridRows(roof, site.calculation.gridStepM, model.fields(model.weights.pfd).quick)) {
    for (let i = 0; i < values.length; i++) if (values[i] > max) max = values[i];
    points += values.length;
  }
  return { max, points };
}

const [stage, file] = process.argv.slice(2);
const site = loadSite(file);
const start = performance.now();
const found = stage === 'grid' ? wholeGrid(site) : { verdict: assess(site).verdict };
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, ...found }));
