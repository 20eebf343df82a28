const router = require('express').Router()

router.get('/user', ({ app, visitor }, res) => {
  const container = app.get('container')
  const parts = [container.get('greeter').greet(visitor), container.get('ticket').number]
  res.json([...parts, app.get('config').shop.name, app.get('order')])
})

module.exports = router
