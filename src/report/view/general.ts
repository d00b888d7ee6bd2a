/** The site's and the document's own details. */

import { formatDate } from '../../base/dates.js';
import { programVersion } from '../../disk/assets.js';
import { BLANK, capitalised, shortened } from '../format.js';
import type { View, ViewContext } from './context.js';

export function siteView({ site, format, wording }: ViewContext): View {
  const { location } = site;
  const degrees = (value: number, positive: string, negative: string): string =>
    wording.get(value < 0 ? negative : positive, { value: format.fixed(Math.abs(value), 6).replace(/0{1,4}$/, '') });
  const operators = [...new Set(site.antennas.flatMap(({ operator }) => operator ?? []))];
  return {
    id: site.id,
    name: site.name ?? BLANK,
    heading: site.name?.includes(site.id)
      ? site.name
      : capitalised([site.name, wording.get('site_number', { id: site.id })].filter(Boolean).join(', ')),
    shortOwner: shortened(site.owner.name ?? BLANK, 70),
    shortName: shortened(site.name ?? site.id, 140),
    address: site.address ?? BLANK,
    shortAddress: shortened(site.address ?? BLANK, 140),
    owner: site.owner.name ?? BLANK,
    ownerAddress: site.owner.address ?? BLANK,
    location: location
      ? `${degrees(location.lat, 'lat_north', 'lat_south')}, ${degrees(location.lon, 'lon_east', 'lon_west')}`
      : BLANK,
    ownerPhone: site.owner.phone ?? BLANK,
    equipmentLocation: site.equipmentLocation ?? BLANK,
    otherTransmitters: site.otherTransmitters,
    hasLocation: location !== undefined,
    commissioned: site.commissioned ?? BLANK,
    works: format.keyword('works', site.works) ?? BLANK,
    operatingHours: site.operatingHours ?? BLANK,
    operators: operators.join(', '),
    description: site.description?.split(/\n\s*\n/).map((paragraph) => paragraph.replace(/\s*\n\s*/g, ' ')) ?? [],
  };
}

export function reportView({ site, wording, date, logo, figure, workings }: ViewContext): View {
  const { number, title, organization, city, approver, signatories } = site.report;
  return {
    title: title ?? wording.get('title'),
    number: number ?? BLANK,
    organization: organization ?? BLANK,
    date: formatDate(date, wording.language),
    city: city ?? BLANK,
    approver: { role: approver?.role ?? BLANK, name: approver?.name ?? BLANK },
    workings,
    year: date.slice(0, 4),
    logo: logo && figure('logo', () => logo),
    signatories: (signatories.length ? signatories : [{}]).map(({ role, name }) => ({
      role: role ?? (signatories.length ? BLANK : wording.get('default_signatory')),
      name: name ?? BLANK,
    })),
    programVersion: programVersion(),
  };
}
