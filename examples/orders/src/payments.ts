import { setTimeout as sleep } from 'node:timers/promises'
import { defineStep } from '@lc/core'

export interface Payments {
  charge(orderId: number): Promise<void>
}

/** A pretend payment provider. It is slow, which leaves time to press Ctrl+C during a request. */
export const payments = defineStep({
  name: 'payments',
  parallel: true,
  env: [
    { name: 'CURRENCY', choices: ['EUR', 'GBP', 'USD'], default: 'EUR', hint: 'What to charge in' },
    { name: 'PAYMENT_TIME', type: 'duration', default: '3s', hint: 'How long a payment takes' },
  ],
  init: ({ env, logger }): Payments => ({
    async charge(orderId) {
      logger.info(`Charging order ${orderId} in ${env.CURRENCY}.`)
      await sleep(env.PAYMENT_TIME)
    },
  }),
})
