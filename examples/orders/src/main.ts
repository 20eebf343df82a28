import { timeline } from '@lc/core/inspect'
import { lc } from './app.ts'

await lc.start()
console.log(timeline(lc))
