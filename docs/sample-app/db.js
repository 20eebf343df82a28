const { createClient } = require('@libsql/client')
const config = require('./config')

const client = createClient({ url: config.DATABASE_URL })
client.execute('create table if not exists orders (id integer primary key, item text)')

exports.query = (sql, values) => client.execute(sql, values)
