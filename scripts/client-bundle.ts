import react from '@vitejs/plugin-react';
import type { InlineConfig } from 'vite';
import { languages } from './languages/plugin.ts';

export const CLIENT_BUNDLE = {
  root: 'client',
  configFile: false,
  logLevel: 'warn',
  plugins: [languages(), react()],
  build: { outDir: '../dist/client', emptyOutDir: true, assetsInlineLimit: 0 },
} satisfies InlineConfig;
