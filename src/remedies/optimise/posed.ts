/** One antenna with its settings changed, and what each of its transmitters then gives at a spot. */

import { once } from '../../base/cached.js';
import { sumOf } from '../../base/numbers.js';
import { unlessBad } from '../../base/problem.js';
import { editedFile } from '../../edit/values.js';
import { Model, type Weights } from '../../exposure/model.js';
import type { Place } from '../../exposure/places.js';
import type { Point3 } from '../../geometry/polygon.js';
import { reviseSite } from '../../site/load.js';
import type { Antenna, Site } from '../../site/site.js';
import { coverageLossDb, type Pose, poseEdits, SETTING_KEYS } from './settings.js';

/** A point at which a sum over the transmitters must stay under 1. The sum is linear in their powers. */
export interface Spot {
  place: Place;
  at: Point3;
  /** For all the site's transmitters. */
  weights: Weights;
  /** It stands for a laboratory's reading, which is taken to change as the forecast does. */
  isReading?: true;
  fieldAt(model: Model, weights: Weights): number;
}

/** Somebody must climb to each setting that is changed, so the search changes none that saves less than this. */
const WORTH_A_CHANGE_DB = 0.1;
/** Of two heights that do as well, the search takes the nearer. */
const PER_METRE_DB = 0.01;

export class Posed {
  readonly index: number;
  readonly pose: Pose;
  readonly lossDb: number;
  /** What the search adds to the loss, to keep a plan simple. */
  readonly botherDb: number;
  private readonly site: Site;
  /** Every pose of this antenna that has been asked for. */
  private readonly family: Map<string, Posed>;
  private readonly loads = new Map<Spot, number[]>();

  constructor(site: Site, index: number, pose: Pose = {}, family?: Map<string, Posed>) {
    this.site = site;
    this.index = index;
    this.pose = pose;
    this.family = family ?? new Map([[nameOf(pose), this]]);
    this.lossDb = coverageLossDb(site.antennas[index], pose);
    this.botherDb =
      sumOf(SETTING_KEYS, (key) => (pose[key] ? WORTH_A_CHANGE_DB : 0)) + PER_METRE_DB * Math.abs(pose.height_m ?? 0);
  }

  with(changes: Pose): Posed {
    const pose = { ...this.pose, ...changes };
    if (!this.family.has(nameOf(pose)))
      this.family.set(nameOf(pose), new Posed(this.site, this.index, pose, this.family));
    return this.family.get(nameOf(pose))!;
  }

  /** Undefined where a site file with these settings would be refused. */
  readonly antenna = once((): Antenna | undefined => {
    const { site, index, pose } = this;
    const edits = poseEdits(pose, site.antennas[index], site.source.file, index);
    if (edits.length === 0) return site.antennas[index];
    const { measurements: _, ...file } = editedFile(site.source.file, edits);
    return unlessBad(() => reviseSite(site, { ...file, antennas: [file.antennas[index]] }).antennas[0]);
  });

  private readonly alone = once(() => {
    const { site, index } = this;
    const model = new Model({ ...site, antennas: [this.antenna()!] });
    const units = model.channels.map((_, t) => model.channels.map((__, other) => Number(other === t)));
    return { model, units, first: sumOf(site.antennas.slice(0, index), ({ transmitters }) => transmitters.length) };
  });

  /** Each transmitter's part of the sum, at its present power. */
  loadsAt(spot: Spot): number[] {
    if (!this.loads.has(spot)) {
      const { model, units, first } = this.alone();
      this.loads.set(
        spot,
        units.map((unit, t) => spot.fieldAt(model, unit) * spot.weights[first + t]),
      );
    }
    return this.loads.get(spot)!;
  }
}

const nameOf = (pose: Pose): string => SETTING_KEYS.map((key) => pose[key] ?? 0).join();

/** A pose for each antenna, and for each of its transmitters a factor on the present power. */
export interface Plan {
  poses: Posed[];
  shares: number[][];
}

export const loadOf = ({ poses, shares }: Plan, spot: Spot): number =>
  sumOf(poses, (own) => own.loadsAt(spot).reduce((sum, load, t) => sum + load * shares[own.index][t], 0));

export const atPresentPower = (poses: Posed[]): Plan => ({
  poses,
  shares: poses.map((own) => own.antenna()!.transmitters.map(() => 1)),
});
