import { defaultClientConditions } from 'vite';

/** The settings of an app that is built into dist/NAME. */
export const configFor = (name) => ({
  // Relative, so that the app also works when PUBLIC_URL has a path.
  base: './',
  logLevel: 'warn',
  resolve: { conditions: ['pokebox-source', ...defaultClientConditions] },
  build: {
    outDir: `../../dist/${name}`,
    emptyOutDir: true,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      // Or a page that uses one part of libs/ui would load them all.
      treeshake: {
        moduleSideEffects: [{ test: /libs\/ui\/src\/(?!providers).*\.tsx?$/, sideEffects: false }],
      },
      // Libraries mark their files "use client", which means nothing without server rendering.
      onLog: (level, log, show) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && show(level, log),
    },
  },
});
