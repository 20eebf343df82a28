export { defineStep, type ValuesOf } from './api/define-step.js'
export type {
  Cause,
  Events,
  HandlerOptions,
  Limit,
  Outcome,
  Phase,
  ResultEvent,
  ShutdownOptions,
  ShutdownReason,
  State,
  StateEvent,
  StepEvent,
} from './api/events.js'
export type { CheckResult, Health } from './api/health.js'
export type { KeyOf, ValueOf } from './api/inference.js'
export type { Lifecycle, LifecycleOptions } from './api/lifecycle.js'
export type { CallInfo, Plugin, ShutdownStart } from './api/plugin.js'
export type { LoopOptions, OnceOptions, Track, TrackOptions, WaitUntil } from './api/routines.js'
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
export type { Loss, LossReport, Summary } from './api/summary.js'
export type { Work } from './api/work.js'
export type { LossCode, WarningCode } from './base/codes.js'
export { LifecycleError, type ErrorCodes } from './base/errors.js'
export type { Logger, LoggerOption, PluginLogger, StepLogger } from './base/logger.js'
export { logWarning } from './base/logger.js'
export { checkOptions } from './base/options.js'
export { describeError } from './describe-error.js'
export { lifecycle } from './lifecycle.js'
