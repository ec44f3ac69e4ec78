import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { ensureBrowser } from './ensureBrowser.ts';

interface Tally {
  passed: number;
  failed: number;
}

interface Step {
  script: string;
  args?: string;
  /** Counts the tests in the step's JSON report. Without it the step is one check. */
  count?: (report: never) => Tally;
}

const REPORT = '.cache/report.json';

const STEPS: Step[] = [
  { script: 'lint' },
  { script: 'format:check' },
  { script: 'spell' },
  { script: 'types' },
  {
    script: 'test:unit',
    args: `--reporter=dot --reporter=json --outputFile=${REPORT}`,
    count: (report: { numPassedTests: number; numFailedTests: number }) => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
    }),
  },
  { script: 'test:site' },
  {
    script: 'test:e2e',
    args: '--reporter=dot,json',
    count: ({ stats }: { stats: { expected: number; unexpected: number } }) => ({
      passed: stats.expected,
      failed: stats.unexpected,
    }),
  },
];

function run({ script, args = '', count }: Step): Tally {
  console.log(`\n── npm run ${script}`);
  rmSync(REPORT, { force: true });
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT };
  const { status } = spawnSync(`npm run -s ${script} -- ${args}`, {
    shell: true,
    stdio: 'inherit',
    env,
  });
  const { passed, failed } =
    count && existsSync(REPORT)
      ? count(JSON.parse(readFileSync(REPORT, 'utf8')) as never)
      : { passed: Number(status === 0), failed: 0 };
  // A runner can fail outside any test, as when a file does not load.
  return { passed, failed: Math.max(failed, Number(status !== 0)) };
}

process.env['ASTRO_TELEMETRY_DISABLED'] = '1';
ensureBrowser();
const tallies = STEPS.map(run);
const total = (key: keyof Tally): number => tallies.reduce((sum, tally) => sum + tally[key], 0);
const failing = STEPS.filter((_, index) => tallies[index]?.failed).map(({ script }) => script);
if (failing.length > 0) console.log(`\nFailed in: ${failing.join(', ')}`);
console.log(`\n${total('passed')} passed, ${total('failed')} failed`);
process.exitCode = Number(failing.length > 0);
