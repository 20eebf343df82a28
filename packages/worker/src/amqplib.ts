export { amqp } from './sources/amqplib.js'
