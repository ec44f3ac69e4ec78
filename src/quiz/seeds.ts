export const MAX_SEED = 2 ** 32 - 1;

/** The variant that a lesson's page is built with. */
export const FIRST_SEED = 1;
