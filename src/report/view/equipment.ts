/** Transmitters, antennas and their patterns. */

import { horizontalBeam, measureBeam, verticalBeam } from '../../antenna/beam.js';
import { ownCut, wavelengthM } from '../../antenna/cuts.js';
import { type Model, powerAtAntennaW } from '../../exposure/model.js';
import { fromDb, RAD_PER_DEG, sumOf } from '../../base/numbers.js';
import { dishPower } from '../../field/dish.js';
import { cutsPlot, dishPlot } from '../../figures/pattern.js';
import { isOmni } from '../../site/antennas.js';
import { patternText } from '../../site/configuration.js';
import { roofCarrying } from '../../site/heights.js';
import { roofZAt } from '../../site/pitched-roof.js';
import type { Antenna, Site, Transmitter } from '../../site/site.js';
import { BLANK, NONE, shortened } from '../format.js';
import { capped, type View, type ViewContext } from './context.js';
import { hasSeveralOperators } from './selection.js';
import { groupBy } from '../../base/lists.js';

function beamwidthsDeg({ pattern, frequencyMhz, gainDbi, scan }: Transmitter): [horizontal: number, vertical: number] {
  if (pattern.kind === 'cuts')
    return [
      scan?.beamwidthDeg ?? horizontalBeam(pattern.horizontal).widthDeg,
      verticalBeam(ownCut(pattern.vertical)).widthDeg,
    ];
  const powerAt = (angleDeg: number): number =>
    dishPower(
      pattern.diameterM,
      wavelengthM(frequencyMhz),
      fromDb(gainDbi),
      1e9,
      Math.abs(Math.sin(angleDeg * RAD_PER_DEG)),
    );
  const { widthDeg } = measureBeam(powerAt, 0);
  return [widthDeg, widthDeg];
}

function patternSource({ pattern, origin, scan }: Transmitter, { wording, format }: ViewContext): string {
  if (pattern.kind === 'dish') return wording.get('pattern_dish', { diameter: format.given(pattern.diameterM) });
  const source = origin.file
    ? wording.get('pattern_file', { file: shortened(origin.file, 120) })
    : `${wording.get(`pattern_vertical_${ownCut(pattern.vertical).kind}`)}; ${wording.get(`pattern_horizontal_${scan ? 'steered' : pattern.horizontal.kind}`)}`;
  const worstCase = ownCut(pattern.vertical) !== pattern.vertical;
  return [
    source,
    origin.name,
    origin.mirrored && wording.get('pattern_mirrored'),
    scan && wording.get('pattern_scan', { from: format.given(scan.rangeDeg[0]), to: format.given(scan.rangeDeg[1]) }),
    worstCase && wording.get('pattern_worst_case'),
  ]
    .filter(Boolean)
    .join(', ');
}

/** As the operator gave it: 935-960, or one frequency. */
export const bandText = ({ bandMhz, frequencyMhz }: Transmitter, { format }: ViewContext): string =>
  (bandMhz ?? [frequencyMhz]).map((mhz) => format.given(mhz, 3)).join('-');

export const bandOf = (transmitter: Transmitter, context: ViewContext): string =>
  /\d{3}/.test(transmitter.standard ?? '')
    ? transmitter.standard!
    : [transmitter.standard, bandText(transmitter, context)].filter(Boolean).join(' ');

/** Operators' tables give a tilt as an elevation: negative downwards. */
const elevationText = (downtiltDeg: number, { format }: ViewContext): string =>
  (downtiltDeg < 0 ? '+' : '') + format.given(0 - downtiltDeg, 2);

/** Two pages of them, or three where there are several operators. */
const mostPatterns = (site: Site): number => (hasSeveralOperators(site) ? 12 : 8);

const ownChannels = ({ assessment }: ViewContext): Model['channels'] =>
  assessment.model.channels.filter(({ antenna }) => !antenna.station);

function patternsView(context: ViewContext): View[] {
  const { format, wording } = context;
  const groups = groupBy(ownChannels(context), ({ transmitter }) => {
    const { pattern, frequencyMhz, gainDbi } = transmitter;
    const shape = pattern.kind === 'dish' ? [frequencyMhz, gainDbi].join() : patternText(pattern);
    return patternSource(transmitter, context) + shape;
  });
  // Patterns that differ only in their tilt give way to those of other antennas and bands.
  const kinds = groupBy(groups.values(), ([{ antenna, transmitter }]) =>
    [antenna.model, transmitter.frequencyMhz].join(),
  );
  const firsts = [...kinds.values()].map(([first]) => first);
  const drawn = capped([...new Set([...firsts, ...groups.values()])], mostPatterns(context.site), context);
  return [...groups.values()].map((channels) => {
    const [{ transmitter }] = channels;
    const { pattern, frequencyMhz, gainDbi } = transmitter;
    return {
      figure: context.figure('pattern', () =>
        pattern.kind === 'cuts'
          ? cutsPlot(pattern, wording)
          : dishPlot(pattern.diameterM, wavelengthM(frequencyMhz), fromDb(gainDbi), wording),
      ),
      drawn: drawn.includes(channels),
      antennas: format.few([...new Set(channels.map(({ antenna }) => antenna.id))], 8),
      frequencies: [...new Set(channels.map((channel) => bandText(channel.transmitter, context)))].join('; '),
      source: patternSource(transmitter, context),
    };
  });
}

