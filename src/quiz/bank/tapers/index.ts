import type { Template } from '../../types.ts';

export const templates: readonly Template[] = [];
