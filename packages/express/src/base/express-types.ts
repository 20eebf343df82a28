// Express's types are optional, since serve({ server }) works without Express.
// oxlint-disable-next-line typescript/ban-ts-comment
/** @ts-ignore */
export type { ErrorRequestHandler, Express, RequestHandler, Router } from 'express'
