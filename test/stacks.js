// Vitest has no source maps of what Node itself imported, and would give wrong lines in src/.
import { findSourceMap } from 'node:module';

function inSource(place, url, line, column) {
  const origin = findSourceMap(url)?.findOrigin(Number(line), Number(column));
  return origin?.lineNumber ? `${url}:${origin.lineNumber}:${origin.columnNumber}` : place;
}

const ofVitest = Error.prepareStackTrace;
export const formatStack = (error, frames) => ofVitest(error, frames).replace(/(file:\S+\.ts):(\d+):(\d+)/g, inSource);
