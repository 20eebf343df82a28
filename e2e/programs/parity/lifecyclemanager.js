// A pod as @numbereight/lifecyclemanager users have it: probes and hook on the app's own port.
const { lifecycle } = require('@lc/core')
const { serve, web } = require('@lc/express')
const { k8s } = require('@lc/k8s')
const { signals } = require('@lc/signals')
const express = require('express')

const probes = k8s({ port: false, terminate: true })
const lc = lifecycle()
  .use(probes)
  .use(web(express().use(probes.endpoints())))
  .register(serve({ port: 0, host: '127.0.0.1' }))

const show = (event) => console.log(event, JSON.stringify([lc.ready, lc.draining, lc.terminating]))
for (const event of ['drain', 'terminate'])
  lc.on(event, () => new Promise(setImmediate).then(() => show(event)))
lc.on('ready', () => console.log(`port ${lc.get('http').address().port}.`))

async function main(mode) {
  if (mode === 'test') lc.use(signals({ exit: false }))
  await lc.start()
  show('started')
  if (mode) console.log('lived on after', JSON.stringify((await lc.shutdown({ code: 3 })).code))
}

void main(process.argv[2])
