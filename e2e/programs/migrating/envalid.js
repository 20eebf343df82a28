import { readEnv } from '@lc/env'

export const config = readEnv([
  { name: 'DATABASE_URL', type: 'url', hint: 'Where the orders are kept' },
  { name: 'PORT', type: 'port', default: 3000 },
  { name: 'LOG_LEVEL', choices: ['info', 'debug'], default: 'info' },
])
