import { expect, it } from 'vitest';
import { fixed, found, roofAt } from '../judging.js';

const withLoss = (loss_db, pfd, confirmed) => {
  const content = roofAt(pfd);
  Object.assign(content.antennas[0], { confirmed }).transmitters[0].loss_db = loss_db;
  return content;
};

it('doubts a loss over 10 dB, where a usual one would put the envelope over the limit', () =>
  expect(
    [withLoss(13, 30), withLoss(10, 30), withLoss(13, 3)].map((own) => found('doubtful_loss', own).length),
  ).toEqual([1, 0, 0]));

it('is settled for that figure alone', () => {
  const { confirmed } = fixed('doubtful_loss', withLoss(13, 30)).antennas[0];
  expect([13, 25].map((lossDb) => found('doubtful_loss', withLoss(lossDb, 30, confirmed)).length)).toEqual([0, 1]);
});
