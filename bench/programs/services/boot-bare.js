import express from 'express'

const server = express()
  .get('/', (_req, res) => res.end('ok'))
  .listen(0, '127.0.0.1', () => {
    console.log(JSON.stringify({ port: server.address().port, bytes: process.memoryUsage.rss() }))
  })
