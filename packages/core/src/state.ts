/** Where a lifecycle, or one step of it, stands. Only a lifecycle's `destroyed` is final. */
export type State =
  | 'new'
  | 'initializing'
  | 'initialized'
  | 'starting'
  | 'ready'
  | 'draining'
  | 'stopped'
  | 'terminating'
  | 'destroyed'
  | 'failed'

/** The four phases that every step goes through, in this order. */
export type Phase = 'init' | 'start' | 'stop' | 'destroy'
