// Nest on Express, with its own shutdown hooks and the delay and health check of its docs.
import 'reflect-metadata'
import { Bind, Body, Controller, Dependencies, Get, HttpCode, Module, Post } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { HealthCheck, HealthCheckService, TerminusModule } from '@nestjs/terminus'
import { delay, host, port, report, work } from './shared.js'

class Routes {
  constructor(health) {
    this.health = health
  }

  ready() {
    return this.health.check([])
  }

  echo(body) {
    return work().then(() => body)
  }
}

class App {}

// Node has no syntax for decorators.
const decorateRoute = (name, decorators) =>
  Reflect.decorate(
    decorators,
    Routes.prototype,
    name,
    Object.getOwnPropertyDescriptor(Routes.prototype, name),
  )
decorateRoute('ready', [Get('ready'), HealthCheck()])
decorateRoute('echo', [Post(), HttpCode(200), Bind(Body())])
Reflect.decorate([Controller(), Dependencies(HealthCheckService)], Routes)

const terminus = TerminusModule.forRoot({ gracefulShutdownTimeoutMs: delay })
Reflect.decorate([Module({ imports: [terminus], controllers: [Routes] })], App)

// Its docs advise `forceCloseConnections` for an app that does not exit. Without it, busy clients
// hold this one until it is killed. `return503OnClosing` would refuse requests during the delay.
const app = await NestFactory.create(App, { logger: ['error'], forceCloseConnections: true })
app.useBodyParser('text')
// Without this option it ends by the signal, which the trial would count as an unclean exit.
app.enableShutdownHooks([], { useProcessExit: true })
await app.listen(port, host)
report(app.getHttpServer())
