import type { Template } from '../../types.ts';
import firstNull from './first-null.ts';

export const templates: readonly Template[] = [firstNull];
