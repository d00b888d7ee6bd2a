// What must hold for any site. PRTO_SEEDS=500 tries many more than a usual run does.
import { describe, expect, it } from 'vitest';
import { DiskInputs } from '../../src/disk/inputs.js';
import { exposureOf } from '../../src/exposure/exposure.js';
import { assessSite, loadSite } from '../../src/pipeline.js';
import { composeReport } from '../../src/report/compose.js';
import { configurationOf } from '../../src/site/configuration.js';
import { judge } from '../../src/verdict/judge.js';
import { fixture, load, seeded, siteFile } from '../helpers.js';
import { withSteps } from '../remedies/typed.js';
import { resultOf, statusOf } from './judging.js';
import { randomProtocol, randomStation } from './random-stations.js';

/** The last test checks that these few have every kind of case between them. */
const USUAL_SEEDS = [1, 2, 4, 10, 12, 13, 35, 47, 50, 63, 68, 73, 77, 102, 108, 110, 219];
const SEEDS = process.env.PRTO_SEEDS
  ? Array.from({ length: Number(process.env.PRTO_SEEDS) }, (_, i) => i + 1)
  : USUAL_SEEDS;
const BEST_FIRST = ['pass', 'conditional', 'incomplete', 'fail'];
const RELEASED = [fixture('format-1', 'templates'), fixture('release-0.3', 'templates')];

/** Every other station has been measured. */
function stationOf(seed) {
  const content = randomStation(seed);
  if (seed % 2) return content;
  const [points, code] = [resultOf(content).measurement_points, configurationOf(load(content).antennas)];
  return { ...content, measurements: [randomProtocol(seed, content, points, code)] };
}

const assessed = new Map();

function assessedStation(seed) {
  if (!assessed.has(seed)) {
    const content = stationOf(seed);
    assessed.set(seed, { content, ...assessSite(load(content)) });
  }
  return assessed.get(seed);
}

const awaitsMeasurement = ({ findings }) =>
  findings.some(({ code }) => /^(measurement|remeasure|roof_loss|wall_loss)$/.test(code));

describe.each(SEEDS)('station %i', (seed) => {
  it('reaches exactly the stated status with each remedy, typed in as printed', () => {
    const { content, result } = assessedStation(seed);
    const failsByForecast = result.failures.some(({ code }) => code !== 'measured');
    expect(result.remedies !== null).toBe(failsByForecast);
    const plans = (result.remedies?.options ?? []).flatMap(({ without_measurement: further, ...plan }) =>
      further ? [plan, { ...further, needs_measurement: false }] : [plan],
    );
    for (const { steps, status, needs_measurement: measure } of plans) {
      const reached = judge(exposureOf(load(withSteps(content, steps))));
      expect([reached.status, awaitsMeasurement(reached)], JSON.stringify(steps)).toEqual([status, measure]);
      expect(status).not.toBe('fail');
      // A cut is printed in decibels too, and those must cut no less than its watts.
      for (const { antennas, reduction_db: cutDb, power } of steps.filter(({ kind }) => kind === 'power')) {
        const present = content.antennas.filter(({ id }) => antennas.includes(id)).flatMap((own) => own.transmitters);
        for (const [i, { power_w: watts }] of present.entries())
          expect(watts * 10 ** (-cutDb / 10)).toBeLessThanOrEqual(power[i].power_w * (1 + 1e-9));
      }
    }
  });

  it('gets a report in both languages, and with a released copy of the templates', async () => {
    const { content, assessment } = assessedStation(seed);
    const [ru, en] = ['ru', 'en'].map((language) => siteFile({ ...content, report: { language } }));
    const copied = [[ru, en][seed % 3 ? 0 : 1], RELEASED[(seed >> 1) % 2]];
    for (const [file, templates] of [[ru], [en], copied]) {
      const { report, templates: own } = loadSite(new DiskInputs(file, templates));
      const site = { ...assessment.site, report, templates: own };
      const { document, warnings } = await composeReport({ ...assessment, site }, '2026-12-20');
      const words = JSON.stringify(document.blocks.filter(({ kind }) => kind !== 'figure'));
      expect(words).not.toMatch(/undefined|NaN|Infinity|\{\{/);
      expect(warnings.filter(({ code }) => code !== 'template.no_status')).toEqual([]);
      expect(document.banner !== undefined).toBe(assessment.gaps.length > 0);
    }
  });

  it('gets no better a status for more power, in one transmitter or in all', () => {
    const { content, result } = assessedStation(seed);
    const random = seeded(seed);
    for (const count of new Set([1, content.antennas.length])) {
      const [stronger, factor] = [structuredClone(content), 10 ** random(0.01, 0.5)];
      for (const { transmitters } of stronger.antennas.slice(-count)) transmitters[0].power_w *= factor;
      expect(BEST_FIRST.indexOf(statusOf(stronger))).toBeGreaterThanOrEqual(BEST_FIRST.indexOf(result.status));
    }
  });
});

it('these stations have every status, exemption, kind of remedy and result of a reading', () => {
  const results = USUAL_SEEDS.map((seed) => assessedStation(seed).result);
  const seen = results.flatMap(({ status, failures, conditions, remedies, readings }) => [
    status,
    ...[...failures, ...conditions].map(({ code }) => code),
    ...(remedies?.options ?? []).map(({ steps }) => steps[0].kind),
    ...readings.map(({ result }) => result),
  ]);
  const wanted = [
    BEST_FIRST,
    [
      'staff_only',
      'closed_roof',
      'closed_area',
      'technical_building',
      'attic',
      'staff_point',
      'roof_loss',
      'duty_factor',
    ],
    ['public_limit', 'staff_time', 'measured', 'measurement', 'remeasure'],
    ['power', 'tilt', 'azimuth', 'height', 'fence', 'access'],
    ['within', 'unsure', 'over', 'lapsed'],
  ];
  expect(wanted.flat().filter((word) => !seen.includes(word))).toEqual([]);
});
