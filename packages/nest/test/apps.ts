import { join } from 'node:path'
import { Child, repoRoot, tempFolder } from '@lc/testkit'
import type { Server } from '@lc/testkit/servers'
import { buildSync } from 'esbuild'
import ts from 'typescript5'
import { afterAll, beforeAll, expect } from 'vitest'

/** Each version of Nest, with the folder whose programs import it. */
export const NEST_VERSIONS = [
  ['Nest 11', join(repoRoot, 'e2e/nest11')],
  ['Nest 12', join(repoRoot, 'packages/nest')],
] as const

const PRELUDE = `
  import 'reflect-metadata'
  import { once } from 'node:events'
  import { setTimeout as sleep } from 'node:timers/promises'
  import { lifecycle } from '@lc/core'
  import { LifecycleModule, LifecycleService, serveNest } from '@lc/nest'
  import { signals } from '@lc/signals'
  import { BullModule as Bull, OnQueueCompleted, OnQueueFailed, Process, Processor as BullProcessor } from '@nestjs/bull'
  import { BullModule, BullRegistrar, InjectQueue, Processor, WorkerHost } from '@nestjs/bullmq'
  import { Body, Controller, Get, Injectable, Logger, Module, Post, Scope, SetMetadata, UseGuards, UseInterceptors } from '@nestjs/common'
  import { NestFactory } from '@nestjs/core'
  import { CommandBus, CommandHandler, CqrsModule, EventBus, EventsHandler } from '@nestjs/cqrs'
  import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter'
  import { Ctx, EventPattern, GrpcMethod, MessagePattern, Payload, Transport } from '@nestjs/microservices'
  import { FastifyAdapter } from '@nestjs/platform-fastify'
  import { Cron, Interval, ScheduleModule, Timeout } from '@nestjs/schedule'
  import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets'
  import { timer, map } from 'rxjs'

  const say = (text) => console.log('> ' + text)
  const never = () => new Promise(() => {})
  @Injectable()
  class Db {
    isOpen = false
    async onModuleInit() { await sleep(200); this.isOpen = true }
    write(text) { say(this.isOpen ? text : 'LOST ' + text); return text }
    async work(name, ms = 500) { say(name + ' begun'); await sleep(ms); return this.write(name + ' done') }
    onModuleDestroy() { this.isOpen = false; say('db closed') }
    onApplicationShutdown(signal) { say('got ' + signal) }
  }
  const quiet = (options) => ({ logger: ['error'], ...options })
  const web = (App) => (options) => NestFactory.create(App, quiet(options))
  const context = (App) => (options) => NestFactory.createApplicationContext(App, quiet(options))
  const tcp = { transport: Transport.TCP, options: { host: '127.0.0.1', port: Number(process.env.TCP_PORT) } }
  let lc
  const boot = (create, options, limits) =>
    (lc = lifecycle({ logger: console, linger: 0, ...limits }))
      .use(signals())
      .register(serveNest(create, { port: 0, host: '127.0.0.1', ...options }))
      .start()
`

/** What Nest loads only if it is there. */
const OPTIONAL = [
  'class-validator',
  'class-transformer',
  '@nestjs/microservices',
  '@nestjs/websockets',
  '@nestjs/platform-*',
]

function minify(cwd: string): void {
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['main.js'],
    outfile: 'main.js',
    allowOverwrite: true,
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    external: OPTIONAL,
    banner: {
      js: `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`,
    },
    logLevel: 'error',
  })
}

/** Compiles `source` as a Nest app is compiled. Gives the way to run it. */
export function nestApp(
  parent: string,
  source: string,
  { isMinified = false } = {},
): (env?: NodeJS.ProcessEnv) => Child {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  }
  const { outputText } = ts.transpileModule(PRELUDE + source, { compilerOptions })
  const cwd = tempFolder({ 'main.js': outputText }, parent)
  if (isMinified) minify(cwd)
  return (env) => new Child(process.execPath, ['main.js'], { cwd, env })
}

/** What the app has passed to `say`. */
export const said = ({ stdout }: { stdout: string }): string[] =>
  [...stdout.matchAll(/^> (.*)/gm)].map(([, text]) => text!)

export async function portOf(child: Child): Promise<number> {
  const [, port] = await child.printed(/Listening on \S+:(\d+)\n/)
  return Number(port)
}

export async function stopAfter(child: Child, ...lines: string[]): Promise<void> {
  for (const line of lines) await child.printed(line)
  child.signal('SIGTERM')
}

/** What the package `cron` prints by itself when a second begins while it works out its next run. */
const LATE_CRON = /^\[Cron\] Missed execution deadline .*\n/gm

/** The apps log to the console, so any warning is on stderr. */
export async function expectCleanExit(child: Child): Promise<void> {
  const { code, stderr } = await child.exited
  expect(stderr.replace(LATE_CRON, '')).toBe('')
  expect(code).toBe(0)
}

/** One server for all the tests of a file. */
export function shared(start: () => Promise<Server>): () => Server {
  let server: Server
  beforeAll(async () => void (server = await start()))
  afterAll(() => server.close())
  return () => server
}
