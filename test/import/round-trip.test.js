// One site, written out in many mixes of the forms that tables take, comes back the same or with a named doubt.
import { utils, write } from '@e965/xlsx';
import { Document, Packer, Paragraph, Table, TableCell, TableRow } from 'docx';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { dB, seeded } from '../helpers.js';
import { gainDbi, imported, joined, totalPowerW } from './importing.js';

const BANDS = [
  { standard: 'GSM-900', range: '935-960', mhz: 947.5, watts: 20, count: 2, lossDb: 1.5, dbi: 16.5, widths: [65, 8.5] },
  {
    standard: 'LTE-1800',
    range: '1805-1880',
    mhz: 1842.5,
    watts: 40,
    count: 2,
    lossDb: 0.8,
    dbi: 17.8,
    widths: [63, 6.5],
  },
];
const ROWS = [
  { id: 'A1', at: [1.5, 2], heightM: 34.9, azimuth: 50, mechanical: 1 },
  { id: 'A2', at: [12, -3.5], heightM: 35.5, azimuth: 150, mechanical: 2 },
  { id: 'A3', at: [-4, 6], heightM: 36, azimuth: 310, mechanical: 0 },
].flatMap((antenna, a) => BANDS.map((band, b) => ({ ...antenna, ...band, electrical: 2 + a + b })));

const fixed = (value) => +value.toFixed(3);
const dbm = (watts) => fixed(dB(watts) + 30);
const radiatedW = (r) => r.watts * r.count * 10 ** ((r.dbi - r.lossDb) / 10);
const overRoof = (r) => fixed(r.heightM - 31);

/** For each quantity, the ways to give it: a way is one or more columns, by title. */
const WAYS = [
  ['Антенна', '№ антенны', 'Antenna ID', 'Обозначение антенны'].map((title) => ({ [title]: (r) => r.id })),
  [
    { 'Частота, МГц': (r) => r.mhz },
    { 'Диапазон частот на передачу, МГц': (r) => r.range, 'Частоты приёма, МГц': (r) => r.mhz - 45 },
    { 'Frequency (GHz)': (r) => r.mhz / 1000 },
    { 'Стандарт связи': (r) => r.standard },
  ],
  [
    { 'Мощность передатчика, Вт': (r) => r.watts, 'Кол-во передатчиков': (r) => r.count },
    { 'Pвых, дБм': (r) => dbm(r.watts), TRX: (r) => r.count },
    { 'Tx power (dBW)': (r) => dbm(r.watts) - 30, 'Number of transmitters': (r) => r.count },
    { 'Мощность, Вт': (r) => `${r.count}x${r.watts}` },
    { 'Мощность ПРД, дБм': (r) => `${dbm(r.watts)}+${dbm(r.watts)}` },
    { 'Суммарная мощность, Вт': (r) => r.watts * r.count },
    { 'Мощность на входе антенны, Вт': (r) => fixed(r.watts * r.count * 10 ** (-r.lossDb / 10)) },
    { 'ЭИИМ, дБм': (r) => dbm(radiatedW(r)) },
    { 'ERP, W': (r) => Math.round(radiatedW(r) / 10 ** 0.215) },
  ],
  [
    { 'Потери в АФТ, дБ': (r) => r.lossDb },
    { 'Потери в фидере, дБ': (r) => fixed(r.lossDb - 0.3), 'Потери в джамперах, дБ': () => 0.3 },
    { 'Длина фидера, м': () => 25, 'Затухание, дБ/100 м': (r) => fixed(r.lossDb * 4) },
  ],
  [
    { 'КУ, дБи': (r) => r.dbi },
    { 'Коэф. усиления, дБ': (r) => r.dbi },
    { 'Gain (dBd)': (r) => fixed(r.dbi - 2.15) },
    { 'Усиление антенны': (r) => `${r.dbi} dBi` },
    { 'Коэффициент усиления, раз': (r) => fixed(10 ** (r.dbi / 10)) },
  ],
  [
    { 'Высота подвеса, м': (r) => r.heightM },
    { 'Height AGL (ft)': (r) => fixed(r.heightM / 0.3048) },
    { 'Высота от земли/кровли, м': (r) => `${r.heightM}/${overRoof(r)}` },
    { 'Высота от кровли (от земли), м': (r) => `${overRoof(r)} (${r.heightM})` },
    { 'H от уровня земли, м': (r) => `+${r.heightM}`, 'H от опорной поверхности, м': overRoof },
  ],
  [{ 'Азимут, град.': (r) => r.azimuth }, { Azimuth: (r) => `${r.azimuth}°` }],
  [
    { 'Мех. наклон': (r) => r.mechanical, 'Эл. наклон': (r) => r.electrical },
    { 'Угол места мех./эл.': (r) => `${-r.mechanical}/${-r.electrical}` },
    { 'Угол наклона эл./мех., град': (r) => `${-r.electrical}/${-r.mechanical}` },
    { 'M-Tilt': (r) => r.mechanical, 'E-Tilt': (r) => r.electrical },
  ],
  [
    { 'Ширина ДН гор., град': (r) => r.widths[0], 'Ширина ДН верт., град': (r) => r.widths[1] },
    { 'Ширина ДН в гор./верт. плоскости': (r) => r.widths.join('/') },
    { HBW: (r) => r.widths[0], VBW: (r) => r.widths[1] },
  ],
  [
    { 'X, м': (r) => r.at[0], 'Y, м': (r) => r.at[1] },
    { 'DX (m)': (r) => r.at[0], 'DY (m)': (r) => r.at[1] },
    { 'Координаты X;Y, м': (r) => r.at.join('; ') },
  ],
];

