// An operator's table and a map, as a rooftop job starts from. The street is made up.
import { toLatLon } from '../../../src/geometry/geodesy.js';

export const MIDDLE = { lat: 56.8, lon: 60.6 };

/** x, y of the middle, length, width, storeys and house number. The fourth and the fifth have no height. */
const HOUSES = [
  [40, 20, 60, 14, 9, 12],
  [55, 72, 24, 24, 12, 14],
  [-30, 25, 14, 60, 5, 10],
  [85, -25, 40, 18, undefined, 7],
  [-25, -30, 36, 14, undefined, 5],
  ...[-3, -2, -1, 0, 1, 2, 3].flatMap((i) => [
    [90 * i, 150, 64, 14, 5, 27 + 2 * i],
    [90 * i, -130, 64, 14, 5, 48 + 2 * i],
    [90 * i, 280, 64, 14, 9, 67 + 2 * i],
    [90 * i, -280, 64, 14, 9, 88 + 2 * i],
  ]),
];

function feature([x, y, lengthM, widthM, storeys, number], i) {
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ].map(([right, up]) => toLatLon(MIDDLE, [x + (right * lengthM) / 2, y + (up * widthM) / 2]));
  return {
    type: 'Feature',
    id: `way/${4_670_500 + i}`,
    properties: {
      building: 'apartments',
      'building:levels': storeys,
      'addr:street': 'ул. Лесная',
      'addr:housenumber': number,
    },
    geometry: { type: 'Polygon', coordinates: [corners.map(({ lat, lon }) => [lon, lat])] },
  };
}

export const MAP = JSON.stringify({ type: 'FeatureCollection', features: HOUSES.map(feature) });

const BANDS = ['GSM-900;900;20;2;0,5;16;9,5', 'LTE-1800;1800;20;2;0,5;17,5;6,5', 'UMTS-2100;2100;20;2;0,5;17,8;6'];

/** It gives no coordinates. */
export const tableWith = (...moreBands) =>
  [
    'Технические характеристики БС 66-00417',
    'Владелец: ООО «Оператор»',
    'Адрес: г. Энск, ул. Лесная, 12',
    '',
    '№ антенны;Стандарт;Диапазон, МГц;Мощность передатчика, Вт;Кол-во передатчиков;Потери в АФТ, дБ;Коэффициент усиления, дБи;Ширина ДН верт., град;' +
      'Ширина ДН гориз., град;Высота подвеса от земли, м;Высота подвеса от кровли, м;Азимут, град;Мех. наклон, град;Эл. наклон, град',
    ...[20, 140, 260].flatMap((azimuth, i) =>
      [...BANDS, ...moreBands].map((band) => `А${i + 1};${band};65;32;4;${azimuth};0;4`),
    ),
  ].join('\r\n');
