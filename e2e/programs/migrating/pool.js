/** Stands for your database client. FAULT makes its query give `false`, or its closing throw or wait. */
export class Pool {
  async query() {
    return process.env.FAULT === 'false' ? false : []
  }
  async end() {
    console.log('db closing')
    if (process.env.FAULT === 'throw') throw new Error('no goodbye')
    if (process.env.FAULT === 'wait') await new Promise((done) => process.stdin.once('data', done))
    console.log('db closed')
  }
}
