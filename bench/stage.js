// Times one stage in a fresh process, from a loaded site: `assess`, or `grid`, which visits every node of the first
// roof's grid and refines nothing, as the baseline does.
import { Model } from '../src/exposure/model.js';
import { placesOf } from '../src/exposure/places.js';
import { provideAssets } from '../src/base/assets.js';
import { readPackaged } from '../src/disk/assets.js';
import { gridRows } from '../src/search/grid.js';
import { DiskInputs } from '../src/disk/inputs.js';
import { assessSite, loadSite } from '../src/pipeline.js';

function wholeGrid(site) {
  const model = new Model(site);
  const { quick } = model.fields(model.weights.pfd);
  let max = 0;
  for (const { values } of gridRows(placesOf(model)[0].surfaces[0], site.calculation.gridStepM, quick))
    for (let i = 0; i < values.length; i++) if (values[i] > max) max = values[i];
  return { max };
}

provideAssets(readPackaged);
const [stage, file] = process.argv.slice(2);
const site = loadSite(new DiskInputs(file));
const start = performance.now();
const found = stage === 'grid' ? wholeGrid(site) : { verdict: assessSite(site).result.status };
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, ...found }));
