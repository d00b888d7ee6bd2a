import { TURNS } from '../../remedies/changes.js';
import type { Remedy, RemedyStep, ResultRemedies } from '../../verdict/contract.js';
import { wordReached, wordStatus, wordSteps } from '../../verdict/wording.js';
import type { Ring } from '../../geometry/polygon.js';
import type { Antenna, Building } from '../../site/site.js';
import { capitalised, NONE, shortened } from '../format.js';
import { type View, type ViewContext } from './context.js';
import { bandOf } from './equipment.js';
import { cornersOn } from './safety.js';

const REMEDIES_IN_SUMMARY = 2;

function optionView(option: Remedy, index: number, { wording: { language } }: ViewContext): View {
  const further = option.without_measurement;
  return {
    number: String(index + 1),
    steps: capitalised(wordSteps(option.steps, language)),
    shortSteps: shortened(wordSteps(option.steps, language), 130),
    reached: wordReached(option, language),
    needsMeasurement: option.needs_measurement,
    further: further && {
      steps: capitalised(wordSteps(further.steps, language)),
      reached: wordStatus(further.status, language),
    },
  };
}

/** The corners of each fence that a remedy calls for. */
function fencesView({ options }: ResultRemedies, { format, site }: ViewContext): View[] {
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
      id: step.building,
      outlines: newCorners(
        site.buildings.find(({ id }) => id === step.building)!,
        step.closed_areas,
      ),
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
  return {
    number: String(index + 1),
    reduction: step.kind === 'power' ? format.up(step.reduction_db, 1) : NONE,
    transmitters: channels.map(({ antenna, transmitter }, i) => ({
      antenna: antenna.id,
      band: bandOf(transmitter, context),
      count: String(transmitter.count),
      before: format.significant(transmitter.powerW),
      after: format.significant(power[i].power_w),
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
    fences: fencesView(assessment.remedies, context),
    power: power !== null && powerView(power, antennas, options, context),
    mostHeight: String(TURNS.height.most),
    mostTilt: String(TURNS.tilt.most),
    mostAzimuth: String(TURNS.azimuth.most),
  };
}
