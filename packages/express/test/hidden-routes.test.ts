import { join } from 'node:path'
import { routes } from '@lc/express'
import { rejection, tempFolder } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { versions, webApp } from './helpers.ts'

const first = (_req: any, res: any) => res.send('first')
const second = (_req: any, res: any) => res.send('second')

describe.each(versions)('%s', (version, express) => {
  const { Router } = express
  const isFour = version === 'Express 4'
  const get = (path: unknown, ...handlers: unknown[]) =>
    Router().get(path, ...(handlers.length > 0 ? handlers : [first]))
  const lookingUp = (_req: any, _res: any, next: any) => setImmediate((error) => next(error), null)
  const passing = (_req: any, _res: any, onward: any) => onward()
  const skipping = (_req: any, _res: any, next: any) => next('route')

  const wrapped = (handler: any) => (req: any, res: any, next: any) =>
    Promise.resolve(handler(req, res, next)).catch(next)
  const spread = (...args: [any, any, any]) => passing(...args)
  const everything = isFour ? '*' : '/*rest'

  /** The warnings, and who really answers at `url`. */
  async function boot(earlier: unknown, path: string, url: string) {
    const made = webApp(express, [routes([earlier, get(path, second)], '/api')])
    await made.lc.start()
    return { warnings: made.logger.lines.warn, answer: await made.get(`/api${url}`) }
  }

  test.each<[string, unknown, string, string?]>([
    ['a parameter', get('/:id'), '/me'],
    ['the same path', get('/me'), '/me'],
    ['another case', get('/ME/'), '/me'],
    ['a parameter of another name', get('/:id/posts'), '/:user/posts', '/1/posts'],
    ['a wildcard', get(isFour ? '*' : '/*rest'), '/a/:b', '/a/1'],
    ['an optional part', get(isFour ? '/users/:id?' : '/users{/:id}'), '/users'],
    ['the same pattern', get('/:a-:b'), '/:a-:b', '/1-2'],
    ['a RegExp', get(/^\/m/), '/me'],
    ['a list of paths', get(['/you', '/me']), '/me'],
    ['all()', Router().all('/me', first), '/me'],
    ['a nested router', Router().use('/users', get('/:id')), '/users/me'],
    ['a router under a parameter', Router().use('/:user', get('/posts')), '/me/posts'],
    ['an app', express().get('/:id', first), '/me'],
    ['a catch-all middleware', Router().use(first), '/me'],
    ['a handler behind a guard', get('/:id', passing, first), '/me'],
  ])('a route that %s hides is named', async (_, earlier, path, url = path) => {
    const { warnings, answer } = await boot(earlier, path, url)
    expect(answer).toBe('first')
    expect(warnings).toEqual([expect.stringContaining(`GET /api${path} in item 2 of routes()`)])
  })

  test.each<[string, unknown, string, string?]>([
    ['a fixed path before a parameter', get('/me'), '/:id', '/1'],
    ['another method', Router().post('/:id', first), '/me'],
    ['a longer path', get('/:id/posts'), '/me'],
    ['a pattern that does not fit', get(isFour ? '/:id(\\d+)' : /^\/\d+$/), '/me'],
    ['a case-sensitive router', Router({ caseSensitive: true }).get('/ME', first), '/me'],
    ['a handler that passes on', get('/:id', passing), '/me'],
    ['a handler that skips the route', get('/:id', skipping, first), '/me'],
    ['a param handler that skips it', get('/:id').param('id', skipping), '/me'],
    ['a middleware', Router().use(passing), '/me'],
    ['a callback that passes on its null error', get('/:id', lookingUp), '/me'],
    ['a wrapped handler that passes on', get('/:id', wrapped(passing)), '/me'],
    ['a wrapped guard on a wildcard', get(everything, wrapped(passing)), '/me'],
    ['a wrapped guard on the same path', get('/:id', wrapped(passing)), '/:id', '/1'],
    ['a guard behind rest parameters', get('/me', spread), '/me'],
    ['a bound guard', get(everything, passing.bind(undefined)), '/me'],
    ['a body parser on a wildcard', get(everything, express.json()), '/me'],
  ])('%s gives no warning', async (_, earlier, path, url = path) => {
    const { warnings, answer } = await boot(earlier, path, url)
    expect(answer).toBe('second')
    expect(warnings).toEqual([])
  })

  test('both files are named, across steps and prefixes', async () => {
    const file = (path: string) =>
      `import express from '${isFour ? 'express4' : 'express'}'
       export default express.Router().get('${path}', (req, res) => res.end())`
    const root = tempFolder({ 'a.js': file('/:id'), 'b.js': file('/me') }, import.meta.dirname)
    const [a, b] = [join(root, 'a.js'), join(root, 'b.js')]
    const nested = Router().use('/users', get('/you'))
    const { lc, logger } = webApp(express, [routes([a, b], '/users'), routes(b), routes(nested)])
    await lc.init()
    expect(logger.lines.warn).toEqual([
      expect.stringContaining(`GET /users/me in ${b} is never reached: GET /users/:id in ${a}`),
      expect.stringContaining('GET /users/you'),
    ])
  })

  test('a retried boot does not take its own routes for earlier ones', async () => {
    let boots = 0
    const { lc, logger } = webApp(express, [
      routes(get('/me')),
      () => ++boots < 2 && Promise.reject(new Error()),
    ])
    await rejection(lc.init())
    await lc.init()
    expect(logger.lines.warn).toEqual([])
  })
})
