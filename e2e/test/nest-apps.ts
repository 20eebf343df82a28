import { join } from 'node:path'
import { Child, tempFolder } from '@lc/testkit'
import ts from 'typescript5'
import { e2e } from './launched.ts'

/** Each version of Nest, with the folder whose programs import it. */
export const NEST_VERSIONS = [
  ['Nest 11', join(e2e, 'nest11')],
  ['Nest 12', e2e],
] as const

const PRELUDE = `
  import 'reflect-metadata'
  import { once } from 'node:events'
  import { setTimeout as sleep } from 'node:timers/promises'
  import { lifecycle } from '@lc/core'
  import { LifecycleModule, LifecycleService, serveNest } from '@lc/nest'
  import { signals } from '@lc/signals'
  import { BullModule, InjectQueue, Processor, WorkerHost } from '@nestjs/bullmq'
  import { Body, Controller, Get, Injectable, Module, Post, Scope, UseGuards } from '@nestjs/common'
  import { NestFactory } from '@nestjs/core'
  import { EventPattern, MessagePattern, Payload, Transport } from '@nestjs/microservices'
  import { FastifyAdapter } from '@nestjs/platform-fastify'
  import { Cron, Interval, ScheduleModule } from '@nestjs/schedule'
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
  const tcp = { transport: Transport.TCP, options: { host: '127.0.0.1', port: Number(process.env.TCP_PORT) } }
  let lc
  const boot = (create, options, limits) =>
    (lc = lifecycle({ logger: console, linger: 0, ...limits }))
      .use(signals())
      .register(serveNest(create, { port: 0, host: '127.0.0.1', ...options }))
      .start()
`

/** Compiles `source` as a Nest app is compiled. Gives the way to run it. */
export function nestApp(parent: string, source: string): (env?: NodeJS.ProcessEnv) => Child {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  }
  const { outputText } = ts.transpileModule(PRELUDE + source, { compilerOptions })
  const cwd = tempFolder({ 'main.js': outputText }, parent)
  return (env) => new Child(process.execPath, ['main.js'], { cwd, env })
}

/** What the app has passed to `say`. */
export const said = ({ stdout }: { stdout: string }): string[] =>
  [...stdout.matchAll(/^> (.*)/gm)].map(([, text]) => text!)
