/** The plan's two pictures: the user's map, and the field over it. */

import { effect, signal, type Signal } from '@preact/signals';
import ImageLayer from 'ol/layer/Image.js';
import type OlMap from 'ol/Map.js';
import ImageCanvas from 'ol/source/ImageCanvas.js';
import type { Point } from '../../../geometry/polygon.js';
import { addressOf } from '../api.js';
import { paint } from '../colours.js';
import type { Session } from '../session.js';
import { newestOnly } from '../workers.js';

type Corners = [topLeft: Point, topRight: Point, bottomLeft: Point];

class PictureLayer {
  readonly layer: ImageLayer<ImageCanvas>;
  private shown: { image: HTMLCanvasElement | HTMLImageElement; corners: Corners } | undefined;

  constructor(opacity: number, className: string) {
    const canvasFunction = (
      extent: number[],
      _resolution: number,
      _ratio: number,
      [width, height]: number[],
    ): HTMLCanvasElement => {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      if (!this.shown) return canvas;
      const scale = width / (extent[2] - extent[0]);
      const [from, right, down] = this.shown.corners.map(([x, y]) => [
        (x - extent[0]) * scale,
        (extent[3] - y) * scale,
      ]);
      const context = canvas.getContext('2d')!;
      context.setTransform(
        right[0] - from[0],
        right[1] - from[1],
        down[0] - from[0],
        down[1] - from[1],
        from[0],
        from[1],
      );
      context.drawImage(this.shown.image, 0, 0, 1, 1);
      return canvas;
    };
    this.layer = new ImageLayer({ opacity, className, source: new ImageCanvas({ canvasFunction, ratio: 1 }) });
  }

  show(shown: PictureLayer['shown']): void {
    this.shown = shown;
    this.layer.getSource()!.changed();
  }
}

export function showMap(session: Session, map: OlMap): () => void {
  const picture = new PictureLayer(0.8, 'map-picture');
  map.addLayer(picture.layer);
  const image = new Image();
  return effect(() => {
    const { map: own, file, source } = session.reading.value ?? {};
    // While the text cannot be read, the map stays.
    if (!own) return void (file && picture.show(undefined));
    const address = addressOf('input', { site: source!.site, ref: own.reference, epoch: String(source!.epoch) });
    if (!image.src.endsWith(address)) image.src = address;
    image.decode().then(
      () => picture.show({ image, corners: own.corners }),
      () => {},
    );
  });
}

/** Pixels to a sample: first what can follow a hand, and then what looks well. */
const PASSES_PX = [9, 3];

/** `shownFor` is the field's key of the picture that is on the plan. */
export function showField(session: Session, map: OlMap): { shownFor: Signal<string | undefined>; stop(): void } {
  const picture = new PictureLayer(0.72, 'field');
  const [shownFor, moves, newest] = [signal<string>(), signal(0), newestOnly(session.report)];
  map.addLayer(picture.layer);
  map.on('moveend', () => moves.value++);
  const stop = effect(() => {
    const [fieldKey, level, dragged, startMs] = [
      session.fieldKey.value,
      session.level.value,
      session.dragged.value,
      performance.now(),
    ];
    picture.layer.setVisible(!level.ofHeights);
    if (!moves.value) return;
    newest(async (isStale) => {
      const [size, [minX, minY, maxX, maxY]] = [map.getSize()!, map.getView().calculateExtent()];
      for (const pixels of dragged ? PASSES_PX.slice(0, 1) : PASSES_PX) {
        const [width, height] = size.map((side) => Math.max(2, Math.ceil(side / pixels)));
        const found = await session.live.call('plan', level, { minX, minY, maxX, maxY }, width, height, dragged);
        picture.show(
          found && {
            image: paint(found, 3),
            corners: [
              [minX, maxY],
              [maxX, maxY],
              [minX, minY],
            ],
          },
        );
        shownFor.value = fieldKey;
        if (dragged) map.once('postrender', () => performance.measure('map', { start: startMs }));
        if (isStale()) return;
      }
    });
  });
  return { shownFor, stop };
}
