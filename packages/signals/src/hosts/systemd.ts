import { execFile } from 'node:child_process'
import cluster from 'node:cluster'
import { promisify } from 'node:util'
import { logWarning, type Logger } from '@lc/core'

/** Tells systemd how a `Type=notify` service is doing. Node cannot write to that kind of socket. */
export class Systemd {
  /** Resolves when all that was told so far has been sent. Never rejects. */
  sent: Promise<unknown> = Promise.resolve()
  readonly #logger: Logger

  constructor(logger: Logger) {
    this.#logger = logger
  }

  tellReady(): void {
    this.#tell('READY=1')
  }

  tellStopping(): void {
    // Children inherit the socket, and this message from one of them would stop the whole service.
    const mainPid = process.env.SYSTEMD_EXEC_PID || String(process.pid)
    if (mainPid === String(process.pid) && !cluster.isWorker) this.#tell('STOPPING=1')
  }

  #tell(message: string): void {
    const { NOTIFY_SOCKET, MAINPID } = process.env
    // A command such as ExecStartPost= gets the socket too. For it, MAINPID is another process.
    if (!NOTIFY_SOCKET || (MAINPID && MAINPID !== String(process.pid))) return
    this.sent = this.sent
      // Never with --no-block: the sender would be gone before systemd can tell whose it is.
      .then(() => promisify(execFile)('systemd-notify', [message]))
      .catch((error: NodeJS.ErrnoException) => {
        const why = error.code === 'ENOENT' ? 'systemd-notify is not on the PATH' : error.message
        logWarning(this.#logger, 'LC_FEATURE_OFF', `systemd was not told ${message}: ${why.trim()}`)
      })
  }
}
