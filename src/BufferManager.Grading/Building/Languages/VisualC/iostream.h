/* Stands in for the header of Visual C++ 6, whose names are in no namespace. */
#pragma once

#include <iostream>

using std::cerr;
using std::cin;
using std::cout;
using std::endl;
using std::flush;
using std::ios;
using std::istream;
using std::ostream;
using std::ws;
