/* Starts a command as a kernel would that lacks "landlock" or "seccomp", or that refuses a "listener" as WSL 2 can. */
#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#define LANDLOCK_CREATE_RULESET 444
#define NEW_LISTENER 8

int main(int count, char **words) {
    if (count < 3) return 2;

    int is_listener = strcmp(words[1], "listener") == 0;
    unsigned call = strcmp(words[1], "landlock") == 0 ? LANDLOCK_CREATE_RULESET : SYS_seccomp;
    unsigned refusal = SECCOMP_RET_ERRNO | (is_listener ? EBUSY : ENOSYS);
    struct sock_filter steps[] = {
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 3),
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, args[1])),
        BPF_JUMP(BPF_JMP | BPF_JSET | BPF_K, NEW_LISTENER, 0, is_listener),
        BPF_STMT(BPF_RET | BPF_K, refusal),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
    };
    struct sock_fprog filter = { sizeof steps / sizeof *steps, steps };
    if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0) {
        execv(words[2], words + 2);
    }

    perror("without");
    return 1;
}
