/**
 * Lets several users share one change to the process. The result adds a user, and gives the function
 * that removes it. The first to come calls `make`, and the last to leave calls what `make` returned.
 */
export function shared<User = void>(
  make: (users: () => Iterable<User>) => () => void,
): (user: User) => () => void {
  const users = new Map<unknown, User>()
  let undo: (() => void) | undefined
  return (user) => {
    if (users.size === 0) undo = make(() => users.values())
    function leave(): void {
      if (users.delete(leave) && users.size === 0) undo?.()
    }
    users.set(leave, user)
    return leave
  }
}
