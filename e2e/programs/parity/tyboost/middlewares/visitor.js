module.exports = (req, _res, next) => {
  req.visitor = 'a guest'
  next()
}
