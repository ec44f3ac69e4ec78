import type { AstroIntegration } from 'astro';

declare module 'astro' {
  interface AstroClientDirectives {
    'client:staged'?: boolean;
  }
}

/** Adds `client:staged`, for an island so large that one task would stall a slow phone. */
export const stagedIslands: AstroIntegration = {
  name: 'staged-islands',
  hooks: {
    'astro:config:setup': ({ addClientDirective }) =>
      addClientDirective({ name: 'staged', entrypoint: './src/components/staged/directive.ts' }),
  },
};
