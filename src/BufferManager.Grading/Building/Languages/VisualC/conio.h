/* Stands in for the header of Visual C++. No key is ever pressed, so a final pause ends at once. */
#pragma once

static inline int _getch(void) { return -1; }
static inline int _kbhit(void) { return 1; }

#define getch _getch
#define getche _getch
#define _getche _getch
#define kbhit _kbhit
