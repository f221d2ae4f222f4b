#include <linux/linux_private.h>

#ifdef HAS_POSIX
#include <errno.h>
#include <fcntl.h>
#include <linux/linux_file.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    PATH_SIZE = GLCD_PRIVATE_PATH_SIZE,
    MAX_LINKS = 40
};

/* Makes `path` that of `name` in the same folder, unless `name` starts at the root. */
static int go_beside(char path[PATH_SIZE], const char *name)
{
    const char *slash = strrchr(path, '/');
    size_t kept = slash != NULL && name[0] != '/' ? (size_t)(slash + 1 - path) : 0;
    if (kept + strlen(name) >= PATH_SIZE) {
        return ENAMETOOLONG;
    }
    memcpy(path + kept, name, strlen(name) + 1);
    return 0;
}

int glcd_private_follow_links(const char *path, char target[PATH_SIZE])
{
    target[0] = '\0';
    int error = go_beside(target, path);
    for (int i = 0; !error && i < MAX_LINKS; i++) {
        char next[PATH_SIZE];
        ssize_t length = readlink(target, next, sizeof next - 1);
        if (length < 0) {
            break;
        }
        next[length] = '\0';
        error = go_beside(target, next);
    }
    return error;
}

int glcd_private_check_folder(const char *path)
{
    char folder[PATH_SIZE];
    int error = glcd_private_follow_links(path, folder);
    if (!error) {
        error = go_beside(folder, ".");
    }
    return error || access(folder, W_OK) == 0 ? error : errno;
}

int glcd_private_write_all(int descriptor, const void *data, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t written = write(descriptor, (const char *)data + done, size - done);
        if (written < 0 && errno != EINTR) {
            return errno;
        }
        done += written > 0 ? (size_t)written : 0;
    }
    return 0;
}

/* Makes a new file beside `path`, which then names it. mkstemp would ignore the umask. */
static int create_beside(char path[PATH_SIZE], int *descriptor)
{
    int error = EEXIST;
    for (unsigned attempt = 0; error == EEXIST; attempt++) {
        char name[48];
        snprintf(name, sizeof name, ".glcd-%ld-%u", (long)getpid(), attempt);
        error = go_beside(path, name);
        *descriptor = error ? -1 : open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (!error && *descriptor < 0) {
            error = errno;
        }
    }
    return error;
}

/* The new name is in place by now, so a file system that cannot do this is no failure. */
static void sync_folder(char path[PATH_SIZE])
{
    int descriptor = go_beside(path, ".") == 0 ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

static int replace(const char *target, const void *data, size_t size, glcd_private_keeping keeping)
{
    char temporary[PATH_SIZE];
    memcpy(temporary, target, strlen(target) + 1);
    int descriptor;
    int error = create_beside(temporary, &descriptor);
    if (descriptor < 0) {
        return error;
    }
    struct stat old;
    if (stat(target, &old) == 0) {
        fchmod(descriptor, old.st_mode & 0777); /* some file systems have no modes */
    }
    error = glcd_private_write_all(descriptor, data, size);
    if (!error && keeping == GLCD_PRIVATE_ON_DISK && fsync(descriptor) != 0) {
        error = errno;
    }
    if (close(descriptor) != 0 && !error) {
        error = errno;
    }
    if (!error && rename(temporary, target) != 0) {
        error = errno;
    }
    if (error) {
        unlink(temporary);
    } else if (keeping == GLCD_PRIVATE_ON_DISK) {
        sync_folder(temporary);
    }
    return error;
}

int glcd_private_replace_file(const char *path, const void *data, size_t size,
                              glcd_private_keeping keeping)
{
    char target[PATH_SIZE];
    int error = glcd_private_follow_links(path, target);
    if (error) {
        return error;
    }
    /* A signal waits until the temporary file is gone. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    error = replace(target, data, size, keeping);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return error;
}
#endif
