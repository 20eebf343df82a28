import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { read } from '../support/manual.ts'

const [container] = parse(read('examples/orders/deployment.yaml')).spec.template.spec.containers

test("the example's Deployment names the image that its Dockerfile's command builds", () => {
  expect(read('examples/orders/Dockerfile')).toContain(` -t ${container.image} `)
})

test('the image has a tag, and not "latest", so that Kubernetes takes the local build', () => {
  expect(container.image).toMatch(/:(?!latest$)[\w.-]+$/)
})
