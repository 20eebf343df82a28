import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { signals } from '@lc/signals'

/** In your project, @types/bun declares this. */
declare const Bun: {
  serve(options: { port: number; fetch: typeof answer }): { stop(): Promise<void> }
}

const port = Number(process.env.PORT ?? 3000)

async function answer(request: Request): Promise<Response> {
  console.log(`Answering ${request.url}`)
  await sleep(500)
  const isExport = new URL(request.url).pathname === '/export'
  return new Response(isExport ? Buffer.alloc(30_000_000, 'a') : 'done')
}

await lifecycle({ logger: console })
  .use(signals())
  .register({ name: 'db', destroy: () => console.log('Closed the database') })
  .register({
    name: 'http',
    timeout: { stop: Infinity },
    start: () => Bun.serve({ port, fetch: answer }),
    stop: (_ctx, _value, server) => server.stop(),
  })
  .start()
