/* Stands in for the header of Visual C++, with narrow characters. */
#pragma once

typedef char TCHAR;
typedef char _TCHAR;

#define _tmain main
#define _T(text) text
#define _TEXT(text) text
#define _tprintf printf
#define _tscanf scanf
