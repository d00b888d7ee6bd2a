import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { canvasLibrary } from '../../src/document/canvas.js';
import { assess, loadSite, renderReport } from '../../src/index.js';
import { antenna, fixture, host, pdfPages, site, siteFile } from '../helpers.js';

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const textIn = (xml) =>
  [...xml.matchAll(/<w:t(?: [^>]*)?>([^<]*)/g)]
    .map(([, text]) => text.replace(/&(\w+);/g, (_, name) => ENTITIES[name]))
    .join('');
const squeezed = (text) => text.replace(/\s+/g, '');

async function bothOf(file) {
  const assessment = assess(loadSite(file));
  const [pdf, docx] = [await renderReport(assessment), await renderReport(assessment, { format: 'docx' })];
  const parts = unzipSync(docx);
  const xml = (name) => strFromU8(parts[name]);
  return {
    assessment,
    pdf,
    docx,
    parts,
    xml,
    pages: await pdfPages(pdf),
    paragraphs: xml('word/document.xml').split('</w:p>').map(textIn),
  };
}

describe('the Word file of a failing site', () => {
  let both, body;
  beforeAll(async () => {
    both = await bothOf(fixture('failing.yaml'));
    body = both.xml('word/document.xml');
  });

  it("has the PDF's every paragraph, cell, figure and conclusion, in the same order", () => {
    const pdfText = squeezed(
      both.pages.map((page) => page.replace(/№\s2-2026\. Базовая станция FAIL-1 Лист \d+ из \d+/, '')).join(''),
    );
    const paragraphs = both.paragraphs.map(squeezed).filter(Boolean);
    let at = 0;
    for (const paragraph of paragraphs) {
      at = pdfText.indexOf(paragraph, at);
      expect(at, paragraph).toBeGreaterThanOrEqual(0);
    }
    expect(paragraphs.length).toBeGreaterThan(400);
    expect(paragraphs.join()).toContain('объектнесоответствует');
    expect(body.match(/<pic:pic[ >]/g)).toHaveLength(pdfText.match(/Рисунок([А-Я]\.)?\d+—/g).length);
  });

  it("is built of Word's own parts", () => {
    for (const part of [
      'w:val="Heading1"',
      'w:val="Heading2"',
      'w:val="Caption"',
      '<w:tblHeader',
      '<m:rad>',
      '<m:f>',
      '<m:nary>',
      'TOC \\h',
    ])
      expect(body).toContain(part);
    expect(both.xml('word/footer1.xml')).toMatch(/>PAGE<.*>NUMPAGES</s);
    const widths = Object.entries(both.parts).flatMap(([name, bytes]) =>
      name.endsWith('.png') ? Buffer.from(bytes).readUInt32BE(16) : [],
    );
    expect(Math.min(...widths) / (170 / 25.4)).toBeGreaterThan(280);
  });

  it('asks for no update of fields, and has in its contents the pages where the PDF has the headings', () => {
    for (const name of Object.keys(both.parts).filter((part) => part.endsWith('.xml')))
      expect(both.xml(name), name).not.toMatch(/w:dirty="(true|1|on)"|<w:updateFields/);
    const entries = [...body.matchAll(/<w:hyperlink [^>]*w:anchor="_Toc.*?<\/w:hyperlink>/g)];
    expect(entries.length).toBeGreaterThan(10);
    for (const [entry] of entries) {
      const [title, page] = entry.split('<w:tab/>').map(textIn);
      expect(squeezed(both.pages[page - 1])).toContain(squeezed(title));
    }
  });

  it('has the same bytes every time', async () => {
    expect(Buffer.compare(await renderReport(both.assessment, { format: 'docx' }), both.docx)).toBe(0);
  });

  it('comes with a PDF that keeps the rules of PDF/A-2b that can be read off the file', () => {
    const raw = Buffer.from(both.pdf).toString('latin1');
    const count = (pattern) => raw.match(pattern)?.length ?? 0;
    for (const needed of [
      /^%PDF-1\.7\n%[\x80-\xff]{4}/,
      /<pdfaid:part>2<.*<pdfaid:conformance>B</s,
      /\/S \/GTS_PDFA1/,
      /\/DestOutputProfile/,
      /\/ID \[</,
      /\/Lang \(ru-RU\)/,
      /<dc:title>/,
      /%%EOF\n?$/,
    ])
      expect(raw).toMatch(needed);
    expect(raw).not.toMatch(/\/(Encrypt|JavaScript|DeviceCMYK|LZWDecode|Interpolate|Type1)\b/);
    expect(count(/\/FontFile2/g)).toBe(count(/\/Subtype \/Type0/g));
    expect(count(/\/F 4\b/g)).toBe(count(/\/Subtype \/Link/g));
  });
});

it("users' text appears exactly as typed in both formats", async () => {
  const texts = [
    'A|B *x* <b>&amp; {{y}}',
    '# [a](#b) ![c](d) `e` \\n _f_ {.fail}',
    '1. Table: --- ::space 9 <br> &#35;',
  ];
  const [name, address, description] = texts;
  const content = site({
    site: { id: 'x', name, address, description },
    report: { title: name, organization: address },
    buildings: [host({ name })],
    antennas: [antenna({ id: name, model: address })],
  });
  const { pages, paragraphs } = await bothOf(siteFile(content));
  for (const text of texts) {
    expect(pages.join(' ')).toContain(text);
    expect(paragraphs).toContain(text);
  }
  expect(paragraphs.filter((text) => text.startsWith('Рисунок') && text.includes(name)).length).toBeGreaterThan(3);
});

it("a firm's file gives its name, logo, signatories and frame to a site, which may override them", async () => {
  const firm = {
    organization: 'Фирма',
    logo: 'logo.png',
    frame: true,
    signatories: [{ role: 'Проверил', name: 'Подписант' }],
  };
  const files = { 'firm/firm.yaml': firm, 'firm/logo.png': canvasLibrary().createCanvas(90, 30).toBuffer('image/png') };
  const { pages, xml, paragraphs } = await bothOf(
    siteFile(site({ report: { firm: 'firm/firm.yaml', number: 'Н-1', organization: 'Филиал' } }), files),
  );
  expect(pages[0]).toMatch(/Филиал.*Проверил.*Подписант/);
  expect(pages[1]).toMatch(new RegExp(`Изм\\. Лист № докум\\..*Подписант Н-1.*Листов 2 ${pages.length} Филиал`));
  expect(pages[4]).toContain(`Н-1 Лист 5 из ${pages.length}`);
  expect([paragraphs[0], /<pic:pic/.test(xml('word/document.xml').split('</w:p>')[0])]).toEqual(['', true]);
  expect(textIn(xml('word/footer1.xml')) + textIn(xml('word/footer2.xml'))).toMatch(/Листов.*Филиал/);
});
