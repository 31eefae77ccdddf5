/* Stands in for the header of Windows. It has only the calls that set the console's code page, and Sleep. */
#pragma once

#include <sys/select.h>

#define CP_UTF8 65001

static inline int SetConsoleCP(unsigned page) { return page != 0; }
static inline int SetConsoleOutputCP(unsigned page) { return page != 0; }

static inline void Sleep(unsigned milliseconds)
{
    struct timeval time = { 0, 0 };
    time.tv_sec = milliseconds / 1000;
    time.tv_usec = milliseconds % 1000 * 1000;
    select(0, 0, 0, 0, &time);
}
