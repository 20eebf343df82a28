/** Each built file is dist/<format>/lc-<entry>.js. A user's bundle has no such name. */
const OUR_FILE = /[\\/]dist[\\/](?:esm|cjs)[\\/]lc-[\w-]+\.js[:?]/
const NODES_OWN = /[( ]node:|\(<anonymous>\)|\(index \d+\)/

export const isFrame = (line: string): boolean => /^\s+at /.test(line)

/** Whether a line of a stack is a frame, and neither Node's nor ours. */
export const isUserFrame = (line: string): boolean =>
  isFrame(line) && !OUR_FILE.test(line) && !NODES_OWN.test(line)
