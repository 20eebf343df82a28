import type { IncomingMessage, ServerResponse } from 'node:http'
import { defineStep, type Plugin, type ResultEvent, type ValuesOf } from '@lc/core'
import { Gauge, Histogram, register } from 'prom-client'

export async function sendMetrics(_req: IncomingMessage, res: ServerResponse): Promise<void> {
  res.setHeader('Content-Type', register.contentType).end(await register.metrics())
}

function timer(name: string, help: string): (event: ResultEvent) => void {
  const histogram = new Histogram({ name, help, labelNames: ['name', 'outcome'] })
  return ({ name, duration, error }) =>
    histogram.observe({ name, outcome: error ? 'failed' : 'ok' }, duration / 1000)
}

const timeRun = timer('run_seconds', 'Runs of routines')
const timeCheck = timer('check_seconds', 'Health checks')

/** Times every routine and every check. */
export const metrics = (): Plugin => ({ name: 'metrics', on: { run: timeRun, check: timeCheck } })

/** A step that reports one figure, which it reads from the team's steps at each scrape. */
export const gauge = <const Import extends { readonly name: string }>(
  name: string,
  imports: readonly Import[],
  read: (values: ValuesOf<Import>) => number,
) =>
  defineStep({
    name,
    imports,
    init(ctx) {
      new Gauge({
        name,
        help: name,
        collect() {
          this.set(read(ctx))
        },
      })
      ctx.defer(() => register.removeSingleMetric(name))
    },
  })
