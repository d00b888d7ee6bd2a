const MIB = 1024 * 1024;

/** Sizes past which input is refused. docs/site-file.md lists them. */
export const LIMITS = {
  yamlBytes: 4 * MIB,
  yamlDepth: 20,
  yamlAliases: 2000,
  /** Values in a YAML file, with aliases expanded. */
  yamlValues: 200_000,
  patternBytes: 8 * MIB,
  patternsInFile: 1000,
  patternSamples: 10_000,
  tableBytes: 16 * MIB,
  tableCells: 500_000,
  tableRows: 20_000,
  unzippedBytes: 16 * MIB,
  /** Of a map, also once unpacked. */
  mapBytes: 64 * MIB,
  /** Of any file to import, before its kind is known. */
  importBytes: 256 * MIB,
  imageBytes: 32 * MIB,
  imagePixels: 50_000_000,
  antennas: 200,
  transmittersPerAntenna: 64,
  nearby: 30,
  buildings: 2000,
  streets: 500,
  verticesPerOutline: 1000,
  vertices: 40_000,
  controlPoints: 2000,
  spotHeights: 200_000,
  gridPoints: 100_000_000,
  /** Of one transmitter entry: power at the antenna times gain. */
  eirpW: 1e8,
  /** How far a building or point may lie from the first antenna. */
  siteRadiusM: 20_000,
} as const;
