import type { ErrorRequestHandler } from 'express'

const errors: ErrorRequestHandler = (error: Error & { status?: number }, _req, res, _next) => {
  const { status = 500 } = error
  if (status >= 500) console.error(error)
  res.status(status).json({ error: status < 500 ? error.message : 'Something went wrong.' })
}

export default errors
