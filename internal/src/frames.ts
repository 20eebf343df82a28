/** Each built file is called lc-<entry>.js. The build fails for an entry that is missing here. */
const OUR_FILE =
  /[\\/]dist[\\/](?:esm|cjs)[\\/]lc-(?:core|inspect|diagnostics|env|express|fastify|k8s|nest|signals|early)\.js[:?]/
const NODES_OWN = /[( ]node:|\(<anonymous>\)|\(index \d+\)/

export const isFrame = (line: string): boolean => /^\s+at /.test(line)

/** Whether a line of a stack is a frame, and neither Node's nor ours. */
export const isUserFrame = (line: string): boolean =>
  isFrame(line) && !OUR_FILE.test(line) && !NODES_OWN.test(line)
