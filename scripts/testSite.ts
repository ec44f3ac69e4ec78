/** Where the site under test is built, apart from `dist/`, and the path that it is served under. */
export const TEST_SITE = { root: '.cache/site', base: '/course/' } as const;
