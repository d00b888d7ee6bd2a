import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { assess, loadSite, renderReport } from '../../src/index.js';
import { fixture, pdfPages, siteFile } from '../helpers.js';

const TEMPLATES = [undefined, fixture('format-1', 'templates'), fixture('release-0.3', 'templates')];

it.each(TEMPLATES)(
  'a locked roof that is under every limit gets a report, with the templates %s',
  async (templates) => {
    const file = siteFile(readFileSync(fixture('cases', 'verdict', 'quiet-locked-roof.yaml')));
    const pages = await pdfPages(await renderReport(assess(loadSite(file, { templates }))));
    expect(pages.join(' ')).toContain('Объект соответствует гигиеническим нормативам.');
  },
);
