import { open, type FileHandle } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { serveNest } from '@lc/nest'
import { signals } from '@lc/signals'
import { Controller, Module, Param, Post } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'

@Controller('orders')
class Orders {
  private db!: FileHandle

  async onModuleInit() {
    this.db = await open('orders.txt', 'a')
  }

  @Post(':item')
  async create(@Param('item') item: string) {
    await sleep(200)
    await this.db.write(`${item}\n`)
  }

  async onModuleDestroy() {
    await this.db.close()
  }
}

@Module({ controllers: [Orders] })
class AppModule {}

await lifecycle({ logger: console })
  .use(signals())
  .register(serveNest((options) => NestFactory.create(AppModule, options)))
  .start()
