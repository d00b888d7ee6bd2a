import { provideAssets } from '../src/base/assets.js';
import { holdOptimiserBack } from '../src/cli/optimiser.js';
import { readPackaged } from '../src/disk/assets.js';
import { formatStack } from './stacks.js';

Error.prepareStackTrace = formatStack;
holdOptimiserBack();
provideAssets(readPackaged);
