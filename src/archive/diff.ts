/** What changed between two revisions, in the terms of the site and not of its files. */

import type { Reason, Result } from '../verdict/contract.js';
import { isPlaceToMeasure, programmeLines } from '../verdict/reason-lines.js';
import { listReasons, reasonLine, wordBlindAreas } from '../verdict/wording.js';
import type { RuleKind } from '../verdict/rule.js';
import { type Language, say } from '../base/messages.js';
import { plain, round, roundDown, roundUp, roundUpLevel } from '../base/numbers.js';
import { isWholeWall } from '../site/blind-walls.js';
import type { Antenna, Site, Transmitter } from '../site/site.js';
import { inputChanges } from './changes.js';
import { correctionsFor, OWN_ROOF, withEarlierReflection } from './corrections.js';
import { discrepancies, shareAcrossReleases } from './discrepancies.js';
import { sha256, wordVerdict } from './manifest.js';
import type { Revision } from './revision.js';

export interface Difference {
  subject: string;
  /** The quantity, worded; absent where the subject as a whole was added or removed. */
  quantity?: string;
  before: string | null;
  after: string | null;
  unit: string;
}

type Value = string | number | boolean | undefined | null | (number | number[])[];
/** For each subject, its quantities by their names in messages/diff.yaml. */
type Facts = Map<string, Record<string, Value>>;

const UNITS: Record<string, string> = {
  power: 'w',
  frequency: 'mhz',
  band: 'mhz',
  roof_exit: 'm',
  loss: 'db',
  attenuation: 'db',
  roof_loss: 'db',
  wall_loss: 'db',
  floor_loss: 'db',
  floors: 'm',
  sweep: 'deg',
  height_limit: 'm',
  surveyed_radius: 'm',
  gain: 'dbi',
  azimuth: 'deg',
  mechanical_tilt: 'deg',
  electrical_tilt: 'deg',
  height: 'm',
  length: 'm',
  position: 'm',
  grid_step: 'm',
  ground: 'm',
  eaves: 'm',
  balcony: 'm',
  scan: 'deg',
  zone_length: 'm',
  zone_lowest: 'm',
  stay: 'h',
  permitted: 'h',
  roof_max: 'pfd',
  facade_max: 'pfd',
  level: 'pfd',
  measured: 'pfd',
  uncertainty: 'db',
  envelope: 'pfd',
};

function transmitterFacts(facts: Facts, antenna: Antenna, language: Language): void {
  const nameOf = ({ standard = '', frequencyMhz }: Transmitter): string =>
    `${antenna.id}, ${/\d{3}/.test(standard) ? standard : `${standard} ${plain(frequencyMhz, language)}`.trim()}`;
  for (const transmitter of antenna.transmitters) {
    let name = nameOf(transmitter);
    for (let twin = 2; facts.has(name); twin++) name = `${nameOf(transmitter)} (${twin})`;
    const { pattern, origin, downtiltDeg } = transmitter;
    // A formula's cut holds the tilt, which has a line of its own.
    const shape = sha256(JSON.stringify(pattern, (key, value) => (key === 'tiltRad' ? undefined : value))).slice(0, 6);
    facts.set(name, {
      power: round(transmitter.powerW, 4),
      count: transmitter.count,
      frequency: transmitter.frequencyMhz,
      loss: round(transmitter.lossDb, 3),
      gain: round(transmitter.gainDbi, 3),
      electrical_tilt: downtiltDeg[0] === downtiltDeg[1] ? downtiltDeg[0] : downtiltDeg,
      pattern: `${origin.file ?? ''} #${shape}`.trim(),
      scan: transmitter.scan?.rangeDeg,
      duty: transmitter.dutyFactor,
      band: transmitter.bandMhz,
      modulation: transmitter.modulation,
      equipment: transmitter.equipment,
    });
  }
}

