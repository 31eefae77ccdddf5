/* Comes before the real header on Windows. That one waits for a key in the console, where none is ever pressed. */
#pragma once
#include_next <conio.h>

static inline int contest_no_key(void) { return -1; }
static inline int contest_key_is_ready(void) { return 1; }

#define getch contest_no_key
#define getche contest_no_key
#define _getch contest_no_key
#define _getche contest_no_key
#define kbhit contest_key_is_ready
#define _kbhit contest_key_is_ready