const withCommas = (grid) => grid.map((cells) => cells.map((cell) => String(cell).replace(/(?<=\d)\.(?=\d)/g, ',')));
const book = (bookType) => (grid) =>
  write({ SheetNames: ['Лист1'], Sheets: { Лист1: utils.aoa_to_sheet(grid) } }, { type: 'buffer', bookType });
const cellOf = (text) => new TableCell({ children: [new Paragraph(text)] });

const FILES = {
  csv: (grid) => iconv.encode(joined(withCommas(grid).map((cells) => cells.map((cell) => `"${cell}"`))), 'win1251'),
  tabs: (grid) => joined(grid, '\t'),
  xlsx: book('xlsx'),
  xls: book('biff8'),
  ods: book('ods'),
  docx: (grid) => {
    const rows = withCommas(grid).map((cells) => new TableRow({ children: cells.map(cellOf) }));
    const children = [new Paragraph('Характеристики антенн'), new Table({ rows })];
    return Packer.toBuffer(new Document({ sections: [{ children }] }));
  },
};

function tableOf(seed) {
  const random = seeded(seed);
  const pick = (list) => list[Math.floor(random(0, list.length))];
  const [id, ...others] = WAYS.flatMap((ways) => Object.entries(pick(ways)));
  const columns = [
    id,
    ...others
      .map((column) => [random(), column])
      .sort(([a], [b]) => a - b)
      .map(([, column]) => column),
  ];
  const upright = [columns.map(([title]) => title), ...ROWS.map((row) => columns.map(([, valueOf]) => valueOf(row)))];
  const grid = random() < 0.25 ? columns.map((_, c) => upright.map((cells) => cells[c])) : upright;
  return { titles: upright[0], grid, kind: pick(Object.keys(FILES)) };
}

const near = (value, within) => expect.closeTo(value, -Math.log10(2 * within));

const expected = ROWS.map((r) => ({
  id: r.id,
  position: r.at,
  heightM: near(r.heightM, 0.01),
  azimuth: r.azimuth,
  tilts: [r.mechanical, r.electrical],
  // A band's name does not say where in the band the carrier is.
  mhz: near(r.mhz, 0.06 * r.mhz),
  dbi: near(r.dbi, 0.02),
  radiatedDb: near(dB(radiatedW(r)), 0.03),
  widths: r.widths,
}));

const lossDb = ({ loss_db = 0, feeder }) => loss_db + (feeder ? (feeder.length_m * feeder.loss_db_per_100m) / 100 : 0);

const readBack = (antennas) =>
  antennas.flatMap((antenna) =>
    antenna.transmitters.map((found) => ({
      id: antenna.id,
      position: antenna.position,
      heightM: antenna.height_m,
      azimuth: antenna.azimuth_deg,
      tilts: [antenna.mechanical_downtilt_deg, found.electrical_downtilt_deg],
      mhz: found.frequency_mhz,
      dbi: gainDbi(found),
      radiatedDb: dB(totalPowerW(found)) + gainDbi(found) - lossDb(found),
      widths: [found.pattern.horizontal.beamwidth_deg, found.pattern.vertical.beamwidth_deg],
    })),
  );

it('gets the same site back from 150 tables, and doubts none', async () => {
  const doubted = [];
  for (let seed = 1; seed <= 150; seed++) {
    const { titles, grid, kind } = tableOf(seed);
    const about = `seed ${seed}, ${kind}: ${titles.join(' | ')}`;
    const outcome = await imported(await FILES[kind](grid)).catch((thrown) => thrown);
    expect(outcome.problems ?? outcome.stack, about).toBeUndefined();
    expect(readBack(outcome.site.antennas), about).toEqual(expected);
    if (outcome.doubts.length > 0) doubted.push(`${outcome.doubts} (${about})`);
  }
  expect(doubted).toEqual([]);
});