function siteFacts(site: Site, language: Language): Facts {
  const subject = (kind: string, id?: string): string => say(language, `diff.${kind}`, { id });
  const { report, calculation } = site;
  const facts: Facts = new Map();
  for (const antenna of site.antennas) {
    const {
      model,
      operator,
      position,
      heightM: height,
      azimuthDeg: azimuth,
      mechanicalDowntiltDeg,
      lengthM: length,
    } = antenna;
    facts.set(antenna.id, {
      model,
      operator,
      position,
      height,
      azimuth,
      mechanical_tilt: mechanicalDowntiltDeg,
      support: antenna.support,
      floors: antenna.floorsZM,
      sweep: antenna.sweep && [antenna.sweep.azimuthDeg, antenna.sweep.downtiltDeg],
      length,
    });
    transmitterFacts(facts, antenna, language);
  }
  for (const building of site.buildings) {
    const {
      id,
      name,
      outline,
      heightM: height,
      use,
      roofAccess: access,
      stayHours: stay,
      blindWalls,
      roofLoss,
      wallLoss,
      closedAreas,
      courtyards,
      groundM,
      zM,
      ridgeZM,
      ridge,
      attic,
      balconyM,
      heightAssumed,
    } = building;
    facts.set(subject('building', id), {
      name,
      address: building.address,
      storeys: building.storeys,
      roof_exit: building.roofExit,
      outline,
      height,
      use,
      access,
      stay,
      blind_walls: blindWalls.filter(isWholeWall).map(({ number }) => number),
      blind_areas: wordBlindAreas(site, building, language) || undefined,
      roof_loss: roofLoss?.lossDb,
      wall_loss: wallLoss?.lossDb,
      floor_loss: building.floorLossDb,
      closed_areas: closedAreas.flat(),
      courtyards: courtyards.flat(),
      ground: round(groundM, 2),
      eaves: ridgeZM === undefined ? undefined : round(zM - groundM, 2),
      ridge: ridge?.ends,
      attic,
      balcony: balconyM,
      height_assumed: heightAssumed,
    });
  }
  for (const { id, name, position, heightM: height, attenuationDb: attenuation, limits } of site.points) {
    facts.set(subject('point', id), { name, position, height, attenuation, limits });
  }
  site.measurements.forEach((protocol, i) => {
    const name = protocol.number ?? `#${i + 1}`;
    facts.set(subject('protocol', name), {
      protocol_date: protocol.date,
      laboratory: protocol.laboratory,
      instrument: protocol.instrument,
      calibrated_until: protocol.calibratedUntil,
      uncertainty: protocol.uncertaintyDb,
      power_share: protocol.powerShare,
      lapsed: say(language, protocol.antennas === 'changed' ? 'diff.readings_lapsed' : 'diff.readings_hold'),
    });
    for (const { id, position, heightM, pfdUwCm2, fieldVM } of protocol.readings)
      facts.set(say(language, 'diff.reading', { id, protocol: name, height: heightM }), {
        position,
        measured: pfdUwCm2,
        measured_field: fieldVM,
      });
  });
  const { fieldFactor, reflection, shadow, gridStepM, decideBy } = calculation;
  facts.set(subject('calculation'), {
    field_factor: fieldFactor,
    reflection,
    shadow,
    grid_step: round(gridStepM, 4),
    decide_by: decideBy,
    norms: site.norms.id,
    terrain: site.terrain && `#${sha256(JSON.stringify(site.terrain.points)).slice(0, 6)}`,
  });
  facts.set(subject('site'), {
    name: site.name,
    address: site.address,
    owner: site.owner.name,
    equipment_location: site.equipmentLocation,
    other_transmitters: site.otherTransmitters,
    surveyed_radius: site.surveyedRadiusM,
    height_limit: site.buildingHeightLimitM,
    nearby: site.nearby.map((own) => own.site.id).join(', ') || undefined,
    surveyed: site.surveyed && `#${sha256(JSON.stringify(site.surveyed)).slice(0, 6)}`,
    number: report.number,
    organization: report.organization,
    language: report.language,
  });
  return facts;
}

function resultFacts(result: Result, language: Language): Facts {
  const subject = (kind: string, id?: string): string => say(language, `diff.${kind}`, { id });
  const facts: Facts = new Map([
    [
      subject('result'),
      {
        verdict: wordVerdict(result, language),
        protection: result.zones.szz_required,
        zone_length: result.zones.greatest_length_m && roundUp(result.zones.greatest_length_m, 1),
      },
    ],
  ]);
  const add = (name: string, quantities: Record<string, Value>): unknown =>
    facts.set(name, { ...facts.get(name), ...quantities });
  for (const { building, max, envelope_max, permitted_hours, access, stay_hours } of result.roofs) {
    const permitted = permitted_hours > 24 ? '>24' : roundDown(permitted_hours, 2);
    add(subject('building', building), {
      roof_max: roundUpLevel(max.pfd_uw_cm2),
      envelope: roundUpLevel(envelope_max!.pfd_uw_cm2),
      permitted,
      stay: access === 'restricted' ? roundDown(stay_hours, 2) : undefined,
    });
  }
  for (const { building, facade, verdict } of result.buildings) {
    add(subject('building', building), {
      facade_max: facade && roundUpLevel(facade.max.pfd_uw_cm2),
      verdict: say(language, `diff.building_${verdict}`),
    });
  }
  for (const { id, max } of result.points) add(subject('point', id), { level: roundUpLevel(max.pfd_uw_cm2) });
  add(subject('territory'), { level: roundUpLevel(result.ground.max.pfd_uw_cm2) });
  for (const { antenna, length_m, lowest_height_m } of result.zones.restriction) {
    add(antenna, { zone_length: roundUp(length_m, 1), zone_lowest: lowest_height_m && roundDown(lowest_height_m, 1) });
  }
  return facts;
}

