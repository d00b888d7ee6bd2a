/** Transmitters, antennas and their patterns. */

import { horizontalBeam, measureBeam, verticalBeam } from '../../antenna/beam.js';
import { ownCut, wavelengthM } from '../../antenna/cuts.js';
import { powerAtAntennaW } from '../../exposure/model.js';
import { fromDb, RAD_PER_DEG, sumOf } from '../../base/numbers.js';
import { dishPower } from '../../field/dish.js';
import { cutsPlot, dishPlot } from '../../figures/pattern.js';
import { isOmni } from '../../site/antennas.js';
import { roofCarrying } from '../../site/heights.js';
import { roofZAt } from '../../site/pitched-roof.js';
import type { Antenna, Transmitter } from '../../site/site.js';
import { NONE, shortened } from '../format.js';
import type { View, ViewContext } from './context.js';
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

export const bandOf = ({ standard, frequencyMhz }: Transmitter, { format }: ViewContext): string =>
  standard?.includes(String(frequencyMhz))
    ? standard
    : [standard, format.given(frequencyMhz, 3)].filter(Boolean).join(' ');

function patternsView(context: ViewContext): View[] {
  const { assessment, format, wording } = context;
  const groups = groupBy(assessment.model.channels, ({ transmitter: { pattern, frequencyMhz, gainDbi } }) =>
    pattern.kind === 'dish' ? [pattern.diameterM, frequencyMhz, gainDbi].join() : pattern,
  );
  return [...groups.values()].map((channels) => {
    const [{ transmitter }] = channels;
    const { pattern, frequencyMhz, gainDbi } = transmitter;
    return {
      figure: context.figure('pattern', () =>
        pattern.kind === 'cuts'
          ? cutsPlot(pattern, wording)
          : dishPlot(pattern.diameterM, wavelengthM(frequencyMhz), fromDb(gainDbi), wording),
      ),
      antennas: format.few([...new Set(channels.map(({ antenna }) => antenna.id))], 8),
      frequencies: [...new Set(channels.map((channel) => format.given(channel.transmitter.frequencyMhz, 3)))].join(
        '; ',
      ),
      source: patternSource(transmitter, context),
    };
  });
}

function antennaView(antenna: Antenna, { site, format }: ViewContext): View {
  const roof = roofCarrying(antenna, site.buildings);
  return {
    id: antenna.id,
    model: antenna.model ?? NONE,
    operator: antenna.operator ?? NONE,
    mounting: antenna.mounting ?? format.keyword('support', antenna.support) ?? NONE,
    x: format.given(antenna.position[0]),
    y: format.given(antenna.position[1]),
    height: format.given(antenna.heightM),
    heightAboveRoof: roof ? format.given(antenna.zM - roofZAt(roof, antenna.position)) : NONE,
    azimuth: antenna.transmitters.every(isOmni) && antenna.azimuthDeg === 0 ? NONE : format.given(antenna.azimuthDeg),
    mechanicalTilt: format.given(antenna.mechanicalDowntiltDeg),
    length: antenna.lengthM ? format.given(antenna.lengthM) : NONE,
  };
}

export function equipmentView(context: ViewContext): View {
  const { site, format, assessment } = context;
  const { channels } = assessment.model;
  const transmitters = channels.map(({ antenna, transmitter }) => {
    const [horizontalDeg, verticalDeg] = beamwidthsDeg(transmitter);
    return {
      antenna: antenna.id,
      operator: antenna.operator ?? NONE,
      standard: transmitter.standard ?? NONE,
      equipment: transmitter.equipment ?? NONE,
      modulation: transmitter.modulation ?? NONE,
      frequency: format.given(transmitter.frequencyMhz, 3),
      power: format.significant(transmitter.powerW),
      count: String(transmitter.count),
      loss: format.given(transmitter.lossDb),
      duty: format.given(transmitter.dutyFactor, 3),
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
  return {
    antennas: site.antennas.map((antenna) => antennaView(antenna, context)),
    transmitters,
    bands: [...bands.values()].map((alike) => ({
      ...alike[0],
      antenna: [...new Set(alike.map((own) => own.antenna))].join(', '),
    })),
    patterns: patternsView(context),
    antennaCount: String(site.antennas.length),
    transmitterCount: String(sumOf(channels, ({ transmitter }) => transmitter.count)),
    totalPower: format.significant(sumOf(channels, ({ transmitter }) => powerAtAntennaW(transmitter))),
    hasDuty: channels.some(({ transmitter }) => transmitter.dutyFactor < 1),
    hasOperators: site.antennas.some(({ operator }) => operator),
    hasMounting: site.antennas.some(({ mounting, support }) => mounting ?? support),
    hasEquipment: channels.some(({ transmitter }) => transmitter.equipment),
  };
}
