/* This is included before source that was written for Visual C++, whose own headers include one another freely. */

/* The C library of Unix declares these names, which such programs use for their variables. */
#define index system_index
#define y0 system_y0
#define y1 system_y1
#include <ctype.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#undef index
#undef y0
#undef y1

#include <tchar.h>

/* MinGW has these already. */
#ifndef _WIN32

#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long
#define _int64 long long
#define __cdecl
#define __forceinline inline
#define _abs64 llabs
#define _atoi64 atoll
#define __min(a, b) ((a) < (b) ? (a) : (b))
#define __max(a, b) ((a) > (b) ? (a) : (b))
#define _countof(array) (sizeof(array) / sizeof((array)[0]))

#ifdef __cplusplus
/* The headers leave it out from C++14 on, but the library still has it. */
extern "C" char *gets(char *line);
#endif

#endif

/* Only some versions of MinGW have these. */
#ifndef _MSC_VER

#define gets_s visual_c_get_line
#define printf_s printf
#define fprintf_s fprintf
#define fscanf_s(file, ...) visual_c_scan(file, NULL, __VA_ARGS__)
#define scanf_s(...) visual_c_scan(stdin, NULL, __VA_ARGS__)
#define sscanf_s(text, ...) visual_c_scan(NULL, text, __VA_ARGS__)

/* In a call of scanf_s, a size follows each target of %c, %s and %[. This passes the targets on without those sizes. */
static inline int visual_c_scan(FILE *file, const char *text, const char *format, ...)
{
    enum { max_targets = 16 };
    void *t[max_targets] = { NULL };
    int count = 0;
    const char *next = format;
    va_list arguments;

    va_start(arguments, format);
    while (count < max_targets && (next = strchr(next, '%')) != NULL) {
        int is_stored = next[1] != '*' && next[1] != '%';
        char kind;
        next += 1 + strspn(next + 1, "*0123456789hlLjzt");
        kind = *next;
        if (kind == '\0') break;

        if (is_stored) t[count++] = va_arg(arguments, void *);
        if (is_stored && strchr("cs[", kind) != NULL) (void) va_arg(arguments, unsigned);

        /* A set may have a percent sign among its characters, and a bracket as its first one. */
        if (kind == '[' && next[1] != '\0' && next[2] != '\0') next = strchr(next + (next[1] == '^' ? 3 : 2), ']');
        if (next == NULL) break;
        next++;
    }
    va_end(arguments);

#define VISUAL_C_TARGETS t[0], t[1], t[2], t[3], t[4], t[5], t[6], t[7], t[8], t[9], t[10], t[11], t[12], t[13], t[14], t[15]
    return file != NULL ? fscanf(file, format, VISUAL_C_TARGETS) : sscanf(text, format, VISUAL_C_TARGETS);
}

static inline char *gets_s(char *line, size_t size)
{
    size_t length = 0;
    int character = getchar();
    if (character == EOF) return NULL;

    for (; character != EOF && character != '\n'; character = getchar()) {
        if (length + 1 < size) line[length++] = (char) character;
    }
    line[length] = '\0';
    return line;
}

#ifdef __cplusplus
template <size_t size> char *gets_s(char (&line)[size]) { return gets_s(line, size); }
#endif

#endif
