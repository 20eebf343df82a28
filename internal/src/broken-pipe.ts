/** The codes of the errors that SIGPIPE excuses: the output's reader has left, and wants no more. */
export const EXCUSED_BY_SIGPIPE: readonly string[] = ['LC_ONCE_INCOMPLETE', 'EPIPE']
