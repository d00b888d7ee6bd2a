import { win32 } from 'node:path';
import { expect, it } from 'vitest';
import { relativeTo } from '../../src/base/inputs.js';
import { loadSite } from '../../src/pipeline.js';
import { DiskInputs } from '../../src/disk/inputs.js';
import { stringify } from 'yaml';
import { antenna, msi, site } from '../helpers.js';

it.each([
  ['//server/share/firm/firm.yaml', 'logo.png'],
  ['//server/share/firm.yaml', 'art\\logo.png'],
  ['//server/share/firm/firm.yaml', '..\\..\\logo.png'],
  ['//?/C:/firm/firm.yaml', 'logo.png'],
  ['C:/firm.yaml', '../logo.png'],
  ['C:/firm.yaml', '\\\\server\\share\\logo.png'],
])('%s naming %s leads where Windows would go', (from, written) => {
  expect(relativeTo(from, written)).toBe(win32.resolve(win32.dirname(from), written).replaceAll('\\', '/'));
});

it.each(['//server/share/lib', '\\\\server\\share\\lib\\'])(
  'a library on %s gives its models and patterns',
  (library) => {
    const files = {
      'site.yaml': stringify(
        site({ library, antennas: [antenna({ model: 'P' }, { pattern: undefined, gain_dbi: undefined })] }),
      ),
      '//server/share/lib/P.yaml': stringify({
        format: 1,
        patterns: [{ band_mhz: [800, 1000], pattern: { file: 'msi/p.msi' } }],
      }),
      '//server/share/lib/msi/p.msi': msi(),
    };
    class OnShare extends DiskInputs {
      fetch = (reference, most) =>
        reference.startsWith('prto:') ? super.fetch(reference, most) : Buffer.from(files[reference]);
      list = () => ['P.yaml'];
    }
    const references = loadSite(new OnShare('site.yaml')).inputs.map(({ reference }) => reference);
    expect(references).toEqual(expect.arrayContaining(Object.keys(files)));
  },
);