function compare(before: Facts, after: Facts, language: Language): Difference[] {
  const shown = (value: Value): string | null => {
    if (Array.isArray(value)) return `[${value.map(shown).join('; ')}]`;
    if (typeof value === 'boolean') return say(language, value ? 'diff.yes' : 'diff.no');
    return typeof value === 'number' ? plain(value, language) : (value ?? null);
  };
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((subject): Difference[] => {
    const [old, current] = [before.get(subject), after.get(subject)];
    if (!old || !current) return [{ subject, before: old ? subject : null, after: current ? subject : null, unit: '' }];
    return Object.keys({ ...old, ...current })
      .filter((name) => shown(old[name]) !== shown(current[name]))
      .map((name) => ({
        subject,
        quantity: say(language, `diff.${name}`),
        before: shown(old[name]),
        after: shown(current[name]),
        unit: UNITS[name] ? say(language, `diff.unit_${UNITS[name]}`) : '',
      }));
  });
}

const identity = ([kind, { code, id, values }]: [RuleKind, Reason]): string =>
  [kind, code, id, values.place, values.text].join();

/** The reasons that one result has and the other lacks, whatever their figures. An old result has none. */
function reasonsOnlyIn(own: Result, other: Result): [RuleKind, Reason][] {
  const known = new Set(listReasons(other).map(identity));
  return listReasons(own).filter((entry) => !known.has(identity(entry)));
}

/** Their lines. If any is a place to measure, the last line is the programme of the `shown` conditions. */
function linesOf(entries: [RuleKind, Reason][], shown: Reason[], language: Language): string[] {
  const others = entries.filter(([, reason]) => !isPlaceToMeasure(reason));
  return [
    ...others.map((entry) => reasonLine(entry, language)),
    ...(others.length < entries.length ? programmeLines({ conditions: shown }, language) : []),
  ];
}

const editionOf = ({ manifest }: Revision): number => manifest.rules_edition ?? 1;

/** The site as the release that made this revision read it. */
function siteOf(revision: Revision): Site {
  const site = revision.site();
  return withEarlierReflection(site, editionOf(revision)) ?? site;
}

/** The corrections of the rules between two revisions that can account for some of the difference in their results. */
function correctionsBetween(before: Revision, after: Revision): string[] {
  const [edition, site, old, current] = [editionOf(before), before.site(), before.result(), after.result()];
  if (edition >= editionOf(after)) return [];
  const fields = discrepancies(old, current, shareAcrossReleases).map(({ field }) => field);
  const hasOtherMirrors = withEarlierReflection(site, edition) && !withEarlierReflection(site, editionOf(after));
  const byMirrors = hasOtherMirrors && fields.some((field) => /^zones|\.(body_)?max\./.test(field));
  const codes = fields.flatMap((field) => correctionsFor(edition, field, site, old, current, editionOf(after)));
  return [...new Set([...(byMirrors ? [OWN_ROOF] : []), ...codes])];
}

export interface RevisionDiff {
  /** What a later release corrected between the two, in words. */
  corrections: string[];
  inputs: Difference[];
  files: ReturnType<typeof inputChanges>;
  results: Difference[];
  newReasons: string[];
  goneReasons: string[];
}

export function diffRevisions(before: Revision, after: Revision, language: Language): RevisionDiff {
  const [old, current] = [before.result(), after.result()];
  const gone = reasonsOnlyIn(old, current);
  return {
    corrections: correctionsBetween(before, after).map((code) => say(language, `archive.correction_${code}`)),
    newReasons: linesOf(reasonsOnlyIn(current, old), current.conditions, language),
    goneReasons: linesOf(
      gone,
      gone.map(([, reason]) => reason),
      language,
    ),
    inputs: compare(siteFacts(siteOf(before), language), siteFacts(siteOf(after), language), language),
    files: inputChanges(before.manifest.inputs, after.manifest.inputs),
    results: compare(resultFacts(old, language), resultFacts(current, language), language).filter(
      ({ quantity }) => quantity,
    ),
  };
}
