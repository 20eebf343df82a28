import { lifecycle, type Logger, type Plugin } from '@lc/core'
import { signals } from '@lc/signals'
import { SpanStatusCode } from '@opentelemetry/api'
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http'
import {
  BatchSpanProcessor,
  ConsoleSpanExporter,
  NodeTracerProvider,
} from '@opentelemetry/sdk-trace-node'

function tracing(provider: NodeTracerProvider): Plugin {
  const tracer = provider.getTracer('lifecycle')
  let logger: Logger
  return {
    name: 'tracing',
    setup: (_, given) => void (logger = given),
    wrap: ({ name, phase }, next) =>
      tracer.startActiveSpan(`${phase} ${name}`, (span) =>
        next()
          .catch((error) => span.setStatus({ code: SpanStatusCode.ERROR, message: String(error) }))
          .finally(() => span.end()),
      ),
    dispose: () =>
      provider.shutdown().catch((error) => logger.warn(`Lost spans: ${String(error)}`)),
  }
}

const exporter = process.env.OTEL_EXPORTER_OTLP_ENDPOINT
  ? new OTLPTraceExporter({ timeoutMillis: 2000 })
  : new ConsoleSpanExporter()
const provider = new NodeTracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter)] })
provider.register()

await lifecycle()
  .use(signals())
  .use(tracing(provider))
  .register({
    name: 'db',
    init: () => provider.getTracer('db').startSpan('connect').end(),
    destroy() {},
  })
  .start()
