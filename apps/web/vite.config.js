import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { configFor } from '../../libs/ui/vite.config.js';

/** Brotli's highest quality would save a twentieth, and add seconds to every first start. */
const ENCODINGS = {
  br: (text) => promisify(brotliCompress)(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gz: (text) => promisify(gzip)(text, { level: 9 }),
};

/** Writes a compressed copy beside each script and style sheet, which the server sends as it is. */
const precompress = {
  name: 'precompress',
  async writeBundle({ dir }, bundle) {
    for (const { fileName, code, source } of Object.values(bundle)) {
      if (!/\.(js|css)$/.test(fileName)) continue;
      for (const [ending, compress] of Object.entries(ENCODINGS))
        await writeFile(join(dir, `${fileName}.${ending}`), await compress(code ?? source));
    }
  },
};

export default { ...configFor('web'), plugins: [precompress] };
