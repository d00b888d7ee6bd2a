import { provideAssets } from '../src/base/assets.js';
import { readPackaged } from '../src/disk/assets.js';

provideAssets(readPackaged);
