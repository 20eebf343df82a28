// Services as @mitmaro/service-manager users write them. Each gains only its name.
const { lifecycle } = require('@lc/core')

function createService({ failures = 0 } = {}) {
  return {
    async start(service) {
      console.log(`${service.name} is ${service.state}`)
      await new Promise(setImmediate)
      if (failures-- > 0) throw new Error('not yet')
      return `${service.name} is up`
    },
    stop: async () => 'down',
    destroy: async () => 'gone',
  }
}

async function main() {
  const lc = lifecycle({ parallel: true, timeout: 30_000 })
    .register({ name: 'cache', ...createService() })
    .register({ name: 'mail', ...createService({ failures: 1 }) })

  for (const call of ['start', 'start', 'register', 'stop', 'start', 'destroy', 'start']) {
    try {
      await lc[call](() => {})
    } catch (error) {
      console.log(error.code)
    }
    const { state, previousState, result, error } = lc.steps[1]
    console.log(
      `${call}: ${lc.previousState} > ${lc.state}; mail: ${previousState} > ${state}, ${error?.cause.message ?? result}`,
    )
  }
}

void main()
