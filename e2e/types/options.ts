// Every optional option accepts `undefined`. That differs from leaving it out only under
// `exactOptionalPropertyTypes`, which `tsc --init` turns on, so this folder is also checked with that.
import type {
  CheckOptions,
  Context,
  Lifecycle,
  LifecycleOptions,
  ShutdownOptions,
  Step,
} from '@lc/core'
import type { LeaksOptions, StallsOptions } from '@lc/diagnostics'
import type { EnvOptions, ReadEnvOptions } from '@lc/env'
import type { ServeOptions, ServiceDefinition, web } from '@lc/express'
import type { ServeFastifyOptions } from '@lc/fastify'
import type { K8sOptions, K8sPlugin } from '@lc/k8s'
import type { ServeNestOptions } from '@lc/nest'
import type { SignalsOptions } from '@lc/signals'
import type { Intake, PullOptions, WorkerOptions } from '@lc/worker'
import type { amqp } from '@lc/worker/amqplib'
import type { pgBoss } from '@lc/worker/pg-boss'

/** The optional members that refuse `undefined`, down to those of an option such as `retry`. */
type Refusing<Options, Depth extends 'outer' | 'inner' = 'outer'> = Options extends
  | Function
  | readonly unknown[]
  ? never
  : Options extends object
    ? {
        [Key in keyof Options]-?:
          | ({} extends Pick<Options, Key>
              ? Record<Key, undefined> extends Pick<Options, Key>
                ? never
                : Key
              : never)
          | ([Depth, Key] extends ['outer', 'retry' | 'timeout' | 'paths' | 'terminate']
              ? Refusing<Options[Key], 'inner'>
              : never)
      }[keyof Options]
    : never

/** Its error names the options that refuse `undefined`. */
declare function none<_Names extends never>(): void

none<Refusing<LifecycleOptions | ShutdownOptions | CheckOptions>>()
none<
  Refusing<Parameters<Lifecycle['loop' | 'once' | 'track' | 'waitUntil'] | Context['loop']>[1]>
>()
none<Refusing<Parameters<Lifecycle['on']>[2]>>()
none<
  Refusing<
    Pick<Step, 'timeout' | 'retry' | 'parallel' | 'critical' | 'stopEarly' | 'needsAllEarlier'>
  >
>()
none<Refusing<LeaksOptions | StallsOptions>>()
none<Refusing<EnvOptions | ReadEnvOptions>>()
none<Refusing<ServeOptions | ServiceDefinition | Parameters<typeof web>[1]>>()
none<Refusing<ServeFastifyOptions>>()
none<Refusing<K8sOptions | Parameters<K8sPlugin['manifest']>[0]>>()
none<Refusing<ServeNestOptions>>()
none<Refusing<SignalsOptions>>()
none<Refusing<Omit<WorkerOptions, 'env'> | PullOptions<unknown>>>()
none<Refusing<Parameters<Intake<unknown>['take']>[1]>>()
none<Refusing<Parameters<typeof amqp>[2] | Parameters<typeof pgBoss>[2]>>()
