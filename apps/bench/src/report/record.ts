import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { Failure } from '../failure.js';
import { BENCH, ROOT } from '../paths.js';
import { drawChart } from './chart.js';
import type { Comparison, Growth } from './results.js';
import { comparisonTables, growthTables } from './tables.js';

const PAGE = join(ROOT, 'docs/performance.md');
const CHART = 'images/benchmark.svg';

interface Results {
  comparison: Comparison;
  growth: Growth;
}

const fileOf = (kind: keyof Results): string => join(BENCH, 'results', `${kind}.json`);

export async function record<Kind extends keyof Results>(
  kind: Kind,
  results: Results[Kind],
): Promise<void> {
  await writeFormatted(fileOf(kind), JSON.stringify(results));
  await redraw();
}

/** Rewrites the chart and the page's tables from the saved results. */
export async function redraw(): Promise<void> {
  const [comparison, growth] = [await saved('comparison'), await saved('growth')];
  if (!comparison && !growth) throw new Failure('No results are saved. Run with --record first.');
  let page = await readFile(PAGE, 'utf8');
  if (comparison) {
    await write(join(dirname(PAGE), CHART), drawChart(comparison));
    const image = `![Requests a second of each server, by workload](${CHART})`;
    page = fill(page, 'comparison', `${image}\n\n${comparisonTables(comparison)}`);
  }
  if (growth) page = fill(page, 'growth', growthTables(growth));
  await writeFormatted(PAGE, page);
}

async function saved<Kind extends keyof Results>(kind: Kind): Promise<Results[Kind] | undefined> {
  if (!existsSync(fileOf(kind))) return undefined;
  return JSON.parse(await readFile(fileOf(kind), 'utf8')) as Results[Kind];
}

function fill(page: string, kind: keyof Results, content: string): string {
  const [open, close] = [`<!-- ${kind}:start -->`, `<!-- ${kind}:end -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) {
    throw new Failure(`${PAGE} needs ${open} and then ${close}. Add them, and run "redraw".`);
  }
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`;
}

async function writeFormatted(filepath: string, text: string): Promise<void> {
  await write(filepath, await format(text, { ...(await resolveConfig(PAGE)), filepath }));
}

async function write(path: string, text: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
  console.error(`Wrote ${relative(process.cwd(), path)}`);
}
