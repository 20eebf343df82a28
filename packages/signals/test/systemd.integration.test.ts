import { join } from 'node:path'
import { Child, lines, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { app } from './helpers.ts'

// Node cannot open a datagram socket of this kind, and every Debian has Perl.
const RECEIVER = String.raw`
  use Socket; $| = 1;
  socket(my $socket, AF_UNIX, SOCK_DGRAM, 0) or die $!;
  bind($socket, pack_sockaddr_un($ARGV[0])) or die $!;
  print "bound\n";
  while (defined recv($socket, my $message, 4096, 0)) { print "$message\n" }`

/** Stands where systemd would, and gets what the real systemd-notify sends. */
async function notifySocket() {
  const NOTIFY_SOCKET = join(tempFolder(), 'notify')
  const receiver = new Child('perl', ['-e', RECEIVER, NOTIFY_SOCKET])
  await receiver.printed('bound')
  const env = { NOTIFY_SOCKET, SYSTEMD_EXEC_PID: undefined }
  async function allMessages() {
    await new Child('systemd-notify', ['STATUS=end'], { env }).exited
    await receiver.printed('STATUS=end')
    return lines(receiver.stdout).filter((line) => /^(READY|STOPPING)=/.test(line))
  }
  return { env, receiver, allMessages }
}

test('systemd hears of ready after the boot, and of stopping before the drain has ended', async () => {
  const { env, receiver } = await notifySocket()
  const child = app(
    `const told = () => once(process.stdin, 'data')
    await service().register(step('a', { init: told })).on('drain', told).start()`,
    { env },
  )
  await child.printed('init a')
  expect(receiver.stdout).not.toContain('READY')
  child.process.stdin!.write('\n')
  await receiver.printed('READY=1')
  child.signal('SIGTERM')
  await receiver.printed('STOPPING=1')
  child.process.stdin!.write('\n')
  expect(await child.exited).toMatchObject({ code: 0, stderr: '' })
})

test.for([
  ['a shutdown at once', 'await lc.start(); await lc.shutdown()', {}, ['READY=1', 'STOPPING=1']],
  ['a failed boot', 'await lc.register(() => { throw new Error() }).start()', {}, ['STOPPING=1']],
  [
    'stop() and destroy()',
    'await lc.start(); await lc.stop(); await lc.destroy()',
    {},
    ['READY=1'],
  ],
  ['a side command', 'await lc.start(); await lc.shutdown()', { MAINPID: '1' }, []],
  ["a child of the service's process", 'await lc.start()', { SYSTEMD_EXEC_PID: '1' }, ['READY=1']],
] as const)('systemd hears the right messages for %s', async ([, source, extra, expected]) => {
  const { env, allMessages } = await notifySocket()
  await app(`const lc = lifecycle().use(signals()); ${source}`, { env: { ...env, ...extra } })
    .exited
  expect(await allMessages()).toEqual(expected)
})

test.for([
  ['systemd-notify is missing', { PATH: '/nowhere' }, 'systemd-notify is not on the PATH'],
  ['the socket is missing', {}, 'No such file'],
] as const)('where %s, it warns and the app goes on', async ([, extra, cause]) => {
  const env = { NOTIFY_SOCKET: join(tempFolder(), 'none'), ...extra }
  const { code, stderr } = await app(`await lifecycle().use(signals()).start()`, { env }).exited
  expect(stderr).toContain('systemd was not told READY=1')
  expect(stderr).toContain(cause)
  expect(code).toBe(0)
})
