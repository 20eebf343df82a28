// What the build fills in, in every package.

/** The built files are called lc-<name>.js. */
export const ENTRY_NAMES = [
  'core',
  'inspect',
  'diagnostics',
  'early',
  'env',
  'express',
  'fastify',
  'k8s',
  'nest',
  'signals',
]

export const constants = {
  /** The source of a RegExp for a stack frame that is Node's or ours. */
  INTERNAL_FRAME: JSON.stringify(
    String.raw`[\\/]dist[\\/](?:esm|cjs)[\\/]lc-(?:${ENTRY_NAMES.join('|')})\.js[:?]|[( ]node:|\(<anonymous>\)|\(index \d+\)`,
  ),
}
