module.exports = { DATABASE_URL: process.env.DATABASE_URL ?? 'file:shop.db' }
