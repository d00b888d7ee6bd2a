import { getDocument, GlobalWorkerOptions } from 'pdfjs-dist/legacy/build/pdf.mjs';

GlobalWorkerOptions.workerSrc = 'dist/web/pdf-worker.js';

const PIXELS_PER_PT = 1.6;

/** Each page is drawn when it comes into view. */
export function showPages(bytes: Uint8Array, box: HTMLElement, onFault: (thrown: unknown) => void): () => void {
  // Glyphs are drawn as outlines, since the page may load no fonts.
  const loading = getDocument({ data: bytes.slice(), disableFontFace: true, isEvalSupported: false, useWasm: false });
  const draws = new Map<Element, () => unknown>();
  const watcher = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      watcher.unobserve(target);
      draws.get(target)!();
    }
  });
  const fail = (thrown: unknown): unknown => loading.destroyed || onFault(thrown);
  loading.promise
    .then(async (pdf) => {
      for (let number = 1; number <= pdf.numPages; number++) {
        const page = await pdf.getPage(number);
        const viewport = page.getViewport({ scale: PIXELS_PER_PT });
        const canvas = Object.assign(document.createElement('canvas'), {
          width: viewport.width,
          height: viewport.height,
        });
        draws.set(canvas, () =>
          page.render({ canvas, viewport }).promise.then(() => canvas.classList.add('drawn'), fail),
        );
        watcher.observe(box.appendChild(canvas));
      }
    })
    .catch(fail);
  return () => {
    watcher.disconnect();
    box.replaceChildren();
    void loading.destroy();
  };
}
