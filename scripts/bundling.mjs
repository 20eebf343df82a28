// What every bundle of a package's source has in common.
import { basename } from 'node:path'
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

/** For esbuild, from the `exports` of a package.json. */
export const entryPointsOf = (exports) =>
  Object.values(exports)
    .filter((entry) => entry.import)
    .map(({ import: { types, default: file } }) => ({
      in: `src/${basename(types, '.d.ts')}.ts`,
      out: basename(file, '.js'),
    }))
