import { join } from 'node:path'
import { isProcHidden, Child, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

const SOURCE = `
  import { leaks, stalls, type LeaksOptions, type StallsOptions } from '@lc/diagnostics'
  import { serve, type ServeOptions } from '@lc/express'
  import { serveFastify, type ServeFastifyOptions } from '@lc/fastify'
  import { k8s, type K8sOptions, type K8sPlugin } from '@lc/k8s'
  import { signals, type SignalsOptions } from '@lc/signals'
  import type { Request } from 'express'
  import { fastify } from 'fastify'

  declare function unset<Options>(): { [Name in keyof NonNullable<Options>]-?: undefined }

  serve(unset<ServeOptions>())
  serve({ endless: (req: Request) => req.path === '/feed' })
  serveFastify(fastify(), unset<ServeFastifyOptions>())
  k8s(unset<K8sOptions>())
  k8s({ paths: unset<K8sOptions['paths']>() })
  k8s().manifest(unset<Parameters<K8sPlugin['manifest']>[0]>())
  signals(unset<SignalsOptions>())
  stalls(unset<StallsOptions>())
  leaks(unset<LeaksOptions>())`

test.skipIf(isProcHidden)(
  'each option of a server, the probes and the diagnostics takes undefined',
  async () => {
    const compilerOptions = { exactOptionalPropertyTypes: true }
    const config = { extends: '../types/tsconfig.json', compilerOptions, include: ['.'] }
    const folder = tempFolder({ 'tsconfig.json': JSON.stringify(config), 'main.ts': SOURCE }, e2e)
    const tsc = join(repoRoot, 'node_modules/typescript/bin/tsc')
    const { code, stdout } = await new Child(toolNode, [tsc, '-p', folder]).exited
    expect({ code, stdout }).toEqual({ code: 0, stdout: '' })
  },
)
