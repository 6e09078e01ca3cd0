// Preloaded into a server, it makes each flush take FLUSH_DELAY_US longer, as a disk across a network does.
#define _GNU_SOURCE
#include <sys/syscall.h>
#include <unistd.h>

int fsync(int descriptor) {
  usleep(FLUSH_DELAY_US);
  return syscall(SYS_fsync, descriptor);
}

int fdatasync(int descriptor) {
  usleep(FLUSH_DELAY_US);
  return syscall(SYS_fdatasync, descriptor);
}
