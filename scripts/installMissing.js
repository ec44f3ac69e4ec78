// Plain JavaScript, because it runs on the system's Node before Node 24 is installed.
import { spawnSync } from 'node:child_process';

const complete = spawnSync('npm ls --include=dev', { shell: true, stdio: 'ignore' }).status === 0;
if (!complete) {
  console.log('Installing dependencies…');
  // Astro's engine warnings are about the system's Node, which no script runs on.
  const install = 'npm ci --include=dev --no-audit --no-fund --loglevel=error';
  process.exitCode = spawnSync(install, { shell: true, stdio: 'inherit' }).status ?? 1;
}
