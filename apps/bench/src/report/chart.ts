import { SERVER_NAMES, SERVERS, type ServerName } from '../servers.js';
import { WORKLOADS } from '../workloads.js';
import { type Comparison, rateOf, whole, type WorkloadResult } from './results.js';

const MARGIN = 24;
const HEADER = 76;
const COLUMNS = 2;
const PANEL = { width: 420, heading: 26, gap: 22 };
const BAR = { left: 142, longest: 205, height: 14, pitch: 20 };
const PANEL_HEIGHT = PANEL.heading + SERVER_NAMES.length * BAR.pitch + PANEL.gap;

const INK = '#1f2328';
const FAINT = '#59636e';
const PEER = '#b6bec8';
const COLOURS: Partial<Record<ServerName, string>> = { mosspole: '#2a7f46', route: FAINT };

/** A panel of bars for each workload. It has its own background, to be legible on a dark page. */
export function drawChart({ workloads, conditions }: Comparison): string {
  const width = 2 * MARGIN + COLUMNS * PANEL.width;
  const height = HEADER + Math.ceil(workloads.length / COLUMNS) * PANEL_HEIGHT;
  const note = `Longer is better. Each workload has its own scale. ${conditions.hardware}.`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"` +
      ` viewBox="0 0 ${width} ${height}" role="img" fill="${INK}" font-size="12"` +
      ' font-family="system-ui, Helvetica, Arial, sans-serif">',
    '<title>Requests a second of each server, by workload</title>',
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    text(MARGIN, 34, 'Requests a second', 'font-size="18" font-weight="600"'),
    text(MARGIN, 54, note, `fill="${FAINT}"`),
    ...workloads.flatMap(drawPanel),
    '</svg>\n',
  ].join('\n');
}

function drawPanel({ name, servers }: WorkloadResult, index: number): string[] {
  const x = MARGIN + (index % COLUMNS) * PANEL.width;
  const y = HEADER + Math.floor(index / COLUMNS) * PANEL_HEIGHT;
  const most = Math.max(...servers.map(({ samples }) => rateOf(samples)));
  const bars = servers.flatMap((server, at) => {
    const rate = rateOf(server.samples);
    const top = y + PANEL.heading + at * BAR.pitch;
    const length = Math.max(1, Math.round((BAR.longest * rate) / most));
    const weight = `font-weight="${server.name === 'mosspole' ? 600 : 400}"`;
    return [
      text(x, top + 11, SERVERS[server.name].title, weight),
      `<rect x="${x + BAR.left}" y="${top}" width="${length}" height="${BAR.height}" rx="2"` +
        ` fill="${COLOURS[server.name] ?? PEER}"/>`,
      text(x + BAR.left + length + 6, top + 11, whole(rate), weight),
    ];
  });
  return [
    text(x, y + 15, name, 'font-size="14" font-weight="600"'),
    text(x + BAR.left, y + 15, WORKLOADS[name].summary, `fill="${FAINT}"`),
    ...bars,
  ];
}

function text(x: number, y: number, content: string, attributes: string): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}
