import { MOST_EXTRA_HEIGHT_M, MOST_TILT_CHANGE_DEG } from '../../assess/remedies.js';
import { toDb } from '../../base/numbers.js';
import { shortened } from '../format.js';
import { titleOf, type View, type ViewContext } from './context.js';
import { bandOf } from './equipment.js';

export function remediesView(context: ViewContext): View | undefined {
  const { format, assessment } = context;
  if (!assessment.remedies) return undefined;
  const { antennas, power, extraHeightM, tiltChangeDeg, access } = assessment.remedies;
  return {
    antennas: antennas.map(({ id }) => id).join(', '),
    shortAntennas: format.few(antennas.map(({ id }) => shortened(id, 24))),
    several: antennas.length > 1,
    power: power && {
      reduction: format.up(-toDb(power.factor), 1),
      transmitters: power.antennas.flatMap((antenna, a) =>
        antenna.transmitters.map((transmitter, t) => ({
          antenna: antenna.id,
          band: bandOf(transmitter, context),
          count: String(transmitter.count),
          before: format.significant(antennas[a].transmitters[t].powerW),
          after: format.significant(transmitter.powerW),
        })),
      ),
    },
    height: extraHeightM !== undefined && {
      extra: format.fixed(extraHeightM, 1),
      antennas: antennas.map(({ id, heightM }) => ({ id, height: format.given(heightM + extraHeightM) })),
    },
    tilt: tiltChangeDeg !== undefined && {
      change: format.fixed(Math.abs(tiltChangeDeg), 1),
      upwards: tiltChangeDeg < 0,
      antennas: antennas.map(({ id, mechanicalDowntiltDeg }) => ({
        id,
        tilt: format.given(mechanicalDowntiltDeg + tiltChangeDeg),
      })),
    },
    access: access?.map(({ building, hours, areaM2 }) => ({
      title: titleOf(building),
      time: format.time(hours),
      area: format.up(Math.max(areaM2, 0.01), 1),
    })),
    mostHeight: String(MOST_EXTRA_HEIGHT_M),
    mostTilt: String(MOST_TILT_CHANGE_DEG),
  };
}
