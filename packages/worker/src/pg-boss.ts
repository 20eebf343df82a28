export { pgBoss } from './sources/pg-boss.js'
