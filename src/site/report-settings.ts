/** The report's settings: the site's own, over those of the firm's file that many sites share. */

import { type Inputs, relativeTo } from '../base/inputs.js';
import { LIMITS } from '../base/limits.js';
import { readYaml, stopOnErrors } from '../yaml/read.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { pictureAt } from './map.js';
import { firmSchema, type SiteFile } from './schema.js';
import type { ReportSettings } from './site.js';

export function resolveReport(entry: SiteFile['report'], cursor: YamlCursor, inputs: Inputs): ReportSettings {
  const { firm: firmPath, logo: ownLogo, ...own } = (cursor.sound() && entry) || {};
  const reference = firmPath && relativeTo('.', firmPath);
  const firm = reference
    ? cursor.at('firm').follow(() => {
        const { value, cursor: root } = readYaml(
          inputs.read('firm', reference, LIMITS.yamlBytes),
          inputs.path(reference),
          firmSchema,
        );
        stopOnErrors(root);
        return value;
      })
    : undefined;
  const logoReference = ownLogo ? relativeTo('.', ownLogo) : firm?.logo && relativeTo(reference!, firm.logo);
  return {
    number: own.number,
    date: own.date,
    title: own.title,
    language: own.language ?? 'ru',
    organization: own.organization ?? firm?.organization,
    city: own.city ?? firm?.city,
    approver: own.approver ?? firm?.approver,
    signatories: own.signatories ?? firm?.signatories ?? [],
    frame: own.frame ?? firm?.frame ?? false,
    logo: logoReference ? pictureAt(cursor.at(ownLogo ? 'logo' : 'firm'), logoReference, inputs) : undefined,
  };
}
