export { defineStep, type ValuesOf } from './api/define-step.js'
export type {
  Events,
  Limit,
  Outcome,
  Phase,
  ResultEvent,
  ShutdownOptions,
  State,
  StateEvent,
  StepEvent,
} from './api/events.js'
export type { CheckResult, Health } from './api/health.js'
export type { KeyOf, ValueOf } from './api/inference.js'
export type { Lifecycle, LifecycleOptions } from './api/lifecycle.js'
export type { CallInfo, Plugin } from './api/plugin.js'
export type { LoopOptions, Track, WaitUntil } from './api/routines.js'
export type {
  CheckOptions,
  Context,
  ContextFields,
  LifecycleHandle,
  Step,
  StepFields,
  StepInfo,
  StepRef,
} from './api/step.js'
export type { Loss, Summary } from './api/summary.js'
export type { Work } from './api/work.js'
export { LifecycleError, type ErrorCodes } from './base/errors.js'
export { logWarning, type Logger, type PluginLogger, type StepLogger } from './base/logger.js'
export { checkOptions } from './base/options.js'
export { describeError } from './describe-error.js'
export { lifecycle } from './lifecycle.js'
