export { serveFastify, type ServeFastifyOptions } from './serve-fastify.js'
