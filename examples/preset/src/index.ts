// What a platform team publishes: every service of the company begins with `service(name)`.
import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { k8s } from '@lc/k8s'
import { pino } from 'pino'
import { withDatabase } from './database.js'
import { metrics, sendMetrics } from './metrics.js'

export { db, withDatabase } from './database.js'
export { gauge } from './metrics.js'

/** A lifecycle with JSON logs, variables, signals, probes, `/metrics` and a database. */
export function service(name: string) {
  const logger = pino({ name })
  const lc = lifecycle({ name, logger })
    .use(env())
    .use(k8s({ routes: { '/metrics': sendMetrics } }))
    .use(metrics())
    .on('exit', () => new Promise((resolve) => logger.flush(resolve)))
  return withDatabase(lc)
}
