/** Judges one place by both values. */

import { overHeights } from '../field/field.js';
import { boundsOn, type Point3, toSpace } from '../field/patch.js';
import { contains, type Point, signedArea } from '../geometry/polygon.js';
import { overlap, type Region, unite } from '../geometry/regions.js';
import { levelMap, openRoof, regionsByLimit } from './areas.js';
import type { Status, Verdict } from './contract.js';
import { envelopePeak, envelopeStepRad, examine, type Finding, gridStepAt, peakFinder } from './examine.js';
import type { Basis, Model, Weights } from './model.js';
import { bodyHeightsM, isJudged, type Place, placesOf, staffCriteria } from './places.js';

export interface Areas {
  abovePublic: Region;
  /** Above the workers' limits for the building's stay. */
  aboveStaff: Region;
  aboveCeiling: Region;
}

/** Both answers for a judged roof, whoever may in fact go there. */
export interface RoofOutcome extends Record<Basis, Areas> {
  open: Region;
  publicStatus: Status;
  staffStatus: Status;
}

export interface Outcome extends Record<Basis, Finding> {
  place: Place;
  /** Always `pass` at a place that is not judged. There, `envelope` only repeats `method`. */
  status: Status;
  /** The method passes by the limits that decide here, and the envelope does not. */
  needsMeasurement: boolean;
  roof?: RoofOutcome;
  /** Where to measure: the envelope's peaks above a limit that the method passes. */
  measureAt: Point3[];
}

export const verdictOf = (status: Status): Verdict => (status === 'fail' ? 'fail' : 'pass');

function statusOf({ site }: Model, findings: Record<Basis, Finding>, holds: (finding: Finding) => boolean): Status {
  if (!holds(findings[site.calculation.decideBy]) || !holds(findings.method)) return 'fail';
  return holds(findings.envelope) ? 'pass' : 'measure';
}

function areasOf(model: Model, place: Place, open: Region, finding: Finding, basis: Basis): Areas {
  const building = place.building!;
  const regionAbove = regionsByLimit((weights) => {
    const { quick } = model.fields(weights, basis);
    const [sampler, stepRad] =
      basis === 'method'
        ? [quick, model.stepRad]
        : [overHeights(quick, bodyHeightsM(model, building)), envelopeStepRad(model)];
    return levelMap(model.scene, place.surfaces[0], sampler, stepRad, finding.max.at);
  });
  const above = (weights: Weights, exceeded: boolean): Region => (exceeded ? overlap(regionAbove(weights), open) : []);
  const [exposure, ceiling] = staffCriteria(model, building.stayHours);
  const aboveCeiling = above(ceiling, !finding.withinCeiling);
  return {
    abovePublic: above(model.weights.public, finding.max.ratio > 1),
    aboveStaff: unite(above(exposure, finding.permittedHours < building.stayHours), aboveCeiling),
    aboveCeiling,
  };
}

function roofOutcome(model: Model, place: Place, findings: Record<Basis, Finding>): RoofOutcome {
  const open = openRoof(model.site, place.building!);
  const method = areasOf(model, place, open, findings.method, 'method');
  const estimate = areasOf(model, place, open, findings.envelope, 'envelope');
  const both = (key: keyof Areas): Region => unite(estimate[key], method[key]);
  return {
    open,
    method,
    envelope: { abovePublic: both('abovePublic'), aboveStaff: both('aboveStaff'), aboveCeiling: both('aboveCeiling') },
    publicStatus: statusOf(model, findings, ({ max }) => max.ratio <= 1),
    staffStatus: statusOf(model, findings, ({ permittedHours }) => permittedHours >= place.building!.stayHours),
  };
}

const MOST_POINTS_ON_ROOF = 6;

/** The envelope's highest point, and that of each other large patch of the marked area. */
function peaksIn(model: Model, place: Place, region: Region, worst: Point3): Point3[] {
  const [surface] = place.surfaces;
  const patches = region.filter((ring) => signedArea(ring) > 0.25).sort((a, b) => signedArea(b) - signedArea(a));
  const peaks = patches.slice(0, MOST_POINTS_ON_ROOF).flatMap((ring) => {
    const holds = (u: number, v: number): boolean =>
      surface.holds(u, v) && contains(ring, toSpace(surface.plane, u, v).slice(0, 2) as Point);
    const peak = envelopePeak(model, place, model.weights.public, [
      { ...surface, bounds: boundsOn(surface.plane, ring), holds, borders: [] },
    ]);
    return peak && Math.hypot(peak.at[0] - worst[0], peak.at[1] - worst[1]) > 1 ? [peak.at] : [];
  });
  return [worst, ...peaks];
}

/** Whose limit only the envelope exceeds on a roof, if anyone's; the workers' first. */
export function doubtedLimit({
  method,
  envelope,
  place,
}: Pick<Outcome, Basis | 'place'>): 'aboveStaff' | 'abovePublic' | undefined {
  const { stayHours } = place.building!;
  if (method.max.ratio <= 1 && envelope.max.ratio > 1 && place.judgedFor === 'public') return 'abovePublic';
  if (method.permittedHours >= stayHours && envelope.permittedHours < stayHours) return 'aboveStaff';
  return method.max.ratio <= 1 && envelope.max.ratio > 1 ? 'abovePublic' : undefined;
}

function judge(model: Model, place: Place): Outcome[] {
  const peakOf = peakFinder(model, place, gridStepAt(model, place));
  const method = examine(model, place, peakOf, 'method');
  if (!method) return [];
  if (!isJudged(place))
    return [{ place, method, envelope: method, status: 'pass', needsMeasurement: false, measureAt: [] }];
  const findings = { method, envelope: examine(model, place, peakOf, 'envelope')! };
  const needsMeasurement = method.load.value <= 1 && findings.envelope.load.value > 1;
  const roof = place.kind === 'roof' ? roofOutcome(model, place, findings) : undefined;
  const doubted = roof && doubtedLimit({ ...findings, place });
  const worst = findings.envelope.load.at;
  const measureAt = doubted ? peaksIn(model, place, roof.envelope[doubted], worst) : needsMeasurement ? [worst] : [];
  return [
    {
      place,
      ...findings,
      status: statusOf(model, findings, ({ load }) => load.value <= 1),
      needsMeasurement,
      roof,
      measureAt,
    },
  ];
}

export const judgePlaces = (model: Model): Outcome[] => placesOf(model).flatMap((place) => judge(model, place));
