import type { DatabaseSync } from 'node:sqlite'
import { defineStep } from '@lc/core'
import { db } from '@lc/example-preset'

export function migrate(db: DatabaseSync): void {
  db.exec(`create table if not exists orders (
    id integer primary key,
    item text not null,
    status text not null default 'open'
  )`)
}

export const orders = defineStep({
  name: 'orders',
  imports: [db],
  init({ db }) {
    // These throw, and so fail the boot, until the role "migrate" has run.
    const insert = db.prepare('insert into orders (item) values (?)')
    const list = db.prepare('select item, status from orders order by id')
    const countOpen = db.prepare(`select count(*) as count from orders where status = 'open'`)
    const setStatus = db.prepare('update orders set status = ? where id = ?')
    const take = db.prepare(`update orders set status = 'taken'
      where id in (select id from orders where status = 'open' order by id limit ?) returning id`)
    return {
      add: (item: string) => insert.run(item),
      list: () => list.all(),
      countOpen: () => Number(countOpen.get()?.count),
      take: (max: number) => take.all(max).map(({ id }) => Number(id)),
      setStatus: (id: number, status: 'open' | 'shipped' | 'failed') => setStatus.run(status, id),
    }
  },
})
