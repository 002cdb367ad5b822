import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the console also works when PUBLIC_URL has a path.
  base: './',
  logLevel: 'warn',
  resolve: { conditions: ['pokebox-source', ...defaultClientConditions] },
  build: {
    outDir: '../../dist/admin',
    emptyOutDir: true,
    chunkSizeWarningLimit: 800,
    // Libraries mark their files "use client", which means nothing without server rendering.
    rolldownOptions: {
      onLog: (level, log, show) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && show(level, log),
    },
  },
});
