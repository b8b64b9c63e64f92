/* Preloaded, it makes every drive refuse locks, or refuse to let a file grow past ROOM bytes,
 * or a journal past JOURNAL_ROOM. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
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

/* SQLite adds up its naps while it waits for a lock, and reads no clock, so they need take no time. */
int nanosleep(const struct timespec *wanted, struct timespec *left) {
  if (getenv("NO_LOCKS")) return 0;
  int (*real)(const struct timespec *, struct timespec *) = dlsym(RTLD_NEXT, "nanosleep");
  return real(wanted, left);
}

ssize_t pwrite64(int file, const void *bytes, size_t count, off64_t offset) {
  char link[32], path[4096] = "";
  snprintf(link, sizeof link, "/proc/self/fd/%d", file);
  readlink(link, path, sizeof path - 1);
  const char *room = getenv(strstr(path, "-journal") ? "JOURNAL_ROOM" : "ROOM");
  if (room && offset + (off64_t)count > atol(room)) return errno = ENOSPC, -1;
  ssize_t (*real)(int, const void *, size_t, off64_t) = dlsym(RTLD_NEXT, "pwrite64");
  return real(file, bytes, count, offset);
}
