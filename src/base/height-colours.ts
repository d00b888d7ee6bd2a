/** From the strictest band of permitted heights. Each is lighter than the last, so the order shows in grey too. */
const COLOURS = ['#d9703c', '#e68f55', '#efab72', '#f5c392', '#f9d7b1', '#fce6cc', '#fef2e3'];

export const heightColour = (band: number, bands: number): string =>
  COLOURS[Math.round((band * (COLOURS.length - 1)) / Math.max(1, bands - 1))];
