// Typical stations, which practice accepts.
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fixture } from '../helpers.js';
import { fixed, known, resultOf } from './judging.js';

const ordinary = (name) => known(name, undefined, 'ordinary');
const inConcrete = (content) => ({
  ...content,
  buildings: content.buildings.map((own) => ({ ...own, roof_structure: 'железобетон', wall_structure: 'железобетон' })),
});
const indoors = ({ measurement_points: points }) => points.filter(({ place }) => place === 'indoors');

const NAMES = readdirSync(fixture('cases', 'ordinary')).map((name) => name.replace('.yaml', ''));

it.each(NAMES.filter((name) => name !== 'office-facade-mount'))(
  '%s complies, and its slabs settle its flats',
  (name) => {
    const result = resultOf(ordinary(name));
    expect(result.status).toMatch(/^(pass|conditional)$/);
    if (indoors(result).length === 0) return;
    const inFlats = result.conditions.filter(
      ({ code, values }) => code === 'measurement' && values.place === 'indoors',
    );
    expect(inFlats.map(({ message }) => message)).toEqual([expect.stringContaining('roof_structure')]);
    expect(indoors(resultOf(inConcrete(ordinary(name))))).toEqual([]);
  },
);

it('the façade mount complies with the blind areas that its failure names', () => {
  const content = fixed('public_limit', ordinary('office-facade-mount'));
  const { status, conditions, buildings } = resultOf(content);
  expect([status, buildings[0].facade.needs_measurement]).toEqual(['conditional', false]);
  // Half a metre behind a panel, the method asks more of the wall than any structure is credited with.
  expect(conditions.find(({ code }) => code === 'wall_loss').message).toContain('concrete gives only 15 dB');
});
