import { createHttpTerminator } from 'http-terminator'
import { createApp, host, report } from './shared.js'

const server = (await createApp()).listen(0, host, () => report(server))
const terminator = createHttpTerminator({ server })
process.once('SIGTERM', () => void terminator.terminate().then(() => process.exit()))
