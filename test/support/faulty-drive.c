/* Preloaded, it makes every drive refuse locks, or refuse to let a file grow past ROOM bytes. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

int fcntl64(int file, int command, ...) {
  va_list rest;
  va_start(rest, command);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  if (getenv("NO_LOCKS") && (command == F_SETLK || command == F_GETLK)) return errno = ENOLCK, -1;
  return ((int (*)(int, int, ...))dlsym(RTLD_NEXT, "fcntl64"))(file, command, argument);
}

int fcntl(int file, int command, ...) __attribute__((alias("fcntl64")));

ssize_t pwrite64(int file, const void *bytes, size_t count, off64_t offset) {
  if (getenv("ROOM") && offset + (off64_t)count > atol(getenv("ROOM"))) return errno = ENOSPC, -1;
  ssize_t (*real)(int, const void *, size_t, off64_t) = dlsym(RTLD_NEXT, "pwrite64");
  return real(file, bytes, count, offset);
}
