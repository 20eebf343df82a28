import express, { type RequestHandler } from 'express'

// Whatever its Content-Type, so that a plain `curl -d` works.
const json: RequestHandler = express.json({ type: () => true })

export default json
