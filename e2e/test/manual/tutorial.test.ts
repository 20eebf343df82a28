import { tempFolder } from '@lc/testkit'
import { test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { blocksFrom } from '../support/manual.ts'
import { Reader } from '../support/tutorial-reader.ts'

test.each(['SIGINT', 'SIGTERM'] as const)(
  'each stage of the tutorial prints what the page shows, when stopped by %s',
  async (signal) => {
    const cwd = tempFolder({ 'package.json': '{ "type": "module" }' }, e2e)
    const reader = await Reader.in(cwd, { signal })
    await reader.follow(blocksFrom('docs/tutorial.md', '## 1. Install'))
  },
)
