import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { lines, RawClient, writeFiles, type Child } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { orderUntilDrained } from '../support/recipes-load.ts'
import { expectCleanExit, portOf, Recipe } from '../support/recipes-run.ts'

describe('a cron schedule', () => {
  const STOCK = { 'stock.txt': 'tea\n' }

  test('SIGTERM lets the run under way finish', async () => {
    const recipe = new Recipe('A cron schedule', STOCK)
    const child = recipe.run()
    await child.printed('Writing a report', 2)
    child.signal('SIGTERM')
    await expectCleanExit(child)
    const begun = lines(child.stdout).filter((line) => line.includes('Writing a report'))
    expect(recipe.saved('reports.txt')).toHaveLength(begun.length)
  })

  test('a run that throws is logged, and the next one comes', async () => {
    const recipe = new Recipe('A cron schedule')
    const child = recipe.run()
    await child.printed(/^\[reports\] Error: ENOENT/)
    writeFiles(recipe.folder, STOCK)
    await child.printed('Writing a report')
    child.signal('SIGTERM')
    expect((await child.exited).code).toBe(0)
  })
})

describe('a child process', () => {
  /** The real one, but slow to finish, so that a program that did not wait would lose its output. */
  const SLOW_GZIP = { gzip: '#!/bin/sh\n(cat; sleep 0.3) | command -p gzip\n' }

  test.each<[string, (child: Child) => void]>([
    ['SIGTERM', (child) => child.signal('SIGTERM')],
    ['Ctrl+C', (child) => child.signalGroup('SIGINT')],
  ])('%s under load leaves every order in the archive', async (_, stop) => {
    const recipe = new Recipe('A child process', SLOW_GZIP)
    chmodSync(join(recipe.folder, 'gzip'), 0o755)
    const child = recipe.run({ PATH: `${recipe.folder}:${process.env.PATH}` })
    const port = await portOf(child)
    const items = await orderUntilDrained({ port, meanwhile: () => stop(child) })
    await expectCleanExit(child)
    const archive = gunzipSync(readFileSync(join(recipe.folder, 'orders.gz')))
    expect(lines(String(archive)).toSorted()).toEqual(items)
  })

  test('its death shuts the app down, and an order that it cannot take gets a 500', async () => {
    const child = new Recipe('A child process').run()
    const client = await RawClient.connect(await portOf(child))
    const [, pid] = await child.printed(/gzip is process (\d+)\n/)
    await client.get('/').read('404')
    process.kill(Number(pid), 'SIGKILL')
    await child.printed('Shutting down')
    client.socket.write('POST /orders/tea HTTP/1.1\r\nHost: shop\r\nContent-Length: 0\r\n\r\n')
    await client.read('HTTP/1.1 500')
    const { code, stderr } = await child.exited
    expect(stderr).toContain('gzip ended with SIGKILL')
    expect(code).toBe(1)
  })

  test('one that cannot start fails the boot', async () => {
    const { code, stderr } = await new Recipe('A child process').run({ PATH: '/nowhere' }).exited
    expect([code, stderr]).toEqual([1, expect.stringContaining('ENOENT')])
  })
})
