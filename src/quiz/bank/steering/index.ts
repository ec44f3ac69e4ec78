import type { Template } from '../../types.ts';
import designScanningArray from './design-scanning-array.ts';

export const templates: readonly Template[] = [designScanningArray];