export function azimuthText({ sweep, transmitters, azimuthDeg }: Antenna, { format }: ViewContext): string {
  if (sweep) return [...new Set(sweep.azimuthDeg)].map((deg) => format.given(deg > 360 ? deg - 360 : deg)).join('…');
  return transmitters.every(isOmni) && azimuthDeg === 0 ? NONE : format.given(azimuthDeg);
}

function antennaView(antenna: Antenna, context: ViewContext): View {
  const { site, format } = context;
  const roof = roofCarrying(antenna, site.buildings);
  return {
    id: antenna.id,
    model: antenna.model ?? NONE,
    operator: antenna.operator ?? NONE,
    mounting: antenna.mounting ?? format.keyword('support', antenna.support) ?? NONE,
    knownMounting: antenna.mounting ?? format.keyword('support', antenna.support),
    onRoof: roof !== undefined,
    x: format.given(antenna.position[0]),
    y: format.given(antenna.position[1]),
    height: format.given(antenna.heightM),
    heightAboveRoof: roof ? format.given(antenna.zM - roofZAt(roof, antenna.position)) : NONE,
    azimuth: azimuthText(antenna, context),
    mechanicalTilt: format.given(antenna.mechanicalDowntiltDeg),
    mechanicalElevation: [...new Set(antenna.sweep?.downtiltDeg.toReversed() ?? [antenna.mechanicalDowntiltDeg])]
      .map((deg) => elevationText(deg, context))
      .join('…'),
    length: antenna.lengthM ? format.given(antenna.lengthM) : NONE,
  };
}

export function equipmentView(context: ViewContext): View {
  const { site, format } = context;
  const channels = ownChannels(context);
  const transmitters = channels.map(({ antenna, transmitter }) => {
    const [horizontalDeg, verticalDeg] = beamwidthsDeg(transmitter);
    return {
      antenna: antenna.id,
      shortOperator: shortened(antenna.operator ?? NONE, 24),
      mount: antennaView(antenna, context),
      band: bandText(transmitter, context),
      electricalElevation: [...new Set(transmitter.downtiltDeg)].map((deg) => elevationText(deg, context)).join('…'),
      operator: antenna.operator ?? NONE,
      standard: transmitter.standard ?? NONE,
      equipment: transmitter.equipment ?? NONE,
      modulation: transmitter.modulation ?? NONE,
      frequency: format.given(transmitter.frequencyMhz, 3),
      power: format.significant(transmitter.powerW),
      count: String(transmitter.count),
      loss: format.given(transmitter.lossDb),
      partTime: transmitter.dutyFactor < 1,
      duty: format.significant(transmitter.dutyFactor),
      powerAtAntenna: format.significant(powerAtAntennaW(transmitter)),
      gain: format.given(transmitter.gainDbi),
      horizontalWidth: format.given(horizontalDeg, horizontalDeg < 20 ? 1 : 0),
      verticalWidth: format.given(verticalDeg, verticalDeg < 20 ? 1 : 0),
      electricalTilt: [...new Set(transmitter.downtiltDeg)].map((tiltDeg) => format.given(tiltDeg, 1)).join('…'),
      pattern: patternSource(transmitter, context),
    };
  });
  const bands = groupBy(transmitters, (own) =>
    [own.frequency, own.gain, own.horizontalWidth, own.verticalWidth, own.electricalTilt, own.pattern].join('|'),
  );
  const [antennas, patterns] = [site.antennas.map((antenna) => antennaView(antenna, context)), patternsView(context)];
  const mounts = groupBy(antennas, (own) => [own.mounting, own.height, own.heightAboveRoof].join('|'));
  return {
    antennas,
    transmitters,
    bands: [...bands.values()].map((alike) => ({
      ...alike[0],
      antenna: [...new Set(alike.map((own) => own.antenna))].join(', '),
    })),
    patterns,
    patternsCut: patterns.some(({ drawn }) => !drawn),
    mounts: [...mounts.values()].map((alike) => ({ ...alike[0], ids: alike.map(({ id }) => id).join(', ') })),
    types: [...new Set(channels.flatMap(({ transmitter }) => transmitter.equipment ?? []))].join(', ') || BLANK,
    antennaCount: String(site.antennas.length),
    transmitterCount: String(sumOf(channels, ({ transmitter }) => transmitter.count)),
    totalPower: format.significant(sumOf(channels, ({ transmitter }) => powerAtAntennaW(transmitter))),
    pulses: channels.flatMap(({ antenna, transmitter: { pulse } }) =>
      pulse
        ? { antenna: antenna.id, width: format.given(pulse.widthUs, 3), repetition: format.given(pulse.repetitionHz) }
        : [],
    ),
    rotating: site.antennas.flatMap(({ id, kind }) => (kind === 'rotating' ? id : [])).join(', '),
    repointed: site.antennas.flatMap(({ id, kind, sweep }) => (sweep && kind !== 'rotating' ? id : [])).join(', '),
    hasDuty: channels.some(({ transmitter }) => transmitter.dutyFactor < 1),
    hasOperators: site.antennas.some(({ operator }) => operator),
    hasMounting: site.antennas.some(({ mounting, support }) => mounting ?? support),
    hasEquipment: channels.some(({ transmitter }) => transmitter.equipment),
  };
}
