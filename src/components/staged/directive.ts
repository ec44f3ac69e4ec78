import type { ClientDirective } from 'astro';

/** As `client:load`, with a pause between running an island's modules and waking it. */
const staged: ClientDirective = async (load) => {
  const hydrate = await load();
  await new Promise((resolve) => setTimeout(resolve));
  await hydrate();
};

export default staged;
