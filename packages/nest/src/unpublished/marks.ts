// The marks that decorators leave on classes and methods, and which work they stand for.
import { hasMethods, type Method } from './reflect.js'

/** What reflect-metadata adds, which Nest loads. */
const metadata = Reflect as unknown as {
  getMetadataKeys(target: object): unknown[]
  getMetadata(key: unknown, target: object): unknown
  defineMetadata(key: unknown, value: unknown, target: object): void
}

/** The marks of a method that a timer, an event or a socket calls. */
const JOB = /^(SCHEDULER_TYPE|EVENT_LISTENER_METADATA|websockets:message_mapping)$/
/** The marks of a method that a transport or a queue calls. Those count the job themselves. */
const CONSUMER = /^(microservices:pattern|bull:module_queue_process)$/
/** The marks of an HTTP route, Swagger's included. */
const HTTP =
  /^(path$|method$|swagger\/|__(httpCode|headers|redirect|renderTemplate|version|sse|sseOptions|guards|interceptors|pipes|exceptionFilters)__$)/
/** The marks that any provider, filter or module may have. They say nothing of work. */
const INJECTION =
  /^(design:|self:|optional:|scope:|__module|__(injectable|catch|filterCatchExceptions|entryProvider)__$|(imports|providers|controllers|exports)$)/

/** For @nestjs/schedule and @nestjs/event-emitter: the method that reads a mark, and that mark. */
const READERS = {
  getSchedulerType: 'SCHEDULER_TYPE',
  getEventHandlerMetadata: 'EVENT_LISTENER_METADATA',
}

const ENTRY_POINTS = ['handle', 'execute', 'process', 'handleConnection', 'handleDisconnect']

/**
 * A `sure` call is known to be work, and gets the whole budget. A `possible` one may be an endless
 * loop, so it gets only `handlerGrace` and is never a loss.
 */
export type Grade = 'sure' | 'possible'

export interface WorkKind {
  readonly grade: Grade
  /** For a call that begins during the boot, and so may be a loop that never ends. */
  readonly gradeInBoot: Grade | undefined
  /** It counts in the summary, unless it is a part of another job. */
  readonly isJob?: boolean
  /** A transport or a queue calls it. */
  readonly isConsumer?: boolean
  readonly sendsReply?: boolean
}

const SURE: WorkKind = { grade: 'sure', gradeInBoot: 'sure' }
const SURE_AFTER_BOOT: WorkKind = { grade: 'sure', gradeInBoot: 'possible' }
const POSSIBLE: WorkKind = { grade: 'possible', gradeInBoot: undefined }

const marksOf = (target: object): string[] => metadata.getMetadataKeys(target).map(String)

export const isController = (type: object): boolean => marksOf(type).includes('path')

export const hasOwnPort = (type: object): boolean =>
  marksOf(type).includes('websockets:is_gateway') && Boolean(metadata.getMetadata('port', type))

export const isBullMqProcessor = (type: object): boolean =>
  marksOf(type).includes('bullmq:processor_metadata')

/** What a method of `type` does, if it is work at all. `isOwn` is false for an inherited one. */
export function kindOf(
  type: object,
  key: string,
  method: object,
  isOwn: boolean,
): WorkKind | undefined {
  const marks = marksOf(method)
  if (marks.some((mark) => CONSUMER.test(mark))) {
    const sendsReply = metadata.getMetadata('microservices:handler_type', method) === 1
    return { ...SURE, isConsumer: true, sendsReply }
  }
  if (marks.some((mark) => JOB.test(mark))) return { ...SURE, isJob: true }
  if (marks.includes('path')) return marks.every((mark) => HTTP.test(mark)) ? undefined : POSSIBLE

  const classMarks = marksOf(type)
  const isClassMarked = !isController(type) && classMarks.some((mark) => !INJECTION.test(mark))
  if (isClassMarked && ENTRY_POINTS.includes(key))
    return { ...SURE, isJob: classMarks.includes('__eventsHandler__') }
  if (marks.length > 0) return SURE_AFTER_BOOT
  return isClassMarked && isOwn ? POSSIBLE : undefined
}

/** Whether `instance` has one of `READERS` that does not read the mark that is listed for it. */
export function readsAnotherMark(instance: object): boolean {
  return Object.entries(READERS).some(([reader, mark]) => {
    if (!hasMethods(instance, reader) || !Object.hasOwn(instance, 'reflector')) return false
    const sample = (): void => {}
    metadata.defineMetadata(mark, [{}], sample)
    return !(instance as Record<string, Method>)[reader]!(sample)
  })
}

export function copyMarks(from: object, to: object): void {
  for (const key of metadata.getMetadataKeys(from))
    metadata.defineMetadata(key, metadata.getMetadata(key, from), to)
}
