import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { defineStep, type Logger } from '@lc/core'

const FOLDERS = ['inbox', 'taken', 'done', 'failed'] as const
type Folder = (typeof FOLDERS)[number]

/** A queue made of folders. A job is a file in `inbox`, and is in `taken` while a worker has it. */
class Spool {
  readonly #root: string
  readonly #logger: Logger
  readonly #held = new Set<string>()

  constructor(root: string, logger: Logger) {
    this.#root = root
    this.#logger = logger
  }

  async take(max: number): Promise<string[]> {
    const jobs: string[] = []
    for (const job of await readdir(this.#path('inbox'))) {
      if (jobs.length < max && (await this.#claim(job))) jobs.push(job)
    }
    return jobs
  }

  read(job: string): Promise<string> {
    return readFile(this.#path('taken', job), 'utf8')
  }

  save(job: string, result: string): Promise<void> {
    return writeFile(this.#path('done', job), result)
  }

  async remove(job: string): Promise<void> {
    await rm(this.#path('taken', job))
    this.#held.delete(job)
  }

  putBack(job: string): Promise<void> {
    return this.#release(job, 'inbox')
  }

  async setAside(job: string, error: unknown): Promise<void> {
    await this.#release(job, 'failed')
    this.#logger.info(`A job failed, and is now in "failed": ${String(error)}`)
  }

  /** No job waits, and this process has none. */
  async isEmpty(): Promise<boolean> {
    return (await readdir(this.#path('inbox'))).length === 0 && this.#held.size === 0
  }

  /** False if another worker was quicker. */
  async #claim(job: string): Promise<boolean> {
    this.#held.add(job)
    try {
      await rename(this.#path('inbox', job), this.#path('taken', job))
      return true
    } catch (error) {
      this.#held.delete(job)
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false
      throw error
    }
  }

  async #release(job: string, to: Folder): Promise<void> {
    await rename(this.#path('taken', job), this.#path(to, job))
    this.#held.delete(job)
  }

  #path(folder: Folder, job = ''): string {
    return join(this.#root, folder, job)
  }
}

export const spool = defineStep({
  name: 'spool',
  env: [{ name: 'SPOOL', hint: 'A folder for the jobs, such as ./spool' }],
  async init({ env, logger }) {
    for (const folder of FOLDERS) await mkdir(join(env.SPOOL, folder), { recursive: true })
    return new Spool(env.SPOOL, logger)
  },
})
