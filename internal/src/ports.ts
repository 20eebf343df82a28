export const isPort = (port: unknown): port is number =>
  typeof port === 'number' && port === (port & 0xffff)

/** Text that is all digits, as from the environment, becomes a number. */
export const digitsAsNumber = (value: unknown): unknown =>
  typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value
