import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle, type Plugin } from '@lc/core'
import { k8s } from '@lc/k8s'
import { Gauge, Histogram, register } from 'prom-client'

const outcome = (error: unknown) => (error ? 'failed' : 'ok')
const histogram = (name: string, help: string) =>
  new Histogram({ name, help, labelNames: ['name', 'outcome'] })

const phases = new Gauge({
  name: 'lc_phase_seconds',
  help: 'How long each phase of a step took',
  labelNames: ['step', 'phase'],
})
const checks = histogram('lc_check_seconds', 'Health checks')
const runs = histogram('lc_run_seconds', 'Runs of loops')

const metrics: Plugin = {
  name: 'metrics',
  setup(lc) {
    // These are read at each scrape, so they also show a loop that hangs.
    new Gauge({
      name: 'lc_loop_last_success_timestamp_seconds',
      help: 'When each loop last ended well, or 0',
      labelNames: ['name'],
      collect() {
        this.reset()
        for (const { name, lastSuccess = 0 } of lc.work.loops)
          this.set({ name }, lastSuccess / 1000)
      },
    })
    new Gauge({
      name: 'lc_loop_running_seconds',
      help: 'How long the current run of each loop has taken',
      labelNames: ['name'],
      collect() {
        this.reset()
        for (const { kind, name, age } of lc.work.running)
          if (kind === 'loop') this.set({ name }, age / 1000)
      },
    })
  },
  on: {
    step({ step, phase, duration }) {
      if (duration !== undefined) phases.set({ step, phase }, duration / 1000)
    },
    check: ({ name, duration, error }) =>
      checks.observe({ name, outcome: outcome(error) }, duration / 1000),
    run: ({ name, duration, error }) =>
      runs.observe({ name, outcome: outcome(error) }, duration / 1000),
  },
}

const probes = k8s({
  routes: {
    async '/metrics'(_req, res) {
      res.setHeader('Content-Type', register.contentType).end(await register.metrics())
    },
  },
})

await lifecycle({ logger: console })
  .use(probes)
  .use(metrics)
  .register({ name: 'db', init: () => sleep(200), check: () => true })
  .register({ name: 'cache', critical: false, init() {}, check: () => false })
  .loop(() => sleep(50), { name: 'sweep', interval: 1000 })
  .loop(({ signal }) => sleep(3_600_000, undefined, { signal }), { name: 'export', interval: 1000 })
  .start()
