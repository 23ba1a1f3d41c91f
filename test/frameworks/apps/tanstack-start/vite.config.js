import { tanstackStart } from '@tanstack/react-start/plugin/vite';
import react from '@vitejs/plugin-react';
import phantom from 'phantom-loader/vite';

export default {
  plugins: [!process.env.UNSPLIT && phantom({ dev: true, reportPath: 'report.html' }), tanstackStart(), react()],
  build: { outDir: process.env.OUT_DIR },
};
