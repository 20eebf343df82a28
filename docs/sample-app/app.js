const { setTimeout: sleep } = require('node:timers/promises')
const express = require('express')
const db = require('./db')

const app = express().use(express.json())

async function sendReceipt(order) {
  console.log(`Sending receipt ${order.id}`)
  await sleep(4000)
  console.log(`Sent receipt ${order.id}`)
}

app.post('/orders', async (req, res) => {
  const sql = 'insert into orders (item) values (?) returning *'
  const { rows } = await db.query(sql, [req.body.item])
  res.status(201).json(rows[0])
  sendReceipt(rows[0]).catch(console.error)
})

app.get('/report', async (req, res) => {
  console.log('Writing a report')
  await sleep(4000)
  const { rows } = await db.query('select count(*) as orders from orders')
  res.json(rows[0])
  console.log('Sent the report')
})

module.exports = app
