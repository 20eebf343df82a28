// What every bundle of a package's source has in common.
import { fileURLToPath } from 'node:url'

const internal = fileURLToPath(new URL('../internal/src', import.meta.url))

/** For esbuild. Other packages stay imports, but the private one is copied in. */
export const bundling = {
  bundle: true,
  packages: 'external',
  alias: { '@lc/internal': internal },
  platform: 'node',
  target: 'node20.19',
}
