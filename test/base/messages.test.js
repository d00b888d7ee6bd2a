import { expect, it } from 'vitest';
import { say } from '../../src/base/messages.js';

it('a figure of 0 takes the wording for none', () => {
  const until = (hours) =>
    say('en', 'status.measure_measurement', { where: 'here', stay: 8, hours, time: `${hours} h` });
  expect([2, 0].map(until)).toEqual([
    expect.stringContaining('at most 2 h'),
    expect.stringContaining('transmitters are off'),
  ]);
});
