import { createServer } from 'node:net';
import lighthouse from 'lighthouse';
import { median } from './median.ts';

const TARGETS = { performance: 95, accessibility: 100, 'best-practices': 100, seo: 100 };
const RUNS = 5;

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Lighthouse with its default mobile settings: a simulated slow 4G link and a slowed processor. */
export async function benchLighthouse(report, launch, baseURL) {
  for (const path of ['en/array-factor/', 'uk/steering/', 'en/lab/']) {
    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      const port = await freePort();
      const browser = await launch([`--remote-debugging-port=${port}`]);
      runs.push(
        (await lighthouse(baseURL + path, { port, onlyCategories: Object.keys(TARGETS) })).lhr,
      );
      await browser.close();
    }
    for (const [category, least] of Object.entries(TARGETS)) {
      const score = median(runs.map(({ categories }) => 100 * categories[category].score));
      report(`Lighthouse mobile, \`${path}\`, ${category}`, score, { least });
    }
  }
}
