import { groupBy } from '../../base/lists.js';
import { fromDb, roundDown, roundUp } from '../../base/numbers.js';
import { TURNS } from '../../remedies/changes.js';
import type { Remedy, RemedyStep, ResultRemedies } from '../../verdict/contract.js';
import { termOutsideFence } from '../../verdict/measures.js';
import { wordReached, wordStatus, wordSteps } from '../../verdict/wording.js';
import type { Ring } from '../../geometry/polygon.js';
import type { Antenna, Building } from '../../site/site.js';
import { capitalised, NONE, shortened } from '../format.js';
import { type View, type ViewContext } from './context.js';
import { bandOf } from './equipment.js';
import { termText } from './measures.js';
import { cornersOn } from './roof-plans.js';

const REMEDIES_IN_SUMMARY = 2;

/** A lift is given with the heights that it leads to. */
function stepText(step: RemedyStep, { site, format, wording }: ViewContext): string {
  const text = format.renamed(wordSteps([step], wording.language));
  if (step.kind !== 'height') return text;
  const raised = site.antennas.filter(({ id }) => step.antennas.includes(id));
  const heights = [...new Set(raised.map(({ heightM }) => format.given(heightM + step.change)))].join(' / ');
  return wording.get('step_to_height', { step: text, heights });
}

const MOST_LETTERS_IN_SUMMARY = 130;

/** As many whole steps as the summary has room for. */
function inBrief(steps: RemedyStep[], context: ViewContext): string {
  const texts = steps.map((step) => stepText(step, context));
  const over = texts.findIndex((_, i) => texts.slice(0, i + 1).join('; ').length > MOST_LETTERS_IN_SUMMARY);
  if (over < 0) return texts.join('; ');
  const shown = over > 0 ? texts.slice(0, over).join('; ') : shortened(texts[0], MOST_LETTERS_IN_SUMMARY);
  return texts.length > 1 ? context.wording.get('steps_and_more', { steps: shown }) : shown;
}

function optionView(option: Remedy, index: number, context: ViewContext): View {
  const { language } = context.wording;
  const worded = (steps: RemedyStep[]): string => steps.map((step) => stepText(step, context)).join('; ');
  const further = option.without_measurement;
  return {
    number: String(index + 1),
    steps: capitalised(worded(option.steps)),
    shortSteps: inBrief(option.steps, context),
    reached: wordReached(option, language),
    needsMeasurement: option.needs_measurement,
    further: further && {
      steps: capitalised(worded(further.steps)),
      reached: wordStatus(further.status, language),
    },
  };
}

/** The corners of each fence that a remedy calls for. */
function fencesView({ options }: ResultRemedies, context: ViewContext): View[] {
  const { format, site } = context;
  const buildingOf = (id: string): Building => site.buildings.find((own) => own.id === id)!;
  const fences = options.flatMap(({ steps, without_measurement: further }, i) =>
    [steps, further?.steps ?? []].flatMap((list, withoutMeasurement) =>
      list.flatMap((step) => (step.kind === 'fence' ? { step, number: i + 1, withoutMeasurement } : [])),
    ),
  );
  const newCorners = (building: Building, closedAreas: Ring[]): string[] =>
    cornersOn(building, closedAreas.slice(building.closedAreas.length), format);
  return fences
    .filter(({ step }) => step.permitted_hours !== null)
    .map(({ step, number, withoutMeasurement }) => ({
      number: String(number),
      withoutMeasurement: withoutMeasurement === 1,
      id: format.name(step.building),
      outlines: newCorners(buildingOf(step.building), step.closed_areas),
      term:
        buildingOf(step.building).roofAccess === 'restricted'
          ? termText(
              termOutsideFence(buildingOf(step.building), step.permitted_hours!, step.envelope_permitted_hours!),
              context,
            )
          : NONE,
      time: format.time(step.permitted_hours!),
      envelopeTime: format.time(step.envelope_permitted_hours!),
    }));
}

function powerView(
  power: NonNullable<ResultRemedies['power']>,
  antennas: Antenna[],
  options: Remedy[],
  context: ViewContext,
): View {
  const { format } = context;
  const channels = antennas.flatMap((antenna) => antenna.transmitters.map((transmitter) => ({ antenna, transmitter })));
  const isThisCut = (step: RemedyStep): boolean => step.kind === 'power' && step.power === power;
  const index = options.findIndex(({ steps }) => steps.some(isThisCut));
  const [step] = options[index].steps;
  const reductionDb = step.kind === 'power' ? roundUp(step.reduction_db, 1) : 0;
  // The watts follow from the decibels as they are printed, which are rounded up.
  const afterW = (beforeW: number, i: number): number => {
    const cutW = Math.min(power[i].power_w, beforeW * fromDb(-reductionDb));
    return roundDown(cutW, 2 - Math.floor(Math.log10(cutW)));
  };
  return {
    number: String(index + 1),
    reduction: step.kind === 'power' ? format.fixed(reductionDb, 1) : NONE,
    transmitters: channels.map(({ antenna, transmitter }, i) => ({
      antenna: antenna.id,
      band: bandOf(transmitter, context),
      count: String(transmitter.count),
      before: format.significant(transmitter.powerW),
      after: format.significant(afterW(transmitter.powerW, i)),
    })),
    steps: [...groupBy(channels.keys(), (i) => channels[i].transmitter.powerW)].map(([beforeW, [i]]) => ({
      before: format.significant(beforeW),
      after: format.significant(afterW(beforeW, i)),
    })),
  };
}

export function remediesView(context: ViewContext): View | undefined {
  const { format, assessment, site } = context;
  if (!assessment.remedies) return undefined;
  const { power, options } = assessment.remedies;
  const antennas = site.antennas.filter(({ id }) => assessment.remedies!.antennas.includes(id));
  const views = options.map((option, i) => optionView(option, i, context));
  return {
    antennas: antennas.map(({ id }) => id).join(', '),
    shortAntennas: format.few(antennas.map(({ id }) => shortened(id, 24))),
    several: antennas.length > 1,
    options: views,
    inSummary: views.slice(0, REMEDIES_IN_SUMMARY),
    anyTurn: options.some(({ steps }) => steps.some(({ kind }) => kind in TURNS)),
    fences: fencesView(assessment.remedies, context),
    power: power !== null && powerView(power, antennas, options, context),
    mostHeight: String(TURNS.height.most),
    mostTilt: String(TURNS.tilt.most),
    mostAzimuth: String(TURNS.azimuth.most),
  };
}
