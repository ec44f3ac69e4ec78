/** A ratio of fields in decibels. Zero gives −∞. */
export const fieldToDb = (ratio: number): number => 20 * Math.log10(ratio);

export const dbToField = (decibels: number): number => 10 ** (decibels / 20);

/** A ratio of powers, such as directivity, in decibels. */
export const powerToDb = (ratio: number): number => 10 * Math.log10(ratio);

/** The field at half power, relative to the peak. */
export const HALF_POWER_LEVEL: number = Math.SQRT1_2;
