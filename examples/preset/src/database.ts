import { DatabaseSync } from 'node:sqlite'
import { defineStep, type Lifecycle } from '@lc/core'

/** SQLite, so that the example needs no server. docs/recipes.md has PostgreSQL. */
export const db = defineStep({
  name: 'db',
  env: [{ name: 'DATABASE_PATH', default: 'service.db', hint: 'The SQLite file' }],
  // The roles share the file, so each waits up to 2 s for another's lock.
  init: ({ env, defer }) => defer(new DatabaseSync(env.DATABASE_PATH, { timeout: 2000 })),
  check: (_, db) => db.prepare('select 1').get(),
})

/** Adds the database to any lifecycle, which keeps the types of all that it has. */
export const withDatabase = <Values, Extra>(lc: Lifecycle<Values, Extra>) => lc.register(db)
