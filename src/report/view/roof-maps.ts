/** Maps of the field over roofs. */

import { cached } from '../../base/cached.js';
import { chunks } from '../../base/lists.js';
import { ratioRaster } from '../../exposure/views.js';
import { roofMap, type RoofMap, ROOFS_ON_SHEET, roofSheet } from '../../figures/maps.js';
import { outcomesOf } from '../../verdict/assessment.js';
import type { Outcome } from '../../verdict/outcome.js';
import { capped, type View, type ViewContext } from './context.js';
import { pointNamesAt } from './roof-plans.js';
import { isProminent, ownRoofsToDraw, worstToBest } from './selection.js';

function mapOf(outcome: Outcome, context: ViewContext, withEnvelope = false): RoofMap {
  const { assessment, format } = context;
  return {
    outcome,
    ratios: ratioRaster(assessment.model, outcome.place, outcome.method.max.at),
    maximum: format.level(outcome.method.max),
    worst: format.level(outcome.method.worst),
    pointNames: withEnvelope ? pointNamesAt(outcome, context) : undefined,
  };
}

const roofFigure = (outcome: Outcome, context: ViewContext, withEnvelope = false): string =>
  context.figure('roof', () => roofMap(mapOf(outcome, context, withEnvelope), context));

const legacyFiguresIn = cached((context: ViewContext) => cached((own: Outcome) => roofFigure(own, context, true)));

/** A roof's `figure` in earlier templates. It has one name, whichever template asks for it. */
export const legacyRoofFigure = (outcome: Outcome, context: ViewContext): string => legacyFiguresIn(context)(outcome);

export const roofSheets = (outcomes: Outcome[], context: ViewContext): View[] =>
  chunks(outcomes, ROOFS_ON_SHEET).map((sheet) => ({
    ids: sheet.map(({ place }) => context.format.name(place.building!.id, 24)).join(', '),
    figure: context.figure('roofs', () =>
      roofSheet(
        sheet.map((outcome) => mapOf(outcome, context)),
        context,
      ),
    ),
  }));

const MOST_MAPS = 2;

export function mapsView(context: ViewContext): View {
  const { assessment, format, selection } = context;
  const judged = outcomesOf(assessment, 'roof').filter(({ roof }) => roof);
  const failing = judged.filter(({ status }) => status === 'fail').sort(worstToBest);
  const own = ownRoofsToDraw(assessment).filter(({ roof }) => roof);
  const inBody = capped([...new Set([...own, ...failing])], MOST_MAPS, context);
  const others = judged.filter((outcome) => !inBody.includes(outcome) || !isProminent(outcome));
  const titled = (outcome: Outcome, withEnvelope?: boolean): View => ({
    title: format.title(outcome.place.building!),
    figure: roofFigure(outcome, context, withEnvelope),
  });
  return {
    roofs: context.refersToRoofMaps
      ? judged
          .filter(isProminent)
          .map((outcome) => ({ ...titled(outcome), figure: legacyRoofFigure(outcome, context) }))
      : inBody.map((outcome) => titled(outcome)),
    withEnvelope: capped(
      own.filter(({ measureAt }) => measureAt.length > 0),
      1,
      context,
    ).map((outcome) => titled(outcome, true)),
    otherSheets: roofSheets(
      others.filter((outcome) => selection.isShown(outcome)),
      context,
    ),
    anyOthers: others.length > 0,
  };
}
