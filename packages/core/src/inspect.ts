export { mermaid } from './mermaid.js'
export { timeline } from './timeline.js'
