import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { defineStep } from '@lc/core'

export interface Spool {
  readonly inbox: string
  waiting(): Promise<string[]>
  /** Does nothing if another call has taken the job. */
  work(job: string): Promise<void>
}

/** A queue made of folders. A job is a file in `inbox`; its result is the text in capitals. */
export const spool = defineStep({
  name: 'spool',
  env: [
    { name: 'SPOOL', hint: 'A folder for the jobs, such as ./spool' },
    { name: 'JOB_TIME', type: 'duration', default: '1s', hint: 'How long a job takes' },
  ],
  async init({ env, logger }): Promise<Spool> {
    const path = (folder: string, job = ''): string => join(env.SPOOL, folder, job)
    for (const folder of ['inbox', 'taken', 'done']) await mkdir(path(folder), { recursive: true })

    return {
      inbox: path('inbox'),
      waiting: () => readdir(path('inbox')),
      async work(job) {
        try {
          await rename(path('inbox', job), path('taken', job))
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code === 'ENOENT') return
          throw error
        }
        logger.info(`Began ${job}.`)
        await sleep(env.JOB_TIME)
        await writeFile(
          path('done', job),
          (await readFile(path('taken', job), 'utf8')).toUpperCase(),
        )
        await rm(path('taken', job))
        logger.info(`Finished ${job}.`)
      },
    }
  },
})
