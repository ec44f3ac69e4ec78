import { TEST_SITE } from '../../../scripts/testSite.ts';
import { serveSite } from '../../../src/cli/serveSite.ts';

/** Serves the built site under its base path on a free port, for the whole run. */
export default async function serve() {
  const server = await serveSite(TEST_SITE);
  process.env.TEST_SITE_URL = `http://127.0.0.1:${server.address().port}${TEST_SITE.base}`;
  return () => server.close().closeAllConnections();
}
