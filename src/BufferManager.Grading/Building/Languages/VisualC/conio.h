/* Stands in for the header of Visual C++. No key is ever pressed, so a final pause ends at once. */
#pragma once

static inline int visual_c_no_key(void) { return -1; }
static inline int visual_c_key_is_ready(void) { return 1; }

#define getch visual_c_no_key
#define _getch visual_c_no_key
#define getche visual_c_no_key
#define _getche visual_c_no_key
#define kbhit visual_c_key_is_ready
#define _kbhit visual_c_key_is_ready
