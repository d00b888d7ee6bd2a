/** Results at roofs, façades, the ground and control points. */

import { type Outcome, outcomesOf, type Verdict } from '../../assess/assess.js';
import type { Place } from '../../assess/places.js';
import { ratioRaster } from '../../assess/views.js';
import { highest } from '../../base/numbers.js';
import { isIndoors } from '../../field/scene.js';
import { roofMap, type RoofMap, ROOFS_ON_SHEET, roofSheet } from '../../figures/maps.js';
import { areaM2, type Region } from '../../geometry/regions.js';
import { shortened } from '../format.js';
import { chunks, titleOf, type View, type ViewContext } from './context.js';

export function placeName({ kind, building, point }: Place, { wording }: ViewContext, short = false): string {
  const subject = point ?? building;
  const name = subject
    ? titleOf(short ? { id: shortened(subject.id, 24), name: subject.name && shortened(subject.name, 40) } : subject)
    : '';
  return wording.get(`place_${kind}`, { name });
}

/** A verdict as flags to branch on, and as a word for a table's cell. */
export function statusView(status: Verdict, { wording }: ViewContext): View {
  return { pass: status === 'pass', fail: status === 'fail', word: wording.get(`status_${status}`) };
}

export function outcomeView(outcome: Outcome, context: ViewContext): View {
  const { place, method, verdict } = outcome;
  const judged = place.judgedFor !== 'nobody';
  return {
    place: placeName(place, context),
    shortPlace: placeName(place, context, true),
    judged,
    forStaff: place.judgedFor === 'staff',
    max: context.format.reading(method.max),
    status: judged
      ? statusView(verdict, context)
      : { pass: false, fail: false, word: context.wording.get('status_not_judged') },
  };
}

function mapOf(outcome: Outcome, { assessment, format }: ViewContext): RoofMap {
  return {
    outcome,
    ratios: ratioRaster(assessment.model, outcome.place.surfaces[0]),
    maximum: format.level(outcome.method.max),
  };
}

/** Roofs that carry antennas or exceed a limit get a full map and their own conclusion; the others are summed up. */
const isProminent = ({ place, roof }: Outcome): boolean =>
  place.host || roof!.publicVerdict !== 'pass' || roof!.staffVerdict !== 'pass';

function roofView(outcome: Outcome, context: ViewContext): View {
  const { format } = context;
  const { method, place } = outcome;
  const [building, roof] = [place.building!, outcome.roof!];
  const areaOf = (region: Region, verdict: Verdict): string =>
    verdict === 'pass' ? '0' : format.up(Math.max(areaM2(region), 0.01), 1);
  return {
    ...outcomeView(outcome, context),
    id: building.id,
    shortId: shortened(building.id, 24),
    title: titleOf(building),
    access: format.keyword('access', building.roofAccess),
    area: format.fixed(areaM2(roof.open), 0),
    stayHours: format.given(building.stayHours),
    permittedTime: format.time(method.permittedHours),
    anyTime: method.permittedHours > 24,
    aboveCeiling: !method.withinCeiling,
    public: { ...statusView(roof.publicVerdict, context), area: areaOf(roof.abovePublic, roof.publicVerdict) },
    staff: { ...statusView(roof.staffVerdict, context), area: areaOf(roof.aboveStaff, roof.staffVerdict) },
    figure: context.figure('roof', () => roofMap(mapOf(outcome, context), context)),
  };
}

const ROOFS_IN_SUMMARY = 2;

export function roofsView(context: ViewContext): View {
  const { assessment, format } = context;
  const judged = outcomesOf(assessment, 'roof').filter(({ roof }) => roof);
  const views = new Map(judged.map((outcome) => [outcome, roofView(outcome, context)]));
  const prominent = judged.filter(isProminent);
  const quiet = judged.filter((outcome) => !isProminent(outcome));
  const ids = (outcomes: Outcome[]): string[] => outcomes.map(({ place }) => shortened(place.building!.id, 24));
  const worstFirst = prominent.toSorted((a, b) => b.method.load.value - a.method.load.value);
  const closed = outcomesOf(assessment, 'roof').filter(({ roof }) => !roof);
  return {
    all: [...views.values()],
    prominent: prominent.map((outcome) => views.get(outcome)),
    inSummary: worstFirst.slice(0, ROOFS_IN_SUMMARY).map((outcome) => views.get(outcome)),
    notInSummary: format.few(ids(worstFirst.slice(ROOFS_IN_SUMMARY))),
    quiet: quiet.length > 0 && {
      ids: format.few(ids(quiet), 8),
      max: format.reading(highest(quiet, ({ method }) => method.max.ratio).method.max),
      sheets: chunks(quiet, ROOFS_ON_SHEET).map((sheet) => ({
        ids: ids(sheet).join(', '),
        figure: context.figure('roofs', () =>
          roofSheet(
            sheet.map((outcome) => mapOf(outcome, context)),
            context,
          ),
        ),
      })),
    },
    closed: closed.map((outcome) => ({
      title: titleOf(outcome.place.building!),
      max: format.reading(outcome.method.max),
      abovePublic: outcome.method.max.ratio > 1,
    })),
    closedIds: format.few(ids(closed)),
  };
}

export function groundView(context: ViewContext): View {
  const { assessment } = context;
  const [ground] = outcomesOf(assessment, 'ground');
  return {
    ...outcomeView(ground, context),
    indoors: isIndoors(assessment.model.scene.prisms, ...ground.method.max.at),
  };
}

export function verdictView(context: ViewContext): View {
  const { assessment, format } = context;
  const failures = assessment.outcomes
    .filter(({ verdict }) => verdict === 'fail')
    .sort((a, b) => b.method.load.value - a.method.load.value);
  return {
    pass: assessment.verdict === 'pass',
    fail: assessment.verdict === 'fail',
    margin: format.down(assessment.marginDb, 1),
    failures: failures.map((outcome) => outcomeView(outcome, context)),
    failedPlaces: format.few(failures.map(({ place }) => placeName(place, context, true))),
    reliesOnRestriction: assessment.outcomes.some(
      ({ place, roof }) => place.judgedFor === 'staff' && roof && roof.publicVerdict !== 'pass',
    ),
  };
}
