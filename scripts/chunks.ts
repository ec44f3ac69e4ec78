/**
 * Which modules travel together. Left alone, the bundler makes some sixty small files for a lesson,
 * which compress badly and cost a request each. The first group that matches takes a module.
 */
export const CHUNK_GROUPS = [
  {
    // What the scripts of the site's frame need. Every page loads it, so it stays small.
    name: 'frame',
    test: /preload-helper|src\/(course|progress)\/(?!use|record)|i18n\/lang|figure\/(requests|motion)|lastReached|\/valibot\//,
    minShareCount: 2,
  },
  { name: 'preact', test: /node_modules\/preact\/|src\/i18n\/|widgets\/island/ },
  {
    name: 'figures',
    test: /src\/(core|plot|controls|widgets\/figure)\//,
    minShareCount: 10,
  },
  { name: 'questions', test: /src\/(quiz|progress|widgets\/question)\//, minShareCount: 8 },
];
