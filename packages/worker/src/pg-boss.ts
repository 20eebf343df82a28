export { pgBoss, type PgBossJob } from './sources/pg-boss.js'
