/* Comes before the real header on Windows, which waits for a key in the console. */
#pragma once
#include_next <conio.h>
#include "../visual-c/conio.h"
