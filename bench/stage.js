// Times one stage in a fresh process, from a loaded site: `grid` (the first roof's maximum, over every grid point) or `assess`.
import { assess } from '../src/assess/assess.js';
import { Model } from '../src/assess/model.js';
import { placesOf } from '../src/assess/places.js';
import { provideAssets } from '../src/base/assets.js';
import { readPackaged } from '../src/disk/assets.js';
import { findMaximum } from '../src/search/maximum.js';
import { loadSite } from '../src/pipeline.js';

function wholeGrid(site) {
  const model = new Model(site);
  const options = { stepRad: model.stepRad, gridStepM: site.calculation.gridStepM };
  return { max: findMaximum(model.scene, placesOf(model)[0].surfaces, model.fields(model.weights.pfd), options).value };
}

provideAssets(readPackaged);
const [stage, file] = process.argv.slice(2);
const site = loadSite(file);
const start = performance.now();
const found = stage === 'grid' ? wholeGrid(site) : { verdict: assess(site).status };
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, ...found }));
