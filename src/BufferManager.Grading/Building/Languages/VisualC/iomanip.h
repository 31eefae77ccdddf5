/* Stands in for the header of Visual C++ 6, whose names are in no namespace. */
#pragma once

#include <iomanip>
#include <iostream.h>

using std::setfill;
using std::setiosflags;
using std::setprecision;
using std::setw;
