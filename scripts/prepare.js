// Builds what the package ships. npm also runs this when a checkout installs its own dependencies,
// where there is nothing to ship. It is plain JavaScript because Node 24 may not be installed yet.
import { execSync } from 'node:child_process';
import { realpathSync, rmSync } from 'node:fs';
import { sep } from 'node:path';

const { INIT_CWD = '.', npm_command: command = '' } = process.env;
const startedHere = `${realpathSync(INIT_CWD)}${sep}`.startsWith(`${realpathSync('.')}${sep}`);

if (!startedHere || ['pack', 'publish', 'run', 'run-script'].includes(command)) {
  rmSync('lib', { recursive: true, force: true });
  // The build's log goes to stderr, since `npm pack` prints the tarball's name on stdout.
  execSync('npm run build:package', {
    stdio: ['ignore', process.stderr, process.stderr],
    env: {
      ...process.env,
      BASE_PATH: '',
      SITE: '',
      npm_config_global: 'false',
      npm_config_dry_run: 'false',
    },
  });
}
