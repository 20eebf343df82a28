/** Bun and Deno have Node's modules, but not all of its inspector and async hooks. */
export function otherRuntime(): 'Bun' | 'Deno' | undefined {
  if (process.versions.bun) return 'Bun'
  return process.versions.deno ? 'Deno' : undefined
}
