import { createApp, host, report } from './shared.js'

const server = (await createApp()).listen(0, host, () => report(server))
process.once('SIGTERM', () => server.close(() => process.exit()))
